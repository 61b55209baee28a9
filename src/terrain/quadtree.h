// The map as a pyramid of square nodes, each knowing its height bounds and how wrong it looks when
// drawn as a single patch. All in sample values, so that changing the map's scale rebuilds nothing.
#pragma once

#include <vector>

#include "terrain/height_field.h"

namespace vantage {

/// Cells along a side of the one grid patch that draws every node.
inline constexpr int kPatchCells = 8;

/// A node's error is kept at least this many times its children's. That leaves room to finish
/// blending a node into its children before they must split in turn.
inline constexpr double kErrorGrowth = 1.25;

/// At level 0 a patch has a vertex at every sample; each level up doubles the spacing.
struct Node {
  int level = 0;
  Int2 index{0};

  /// Samples between neighbouring vertices.
  [[nodiscard]] int stride() const { return 1 << level; }
  /// The sample at the north-west corner.
  [[nodiscard]] Int2 first_sample() const { return index * (kPatchCells << level); }
  /// Bit 0 of `quadrant` chooses east, and bit 1 south.
  [[nodiscard]] Node child(int quadrant) const {
    return {level - 1, 2 * index + Int2(quadrant & 1, quadrant >> 1)};
  }
};

struct NodeHeights {
  float lowest = 0;
  float highest = 0;
  float error = 0;  ///< No point of the node's patch is further above or below the surface.
};

class Quadtree {
 public:
  explicit Quadtree(const HeightField& field);

  [[nodiscard]] Node root() const { return {static_cast<int>(levels_.size()) - 1, Int2(0)}; }
  /// False for a child that would lie wholly beyond the map's edge.
  [[nodiscard]] bool contains(const Node& node) const {
    return levels_[node.level].contains(node.index.x, node.index.y);
  }
  [[nodiscard]] const NodeHeights& operator[](const Node& node) const {
    return levels_[node.level](node.index.x, node.index.y);
  }
  /// The sample at a node's south-east corner. Nodes on the map's edge are cut short.
  [[nodiscard]] Int2 last_sample(const Node& node) const {
    return glm::min(node.first_sample() + (kPatchCells << node.level), last_sample_);
  }
  [[nodiscard]] bool is_on_edge(const Node& node) const {
    return node.index.x == 0 || node.index.y == 0 || glm::any(glm::equal(last_sample(node), last_sample_));
  }

 private:
  Int2 last_sample_;
  std::vector<Grid<NodeHeights>> levels_;
};

}  // namespace vantage
