#include "terrain/min_max_quadtree.h"

namespace vantage {
namespace {

Int2 node_count(const HeightField& field, int level) {
  const int cells = kLeafCells << level;
  return (field.size() - 1 + cells - 1) / cells;
}

/// The part of a row of per-sample values that a node covers, both edges included.
std::span<const float> under_node(const std::vector<float>& values, const Node& node) {
  const std::span<const float> rest = std::span(values).subspan(node.first_sample().x);
  return rest.first(std::min<std::size_t>(rest.size(), (kLeafCells << node.level) + 1));
}

void measure_leaves(const HeightField& field, int node_row, Grid<NodeHeights>& leaves) {
  const int first = node_row * kLeafCells;
  std::vector<float> values(field.size().x);
  field.copy_row(first, values);
  std::vector<float> lowest = values;
  std::vector<float> highest = values;
  for (int row = first + 1; row <= std::min(first + kLeafCells, field.size().y - 1); ++row) {
    field.copy_row(row, values);
    for (std::size_t col = 0; col < values.size(); ++col) {
      lowest[col] = std::min(lowest[col], values[col]);
      highest[col] = std::max(highest[col], values[col]);
    }
  }
  for (int col = 0; col < leaves.width(); ++col) {
    const Node leaf{0, {col, node_row}};
    leaves(col, node_row) = {std::ranges::min(under_node(lowest, leaf)),
                             std::ranges::max(under_node(highest, leaf))};
  }
}

void measure_parents(const Grid<NodeHeights>& children, int level, int node_row, Grid<NodeHeights>& parents) {
  for (int col = 0; col < parents.width(); ++col) {
    const Node node{level, {col, node_row}};
    NodeHeights heights = children(2 * col, 2 * node_row);
    for (int quadrant = 0; quadrant < 4; ++quadrant) {
      const Int2 index = node.child(quadrant).index;
      const NodeHeights& child = children.clamped(index.x, index.y);
      heights.lowest = std::min(heights.lowest, child.lowest);
      heights.highest = std::max(heights.highest, child.highest);
    }
    parents(col, node_row) = heights;
  }
}

}  // namespace

MinMaxQuadtree::MinMaxQuadtree(const HeightField& field) : last_sample_(field.size() - 1) {
  for (int level = 0; level == 0 || levels_.back().size() != Int2(1); ++level) {
    Grid<NodeHeights> nodes(node_count(field, level));
    parallel_for(nodes.height(), [&](int begin, int end) {
      for (int row = begin; row < end; ++row) {
        if (level == 0) {
          measure_leaves(field, row, nodes);
        } else {
          measure_parents(levels_.back(), level, row, nodes);
        }
      }
    });
    levels_.push_back(std::move(nodes));
  }
}

}  // namespace vantage
