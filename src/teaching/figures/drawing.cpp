#include "teaching/figures/drawing.h"

namespace vantage {

Vec3 on_near_plane(const View& view, const Vec2& ndc) {
  return view.sight_through(view.pipeline.window_from_ndc() * Vec4(ndc, 0, 1)).origin;
}

void add_horizon(Shapes& shapes, const View& view) {
  if (view.pipeline.is_parallel()) return;
  const double ahead = attitude_of(view.pipeline.camera).heading;
  const auto direction = [&](double turn) { return Vec4(level(ahead + turn), 0); };
  shapes.lines.push_back({direction(-89), direction(89), kChalk, 2});
  const double left_edge = glm::degrees(std::atan(view.volume.l / view.volume.n));
  shapes.marks.push_back({direction(0.8 * left_edge), kChalk, 0, "horizon: eye level"});
}

void add_camera(Shapes& shapes, const Frame& camera, double size, std::string label) {
  const auto at = [&](double x, double y) {
    return camera.origin + size * (x * camera.u + y * camera.v - camera.w);
  };
  const std::vector<Vec3> rim{at(0.5, 0.35), at(0.5, -0.35), at(-0.5, -0.35), at(-0.5, 0.35), at(0.5, 0.35)};
  shapes.glass.push_back({{rim[0], rim[1], rim[2], rim[3]}, faded(kChalk, 0.25)});
  shapes.add_path(rim, faded(kChalk, 0.8), 1.5);
  shapes.add_path({at(-0.2, 0.35), at(0, 0.55), at(0.2, 0.35)}, faded(kChalk, 0.8), 1.5);
  for (int corner = 0; corner < 4; ++corner)
    shapes.add_line(camera.origin, rim[corner], faded(kChalk, 0.8), 1.5);
  shapes.add_dot(camera.origin, kChalk, std::move(label));
}

void add_triangle(Shapes& shapes, const std::array<Vec3, 3>& corners, const Vec4& colour) {
  shapes.glass.push_back({{corners[0], corners[1], corners[2], corners[2]}, colour});
}

Figure needs(const std::string& what) {
  return {.board = {{words_table("", {{fmt::format("This figure needs {}.", what)}})}}};
}

Board::Table with_axis_colours(Board::Table table) {
  for (std::size_t row = 0; row < kAxisColours.size(); ++row) {
    for (Board::Cell& cell : table.rows[row]) cell.colour = kAxisColours[row];
  }
  return table;
}

}  // namespace vantage
