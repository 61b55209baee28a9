#include "prepare/sight_lines.h"

#include "terrain/ray_cast.h"

namespace vantage {
namespace {

/// Of the lines of sight through the viewport, for each metre of depth.
double longest_line(const Mat4& sight) {
  double longest = 0;
  for (const Vec2& corner : {Vec2(-1, -1), Vec2(-1, 1), Vec2(1, -1), Vec2(1, 1)})
    longest = std::max(longest, glm::length(sight * Vec4(corner, 0, 1)));
  return longest;
}

/// Whether the eye is over the map, with all of the near plane clear of the ground.
bool looks_from_above(const Surface& surface, const RenderView& view, const Mat4& sight) {
  const Vec3& eye = view.eye();
  return !view.pipeline().is_parallel() && surface.contains(on_map(eye)) &&
         eye.y > surface.height_at(on_map(eye)) &&
         clear_radius(surface, eye) > view.camera.volume.n * longest_line(sight);
}

/// How many rows at the bottom of the viewport the ground must cover. From above the map, a line of sight
/// that falls below the lowest ground before it reaches the nearest edge has met the ground.
int rows_of_ground(const Surface& surface, const RenderView& view, const Mat4& sight) {
  const Vec3& eye = view.eye();
  const Vec2 to_edges = surface.half_size() - glm::abs(on_map(eye));
  const double to_edge = std::min(to_edges.x, to_edges.y);
  if (to_edge <= 0 || sight[1].y <= 0) return 0;

  const double least_rise = longest_line(sight) * (surface.bounds().low.y - eye.y) / to_edge;
  const double ndc_y = (least_rise - sight[3].y - std::abs(sight[0].y)) / sight[1].y;
  const double rows = (std::clamp(ndc_y, -1.0, 1.0) + 1) / 2 * view.pipeline().viewport.height;
  return static_cast<int>(std::max(rows - 2 * view.ground.value_or(LodRules{}).pixel_error - 1, 0.0));
}

}  // namespace

Mat4 sight_from_ndc(const Pipeline& pipeline) {
  const Mat4& projection = pipeline.clip_from_eye;
  Mat4 eye_from_ndc = from_rows({1 / projection[0][0], 0, 0, projection[2][0] / projection[0][0]},
                                {0, 1 / projection[1][1], 0, projection[2][1] / projection[1][1]},  //
                                {0, 0, 0, -1},                                                      //
                                {0, 0, 0, 0});
  // Parallel lines of sight all meet one point of the sky. A gentle spread keeps it from being one flat
  // colour.
  if (pipeline.is_parallel())
    eye_from_ndc = from_rows({0.2, 0, 0, 0}, {0, 0.12, 0, 0}, {0, 0, 0, -1}, {0, 0, 0, 0});
  return world_from_frame(pipeline.camera) * eye_from_ndc;
}

// It is the direction that the matrix takes to (x, y) with w = 1.
Mat4 sight_from_ndc(const Mat4& clip_from_world) {
  const Mat4 rows = glm::transpose(clip_from_world) / glm::length(Vec3(glm::transpose(clip_from_world)[3]));
  const glm::dmat3 sight = glm::inverse(glm::transpose(glm::dmat3(rows[0], rows[1], rows[3])));
  return {Vec4(sight[0], 0), Vec4(sight[1], 0), Vec4(0), Vec4(sight[2], 0)};
}

bool shows_open_sea(const Scenery& scenery, const RenderView& view) {
  const std::optional<double> water = scenery.surface.sea_level();
  return water && *water < view.eye().y && !view.pipeline().is_parallel() && !view.user_matrix &&
         scenery.picture.shading == Shading::kNatural;
}

std::vector<Viewport> areas_above_ground(const Surface& surface, const RenderView& view,
                                         const std::optional<OcclusionHorizon>& skyline) {
  const Viewport& viewport = view.pipeline().viewport;
  const Mat4 sight = sight_from_ndc(view.pipeline());
  if (!looks_from_above(surface, view, sight)) return {viewport};
  const auto through = [&](int x, int y) { return Vec3(sight * Vec4(viewport.ndc_at({x, y}), 0, 1)); };
  const int strips = skyline ? 16 : 1;
  const int step = viewport.height / 32 + 1;
  const int lowest = viewport.y + rows_of_ground(surface, view, sight);
  const int top = viewport.y + viewport.height;

  std::vector<Viewport> areas;
  for (int strip = 0; strip < strips; ++strip) {
    const int left = viewport.x + viewport.width * strip / strips;
    const int right = viewport.x + viewport.width * (strip + 1) / strips;
    const auto is_blocked = [&](int low, int high) {
      return skyline->blocks({through(left, low), through(right, low), through(right, high)}) &&
             skyline->blocks({through(left, low), through(right, high), through(left, high)});
    };
    int y = lowest;
    while (skyline && y < top && is_blocked(y, y + step)) y += step;
    if (y < top && left < right) areas.push_back({left, y, right - left, top - y});
  }
  return areas;
}

}  // namespace vantage
