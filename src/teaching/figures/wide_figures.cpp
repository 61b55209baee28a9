#include "teaching/distortion.h"
#include "teaching/figures/drawing.h"
#include "teaching/props.h"

namespace vantage {
namespace {

/// The directions that are `degrees` from a unit axis, which `aside` is square to.
void add_ring(Shapes& shapes, const View& view, const Vec3& axis, const Vec3& aside, double degrees,
              const Vec4& colour) {
  constexpr int kPieces = 48;
  const Vec4 first = rotation(degrees, glm::cross(axis, aside)) * Vec4(axis, 0);
  std::vector<Vec3> points;
  for (int each = 0; each <= kPieces; ++each)
    points.push_back(view.pipeline.camera.origin +
                     view.volume.f * Vec3(rotation(360.0 * each / kPieces, axis) * first));
  shapes.add_path(points, colour, 3);
}

/// Where each projection puts a ray, by its angle from the gaze.
Figure angles_figure(const View& view) {
  const Frame& camera = view.pipeline.camera;
  Figure figure;
  Board::Table table{Board::Kind::kGrid,
                     {"How far from the middle a ray lands, to the side"},
                     {{{"angle a from the gaze"}},
                      {{"perspective: tan a"}},
                      {{"stereographic: 2 tan(a/2)"}},
                      {{"Mercator: a, in radians"}}}};
  // Each ring is named on a side of its own, since they can lie close together.
  for (const auto& [degrees, side] : {std::pair{30.0, -camera.v}, {60.0, camera.u}, {90.0, -camera.u}}) {
    const double a = glm::radians(degrees);
    add_ring(figure.in_camera, view, -camera.w, camera.u, degrees, kGold);
    figure.in_camera.add_dot(camera.origin + view.volume.f * (std::sin(a) * side - std::cos(a) * camera.w),
                             kGold, "a = " + in_degrees(degrees));
    table.rows[0].push_back({in_degrees(degrees), kGold});
    table.rows[1].push_back({degrees < 90 ? chalked(std::tan(a)) : "infinity"});
    table.rows[2].push_back({chalked(2 * std::tan(a / 2))});
    table.rows[3].push_back({chalked(a)});
  }
  constexpr std::array kRows{Projection::kPerspective, Projection::kStereographic, Projection::kMercator};
  for (std::size_t row = 0; row < kRows.size(); ++row) {
    for (Board::Cell& cell : table.rows[row + 1])
      cell.colour = view.projection == kRows[row] ? kCyan : kChalk;
  }
  if (kCourtyard.distance_to(camera.origin) < kCourtyard.size().x) {
    figure.in_camera.add_dot({kCourtyard.high.x, kCourtyard.high.y, -0.7}, kChalk, "a beam");
    figure.in_camera.add_dot({kCourtyard.low.x, 2.7, -1}, kChalk, "an upright");
  }
  figure.board.tables = {table};
  return figure;
}

Board comparison(const Stage& stage, const View& view) {
  Board::Table table{
      Board::Kind::kGrid,
      {"This view in each projection. Smaller is better"},
      {{{""}}, {{"worst bend of a marked line", kGold}}, {{"circles' mean length / width", kPointColour}}}};
  for (const Projection projection : {Projection::kPerspective, Projection::kStereographic,
                                      Projection::kMercator, Projection::kContentPreserving}) {
    Lens lens = stage.scene.lens;
    lens.projection = projection;
    lens.viewport = view.pipeline.viewport;
    const Vec4 colour = projection == view.projection ? kCyan : kChalk;
    table.rows[0].push_back({kProjectionNames[static_cast<std::size_t>(projection)], colour});
    if (projection == Projection::kPerspective && lens.fov >= 180) {
      for (const int row : {1, 2}) table.rows[row].push_back({"too wide"});
      continue;
    }
    const View other = stage.view_through(lens, view.image_size, view.pipeline.viewport);
    table.rows[1].push_back({fmt::format("{:.1f} px", worst_bend(lens.lines, other)), colour});
    table.rows[2].push_back({fmt::format("{:.2f}", mean_stretch(other)), colour});
  }
  return {{table}};
}

}  // namespace

Figure courtyard_figure(const Stage& stage, const View& view) {
  const Lens& lens = stage.scene.lens;
  if (lens.lines.empty() && lens.projection != Projection::kContentPreserving) return angles_figure(view);
  return {.board = comparison(stage, view)};
}

void add_circles(Shapes& shapes, const View& view) {
  for (const double latitude : {-22, 0, 22}) {
    for (const double longitude : {-66, -44, -22, 0, 22, 44, 66}) {
      const Frame toward = frame_of(world_from_frame(view.pipeline.camera) * rotation({longitude, latitude}));
      add_ring(shapes, view, toward.forward(), toward.u, 4.5, kPointColour);
    }
  }
}

}  // namespace vantage
