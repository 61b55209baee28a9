#include "render/software/page_tree.h"

#include "terrain/light/detail_noise.h"
#include "terrain/mesh/mesh_plan.h"

namespace vantage {
namespace {

/// Its texels are about as fine as the finest noise.
int finest_level(const Surface& surface) {
  const double cell = surface.cell_length();
  return static_cast<int>(std::lround(std::log2(finest_noise_metres(cell) * kPageTexels / cell)));
}

/// The ground of a page, at its corners, the middles of its sides, and its middle.
using Sketch = std::array<std::array<Vec3, 3>, 3>;

/// The largest area, seen from the viewpoint, that a square metre of the map has in any quarter of the page.
/// It is 1 from straight above, near 0 at a grazing angle, and more than 1 for a cliff.
double largest_seen_area(const Sketch& points, const Vec3& viewpoint) {
  double largest = 0;
  for (int row = 0; row < 2; ++row) {
    for (int col = 0; col < 2; ++col) {
      const Vec3 area = glm::cross(points[row + 1][col + 1] - points[row][col],
                                   points[row][col + 1] - points[row + 1][col]);
      const Vec3 to_eye = viewpoint - (points[row][col] + points[row + 1][col + 1]) / 2.0;
      if (area.y > 0)
        largest = std::max(largest, glm::dot(area, to_eye) / (area.y * glm::length(to_eye) + 1e-300));
    }
  }
  return largest;
}

/// How long a texel looks, if it would be 1 seen from above. At a grazing angle it is wide and thin on the
/// screen. Then its area counts, as in detail.glsl: by its width alone there would be far more texels than
/// pixels.
double texel_stretch(double seen_area) {
  constexpr double kLeastArea = 0.006;
  constexpr double kSteepest = 4;
  if (seen_area > 1) return std::min(std::pow(seen_area, 0.75), kSteepest);
  return std::sqrt(std::max(seen_area * std::min(0.1 + 7 * seen_area, 1.0), kLeastArea));
}

}  // namespace

PageTree::PageTree(Surface surface, const Pipeline& pipeline, const PageRules& rules)
    : surface_(std::move(surface)),
      rtin_errors_(surface_.terrain()->rtin_errors()),
      rules_(rules),
      finest_level_(finest_level(surface_)),
      viewpoint_(viewpoint_of(pipeline, surface_)),
      view_direction_(pipeline.camera.forward()),
      is_parallel_(pipeline.is_parallel()),
      pixels_per_metre_(std::max(pipeline.clip_from_eye[0][0] * pipeline.viewport.width,
                                 pipeline.clip_from_eye[1][1] * pipeline.viewport.height) /
                        2) {
  branches_.push_back(measure({std::countr_zero(static_cast<unsigned>(rtin_errors_.side())), Int2(0)}));
}

int PageTree::child(int branch, int quadrant) {
  if (branches_[branch].children[quadrant] >= 0) return branches_[branch].children[quadrant];
  const Branch& parent = branches_[branch];
  Branch child =
      measure({parent.page.id.level - 1, 2 * parent.page.id.index + Int2(quadrant & 1, quadrant >> 1)});
  child.parent = branch;
  child.page.start_distance = parent.split_distance;
  child.page.is_fading = child.distances.high * kFadeEnd > parent.split_distance;
  child.split_distance =
      std::min(child.split_distance, parent.split_distance / kFadeEnd);             // It fades in first.
  if (std::ssize(branches_) / 2 >= rules_.most_branches) child.split_distance = 0;  // All for one triangle.
  branches_.push_back(child);
  return branches_[branch].children[quadrant] = static_cast<int>(branches_.size()) - 1;
}

bool PageTree::shows_only_parent(int branch, std::span<const MeshVertex> points) const {
  const Page& page = branches_[branch].page;
  return page.is_fading && std::ranges::all_of(points, [&](const MeshVertex& point) {
           const Vec3 away = surface_.point_of(point.sample, point.value) - viewpoint_;
           return glm::dot(away, away) >= page.start_distance * page.start_distance;
         });
}

PageTree::Branch PageTree::measure(const PageId& id) const {
  Branch branch{{id}, id.first_sample(), id.first_sample() + id.cells()};
  const MapScale& scale = surface_.scale();
  const Vec2 last = glm::min(branch.last, Vec2(surface_.field().size() - 1));
  Sketch points;
  Box box{Vec3(kInfinity), Vec3(-kInfinity)};
  for (int row = 0; row < 3; ++row) {
    for (int col = 0; col < 3; ++col) {
      const Vec2 sample = glm::mix(branch.first, last, Vec2(col, row) / 2.0);
      points[row][col] = surface_.point_of(sample, surface_.value_at(sample));
      box = {glm::min(box.low, points[row][col]), glm::max(box.high, points[row][col])};
    }
  }

  // A page of many cells has slopes that the sketch misses.
  const double metres = id.cells() * std::max(scale.cell.x, scale.cell.y);
  double roughness = 0;
  if (id.level > 0) {
    const double error =
        rtin_errors_[Int2(branch.first + id.cells() / 2)].error * std::abs(scale.metres_per_value);
    roughness = error / metres;
    box = {box.low - error * kWorldUp, box.high + error * kWorldUp};
  }
  const double water = surface_.water().value_or(-kInfinity);
  branch.page.is_dry = box.low.y > water;
  const FoundWater* found = surface_.found_water();
  branch.page.has_found_water = found != nullptr && found->reaches(branch.first, last);
  const Vec3 away = glm::clamp(viewpoint_, box.low, box.high) - viewpoint_;
  const double distance = std::max(glm::length(away), 1e-9);
  branch.distances = {distance, glm::length(glm::max(box.high - viewpoint_, viewpoint_ - box.low))};
  if (id.level == finest_level_) return branch;

  // By distance, so that turning changes no page. But far from the gaze, a flat picture magnifies.
  double pixels = metres / (kPageTexels - 1) * pixels_per_metre_;
  if (!is_parallel_) pixels /= std::clamp(glm::dot(away, view_direction_) / 0.7, distance / 4, distance);
  pixels *= texel_stretch(largest_seen_area(points, viewpoint_) + roughness);
  pixels /= 1 + std::clamp((water - box.high.y) / rules_.water_clarity - 1, 0.0, 7.0);
  if (branch.page.has_found_water && box.low.y == box.high.y && found->shore_at(branch.first) > 200 &&
      found->shore_at(last) > 200)
    pixels /= 6;
  const double smear = rules_.smear_metres * pixels_per_metre_ / distance;
  pixels = std::sqrt(std::max(pixels * pixels - smear * smear, pixels * pixels / 4));
  branch.split_distance =
      distance * pixels / glm::mix(rules_.noise_texel_pixels, rules_.map_texel_pixels, id.share_of_map());
  return branch;
}

}  // namespace vantage
