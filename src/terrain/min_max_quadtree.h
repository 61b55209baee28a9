// A min-max quadtree, also called a min-max mipmap: a pyramid of square nodes, each knowing its lowest and
// highest sample. Ray casts and culling use it to pass over whole regions. It is in sample values, so that
// changing the map's scale rebuilds nothing.
//
// Tevs, Ihrke and Seidel, "Maximum Mipmaps for Fast, Accurate, and Scalable Dynamic Height Field Rendering",
// I3D 2008, do the same with the highest alone.
#pragma once

#include <vector>

#include "terrain/height_field.h"

namespace vantage {

/// Cells along a side of the smallest nodes.
inline constexpr int kLeafCells = 8;

/// Level 0 has the smallest nodes, and each level up doubles their side.
struct Node {
  int level = 0;
  Int2 index{0};

  /// The sample at the north-west corner.
  [[nodiscard]] Int2 first_sample() const { return index * (kLeafCells << level); }
  /// Bit 0 of `quadrant` chooses east, and bit 1 south.
  [[nodiscard]] Node child(int quadrant) const {
    return {level - 1, 2 * index + Int2(quadrant & 1, quadrant >> 1)};
  }
};

struct NodeHeights {
  float lowest = 0;
  float highest = 0;
};

class MinMaxQuadtree {
 public:
  explicit MinMaxQuadtree(const HeightField& field);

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
    return glm::min(node.first_sample() + (kLeafCells << node.level), last_sample_);
  }
  [[nodiscard]] bool is_on_edge(const Node& node) const {
    return node.index.x == 0 || node.index.y == 0 || glm::any(glm::equal(last_sample(node), last_sample_));
  }

 private:
  Int2 last_sample_;
  std::vector<Grid<NodeHeights>> levels_;
};

}  // namespace vantage
