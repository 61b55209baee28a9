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

/// What the steps of one bake share.
struct NormalBaker {
  Surface surface;
  std::vector<Grid<PackedNormal>>& levels;
  float step = 0;  ///< That the heights were rounded to, if that shows.
  Grid<glm::vec2> guide;

  void find_guide() {
    const HeightField& field = surface.field();
    if (!field.floats().empty()) return;
    // Rounding shows as terraces when the map's heights span from 16 to 4096 steps.
    const double span = field.range().span();
    step = quantisation_step(field.integers(), span / 16);
    if (span <= 4096 * step) guide = guide_for(field.integers(), step, kGuideLevels);
  }

  void bake_rows(int begin, int end) const {
    const HeightField& field = surface.field();
    const glm::vec2 scale = slope_per_value(surface.scale());
    std::vector<glm::vec2> gradients;
    for (int row = begin; row < end; ++row) {
      field.floats().empty() ? row_gradients(field.integers(), row, gradients)
                             : row_gradients(field.floats(), row, gradients);
      if (!guide.empty()) follow_guide(guide, row, step / 2, gradients);
      std::ranges::transform(gradients, &levels.front()(0, row), [scale](glm::vec2 gradient) {
        const glm::vec2 slope = gradient * scale;
        return PackedNormal(128.5F - 127 / std::sqrt(1 + glm::dot(slope, slope)) * slope);
      });
    }
  }

  /// A row of the latest mipmap.
  void shrink_row(int row) const {
    const Grid<PackedNormal>& normals = levels[levels.size() - 2];
    const Int2 reach = glm::min(normals.size() - 1, 1);
    PackedNormal* line = &levels.back()(0, row);
    const int width = levels.back().width();
    for (int col = 0; col < width; ++col) {
      const Int2 sum = Int2(normals(2 * col, 2 * row)) + Int2(normals(2 * col + reach.x, 2 * row)) +
                       Int2(normals(2 * col, 2 * row + reach.y)) +
                       Int2(normals(2 * col + reach.x, 2 * row + reach.y));
      line[col] = PackedNormal((sum + 1 + (col + row) % 2) / 4);  // Ties go up and down alike.
    }
  }
};

}  // namespace

JobSteps normal_baking(const Surface& surface, std::vector<Grid<PackedNormal>>& result) {
  const auto baker = std::make_shared<NormalBaker>(NormalBaker{surface, result});
  Int2 size = surface.field().size();
  JobSteps steps{whole_step([=] { baker->find_guide(); }),
                 whole_step([=] { baker->levels.emplace_back(size); }),
                 {size.y, [=](int begin, int end) { baker->bake_rows(begin, end); }},
                 whole_step([=] { baker->guide = {}; })};
  while (size != Int2(1)) {
    size = glm::max(size / 2, 1);
    steps.push_back(whole_step([=] { baker->levels.emplace_back(size); }));
    steps.push_back(step_for_each(size.y, [=](int row) { baker->shrink_row(row); }));
  }
  return steps;
}

std::vector<Grid<PackedNormal>> bake_normals(const Surface& surface) {
  std::vector<Grid<PackedNormal>> result;
  run_steps(normal_baking(surface, result));
  return result;
}

}  // namespace vantage
