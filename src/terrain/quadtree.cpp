#include "terrain/quadtree.h"

namespace vantage {
namespace {

Int2 node_count(const HeightField& field, int level) {
  const int cells = kPatchCells << level;
  return (field.size() - 1 + cells - 1) / cells;
}

/// Writes the height of a level's mesh along one row of samples. The mesh cells that the row crosses
/// have their corners in `north` and `south`, and the row lies `down` (0..1) of the way between.
void mesh_heights(std::span<const float> north, std::span<const float> south, float down, int stride,
                  std::span<float> heights) {
  const int last = static_cast<int>(heights.size()) - 1;
  for (int west = 0; west < last; west += stride) {
    const int east = std::min(west + stride, last);
    const float per_sample = 1.0F / static_cast<float>(east - west);
    // The row runs straight from the west side to the diagonal, and straight on to the east side.
    const float start = glm::mix(north[west], south[west], down);
    const float before_diagonal = south[east] - south[west];
    const float bend = north[east] - north[west] - before_diagonal;
    for (int col = west; col < east; ++col) {
      const float across = static_cast<float>(col - west) * per_sample;
      heights[col] = start + across * before_diagonal + std::max(across - down, 0.0F) * bend;
    }
  }
  heights[last] = glm::mix(north[last], south[last], down);
}

/// The part of a row of per-sample values that a node covers, both edges included.
std::span<const float> under_node(const std::vector<float>& values, const Node& node) {
  const std::span<const float> rest = std::span(values).subspan(node.first_sample().x);
  return rest.first(std::min<std::size_t>(rest.size(), (kPatchCells << node.level) + 1));
}

void measure_leaves(const HeightField& field, int node_row, Grid<NodeHeights>& leaves) {
  const int first = node_row * kPatchCells;
  std::vector<float> values(field.size().x);
  field.copy_row(first, values);
  std::vector<float> lowest = values;
  std::vector<float> highest = values;
  for (int row = first + 1; row <= std::min(first + kPatchCells, field.size().y - 1); ++row) {
    field.copy_row(row, values);
    for (std::size_t col = 0; col < values.size(); ++col) {
      lowest[col] = std::min(lowest[col], values[col]);
      highest[col] = std::max(highest[col], values[col]);
    }
  }
  for (int col = 0; col < leaves.width(); ++col) {
    const Node leaf{0, {col, node_row}};
    leaves(col, node_row) = {std::ranges::min(under_node(lowest, leaf)),
                             std::ranges::max(under_node(highest, leaf)), 0};
  }
}

/// For each column of samples, the largest gap between a level's mesh and the samples in a row of nodes.
std::vector<float> column_errors(const HeightField& field, int level, int node_row) {
  const int stride = 1 << level;
  const int first = node_row * kPatchCells * stride;
  const int last = std::min(first + kPatchCells * stride, field.size().y - 1);
  std::vector<float> errors(field.size().x);
  std::vector<float> north = errors;
  std::vector<float> south = errors;
  std::vector<float> mesh = errors;
  std::vector<float> exact = errors;
  for (int top = first; top < last; top += stride) {
    const int bottom = std::min(top + stride, last);
    field.copy_row(top, north);
    field.copy_row(bottom, south);
    for (int row = top == first ? top : top + 1; row <= bottom; ++row) {
      mesh_heights(north, south, static_cast<float>(row - top) / static_cast<float>(bottom - top), stride,
                   mesh);
      field.copy_row(row, exact);
      for (std::size_t col = 0; col < errors.size(); ++col) {
        errors[col] = std::max(errors[col], std::abs(mesh[col] - exact[col]));
      }
    }
  }
  return errors;
}

void measure_parents(const HeightField& field, const Grid<NodeHeights>& children, int level, int node_row,
                     Grid<NodeHeights>& parents) {
  const std::vector<float> errors = column_errors(field, level, node_row);
  for (int col = 0; col < parents.width(); ++col) {
    const Node node{level, {col, node_row}};
    NodeHeights heights = children(2 * col, 2 * node_row);
    heights.error = std::ranges::max(under_node(errors, node));
    for (int quadrant = 0; quadrant < 4; ++quadrant) {
      const Int2 index = node.child(quadrant).index;
      const NodeHeights& child = children.clamped(index.x, index.y);
      heights.lowest = std::min(heights.lowest, child.lowest);
      heights.highest = std::max(heights.highest, child.highest);
      heights.error = std::max(heights.error, static_cast<float>(kErrorGrowth) * child.error);
    }
    parents(col, node_row) = heights;
  }
}

}  // namespace

Quadtree::Quadtree(const HeightField& field) : last_sample_(field.size() - 1) {
  for (int level = 0; level == 0 || levels_.back().size() != Int2(1); ++level) {
    Grid<NodeHeights> nodes(node_count(field, level));
    parallel_for(nodes.height(), [&](int begin, int end) {
      for (int row = begin; row < end; ++row) {
        if (level == 0) {
          measure_leaves(field, row, nodes);
        } else {
          measure_parents(field, levels_.back(), level, row, nodes);
        }
      }
    });
    levels_.push_back(std::move(nodes));
  }
}

}  // namespace vantage
