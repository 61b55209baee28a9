#include "teaching/distortion.h"

namespace vantage {

std::vector<std::vector<Vec2>> course_of(const MarkedLine& line, const View& view) {
  const Pipeline& pipeline = view.pipeline;
  std::vector<std::vector<Vec2>> runs;
  bool was_in_view = false;
  for (const Vec3& direction : directions_along(in_eye_space(line, pipeline.camera), kPi, 160)) {
    const Vec4 clip = view.wide_angle ? Vec4(view.wide_angle->ndc_of(direction), 0, 1)
                                      : pipeline.clip_from_eye * Vec4(direction, 1);
    const bool is_in_view = std::max(std::abs(clip.x), std::abs(clip.y)) < clip.w;
    if (is_in_view && !was_in_view) runs.emplace_back();
    if (is_in_view) runs.back().emplace_back(pipeline.window_from_ndc() * (clip / clip.w));
    was_in_view = is_in_view;
  }
  return runs;
}

double worst_bend(const std::vector<MarkedLine>& lines, const View& view) {
  double worst = 0;
  for (const MarkedLine& line : lines) {
    for (const std::vector<Vec2>& run : course_of(line, view)) {
      const Vec2 way = run.back() - run.front();
      const Vec2 normal = Vec2(-way.y, way.x) / std::max(glm::length(way), 1e-9);
      for (const Vec2& point : run) worst = std::max(worst, std::abs(glm::dot(point - run.front(), normal)));
    }
  }
  return worst;
}

// A pixel's two sides span a patch of the sphere round the eye. The stretch is the ratio of the singular
// values of that small linear map, which follow from the sides' dot products.
double stretch_at(const View& view, const Vec2& window) {
  const auto side = [&](const Vec2& half) {
    return glm::normalize(view.sight_through(window + half).direction) -
           glm::normalize(view.sight_through(window - half).direction);
  };
  const Vec3 across = side({0.5, 0}), up = side({0, 0.5});
  const double sum = glm::dot(across, across) + glm::dot(up, up);
  const double spread = std::hypot(glm::dot(across, across) - glm::dot(up, up), 2 * glm::dot(across, up));
  return sum > spread ? std::sqrt((sum + spread) / (sum - spread)) : 1;
}

double mean_stretch(const View& view) {
  constexpr int kSide = 16;
  const Viewport& viewport = view.pipeline.viewport;
  double sum = 0;
  for (int row = 0; row < kSide; ++row) {
    for (int col = 0; col < kSide; ++col)
      sum += stretch_at(
          view, Vec2(viewport.x, viewport.y) + viewport.size() * (Vec2(col, row) + 0.5) / double{kSide});
  }
  return sum / (kSide * kSide);
}

}  // namespace vantage
