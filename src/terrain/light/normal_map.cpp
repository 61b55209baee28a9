#include "terrain/light/normal_map.h"

#include "terrain/smoothing.h"

namespace vantage {
namespace {

// Rounding heights to steps puts up to half a step of error into a central difference. So a slope that
// is within that of the slope seen at twice the scale is taken to be that slope: terraces turn back
// into hillside, and any real feature, being larger than the error, stays.
constexpr int kGuideLevels = 4;

/// Central differences along a row, one-sided at the edges, in values per sample.
template <class T>
void row_gradients(const Grid<T>& values, int row, std::vector<glm::vec2>& gradients) {
  const int last = values.width() - 1;
  const int north_row = std::max(row - 1, 0);
  const int south_row = std::min(row + 1, values.height() - 1);
  const float per_row = 1.0F / static_cast<float>(std::max(south_row - north_row, 1));
  const T* north = &values(0, north_row);
  const T* middle = &values(0, row);
  const T* south = &values(0, south_row);
  const auto gradient = [&](int west, int col, int east, float per_col) {
    return glm::vec2(per_col * static_cast<float>(middle[east] - middle[west]),
                     per_row * static_cast<float>(south[col] - north[col]));
  };
  gradients.resize(values.width());
  for (int col = 1; col < last; ++col) gradients[col] = gradient(col - 1, col, col + 1, 0.5F);
  gradients[0] = gradient(0, 0, 1, 1);
  gradients[last] = gradient(last - 1, last, last, 1);
}

/// Moves each gradient toward the half-size guide's, by at most `uncertainty`.
void follow_guide(const Grid<glm::vec2>& guide, int row, float uncertainty,
                  std::vector<glm::vec2>& gradients) {
  const int other_row = row / 2 + (row % 2 == 0 ? -1 : 1);
  std::vector<glm::vec2> line(guide.width() + 3);  // Padded, so that every column has two neighbours.
  for (int col = 0; col < static_cast<int>(line.size()); ++col) {
    line[col] = 0.75F * guide.clamped(col - 1, row / 2) + 0.25F * guide.clamped(col - 1, other_row);
  }
  for (std::size_t col = 0; col < gradients.size(); ++col) {
    const glm::vec2 coarse = 0.75F * line[col / 2 + 1] + 0.25F * line[col / 2 + 2 * (col % 2)];
    gradients[col] += glm::clamp(coarse / 2.0F - gradients[col], -uncertainty, uncertainty);
  }
}

/// The gradients of `values` at half size, themselves guided by `levels` - 1 coarser ones.
template <class T>
Grid<glm::vec2> guide_for(const Grid<T>& values, float step, int levels) {
  if (levels == 0 || std::min(values.width(), values.height()) < 8) return {};
  const auto half = make_grid<float>(values.size() / 2, [&](int col, int row) {
    return static_cast<float>(values(2 * col, 2 * row) + values(2 * col + 1, 2 * row) +
                              values(2 * col, 2 * row + 1) + values(2 * col + 1, 2 * row + 1)) /
           4;
  });
  const Grid<glm::vec2> coarser = guide_for(half, step, levels - 1);
  Grid<glm::vec2> guide(half.size());
  parallel_for(half.height(), [&](int begin, int end) {
    std::vector<glm::vec2> gradients;
    for (int row = begin; row < end; ++row) {
      row_gradients(half, row, gradients);
      if (!coarser.empty()) follow_guide(coarser, row, step / 4, gradients);
      std::ranges::copy(gradients, &guide(0, row));
    }
  });
  return guide;
}

template <class T>
Grid<PackedNormal> full_size_normals(const Grid<T>& values, float step, glm::vec2 slope_per_value) {
  const Grid<glm::vec2> guide = guide_for(values, step, step > 0 ? kGuideLevels : 0);
  Grid<PackedNormal> normals(values.size());
  parallel_for(values.height(), [&](int begin, int end) {
    std::vector<glm::vec2> gradients;
    for (int row = begin; row < end; ++row) {
      row_gradients(values, row, gradients);
      if (!guide.empty()) follow_guide(guide, row, step / 2, gradients);
      std::ranges::transform(gradients, &normals(0, row), [slope_per_value](glm::vec2 gradient) {
        const glm::vec2 slope = gradient * slope_per_value;
        return PackedNormal(128.5F - 127 / std::sqrt(1 + glm::dot(slope, slope)) * slope);
      });
    }
  });
  return normals;
}

Grid<PackedNormal> next_mipmap(const Grid<PackedNormal>& normals) {
  const Int2 reach = glm::min(normals.size() - 1, 1);
  return make_grid<PackedNormal>(glm::max(normals.size() / 2, 1), [&](int col, int row) {
    const Int2 sum = Int2(normals(2 * col, 2 * row)) + Int2(normals(2 * col + reach.x, 2 * row)) +
                     Int2(normals(2 * col, 2 * row + reach.y)) +
                     Int2(normals(2 * col + reach.x, 2 * row + reach.y));
    return PackedNormal((sum + 1 + (col + row) % 2) / 4);  // Ties go up and down alike.
  });
}

}  // namespace

std::vector<Grid<PackedNormal>> bake_normals(const Surface& surface) {
  const HeightField& field = surface.field();
  const glm::vec2 scale = slope_per_value(surface.scale());
  std::vector<Grid<PackedNormal>> levels;
  if (field.floats().empty()) {
    // Rounding shows as terraces when the map's heights span from 16 to 4096 steps.
    const double span = field.range().span();
    const float step = quantisation_step(field.integers(), span / 16);
    levels.push_back(full_size_normals(field.integers(), span <= 4096 * step ? step : 0, scale));
  } else {
    levels.push_back(full_size_normals(field.floats(), 0, scale));
  }
  while (levels.back().size() != Int2(1)) levels.push_back(next_mipmap(levels.back()));
  return levels;
}

}  // namespace vantage
