#include "teaching/figures/drawing.h"
#include "teaching/props.h"

namespace vantage {
namespace {

/// For drawings from the side: so far along the gaze, and so far above it.
struct SideView {
  Frame camera;

  Vec3 operator()(double ahead, double up) const { return camera.origin - ahead * camera.w + up * camera.v; }
  /// The gaze runs to the right.
  [[nodiscard]] Framing framing(std::vector<Vec3> points) const {
    return {std::move(points), attitude_of(camera_frame({{}, -camera.u, camera.v})), true, false};
  }
};

}  // namespace

Figure hint_figure(const Stage& stage, const View& view) {
  const Frame& camera = view.pipeline.camera;
  const Vec3 hint = stage.camera.as_given ? stage.scene.camera.up : camera.v;
  const Vec3 along = glm::dot(hint, camera.w) * camera.w;
  const double size = 0.45 * stage.rules().eye_height;
  const auto at = [&](const Vec3& offset) { return camera.origin + size * offset; };
  const Frame upright = frame_at({}, {attitude_of(camera).heading, attitude_of(camera).pitch});
  const auto across = [&](double x, double y) { return at(x * upright.u + y * upright.v); };
  const std::array sheet{across(-0.7, -0.9), across(1.4, -0.9), across(1.4, 1.4), across(-0.7, 1.4)};

  Figure figure{.framing = Framing{{sheet.begin(), sheet.end()}, {attitude_of(camera).heading - 50, -16}}};
  figure.framing->points.insert(figure.framing->points.end(), {at(camera.w), at(upright.v - 2.2 * camera.w)});
  Shapes& shapes = figure.in_observer;
  shapes.glass.push_back({sheet, {0.05, 0.1, 0.2, 0.45}});
  shapes.add_arrow(camera.origin, at(-2.0 * camera.w), kChalk, "gaze");
  if (glm::length(along) > 0.01) {
    shapes.add_dashes(at(hint - along), at(hint), kViolet, "part along the gaze");
    shapes.add_dashes(camera.origin, at(hint - along), kGold);
    shapes.add_dot(at(hint - along), kGold, "part across", 3);
  }
  shapes.add_arrow(camera.origin, at(hint), kOrange,
                   glm::length(along) > 0.01 ? "hint" : "hint = part across");
  shapes.add_label(sheet[0], kCyan, "plane across the gaze");
  shapes.add_axes(world_from_frame(camera), size, "uvw");
  shapes.add_dot(camera.origin, kChalk, "eye");
  add_horizon(figure.in_camera, view);
  figure.board.tables = {column_of("hint", hint).in(kOrange),
                         column_of("part across", hint - along).in(kGold),
                         column_of("w = -gaze", camera.w).in(kAxisColours[2]),
                         column_of("u = unit(hint × w)", camera.u).in(kAxisColours[0]),
                         column_of("v = w × u", camera.v).in(kAxisColours[1]),
                         with_axis_colours(matrix_of("View", view_matrix(camera)))};
  return figure;
}

Figure pinhole_figure(const Stage& stage, const View& view) {
  const std::optional<Vec3>& point = stage.scene.teaching.point;
  const Vec4 in_eye = view.pipeline.eye_from_world() * Vec4(point.value_or(Vec3(0)), 1);
  if (!point || in_eye.z >= 0 || view.projection != Projection::kPerspective)
    return needs("a perspective view, and a point P ahead of the eye");
  const SideView at{view.pipeline.camera};
  const double d = view.volume.n, y = in_eye.y, z = -in_eye.z;
  const Vec4 ahead(-in_eye.x, y, z, 1);
  const Vec4 warped = pinhole_matrix(d) * ahead;
  const double image = warped.y / warped.w;

  // The framing does not depend on d, so it holds still while the plane is dragged.
  const double length = std::max(z, 8.0), height = std::max(y, 3.0);
  Figure figure{.framing = at.framing({at(-0.3, std::min(y, -1.0)), at(length + 0.3, height + 0.2)}),
                .handle = NearHandle{at(d, -0.3), at(d, height + 0.2), {0.5, length}}};
  Shapes& shapes = figure.in_observer;
  add_triangle(shapes, {at(0, 0), at(z, 0), at(z, y)}, faded(kPointColour, 0.16));
  add_triangle(shapes, {at(0, 0), at(d, 0), at(d, image)}, faded(kGold, 0.35));
  shapes.add_line(at(0, 0), at(std::max(z, d), 0), kChalk, 1.2);
  shapes.add_line(at(0, 0), z > d ? at(z, y) : at(d, image), kChalk, 2);
  shapes.add_line(figure.handle->from, figure.handle->to, kCyan, 3);
  shapes.add_dot(figure.handle->to, kCyan, "image plane: drag it", 6.5);
  for (const auto& [distance, below, colour, name] :
       {std::tuple{d, -0.35, kGold, "d"}, {z, -0.85, kPointColour, "z"}}) {
    shapes.add_span(at(0, below), at(distance, below), colour,
                    fmt::format("{} = {}", name, chalked(distance)));
    for (const double end : {0.0, distance})
      shapes.add_line(at(end, below - 0.08), at(end, below + 0.08), colour);
  }
  shapes.add_span(at(z, 0), at(z, y), kPointColour, "y = " + chalked(y));
  shapes.add_span(at(d, 0), at(d, image), kGold, "y' = " + chalked(image));
  shapes.add_dot(at(0, 0), kChalk, "eye");
  shapes.add_dot(at(d, image), kGold, "its image");
  shapes.add_dot(at(z, y), kPointColour, "P", 5.5);

  const WrittenMatrix warp{"As a matrix", {}, {"d|0|0|0", "0|d|0|0", "0|0|d|0", "0|0|1|0"}};
  figure.board.tables = {
      words_table("Similar triangles",
                  {{"y' / d = y / z"},
                   {fmt::format("y' = y d / z = {} × {} / {}", chalked(y), chalked(d), chalked(z))},
                   {"y' = " + chalked(image), kGold}}),
      formulas_of(warp), column_of("P", ahead).in(kPointColour).after("×"), column_of("", warped).after("="),
      column_of("its image", warped / warped.w).by("÷ w")};
  figure.board.tables.back().rows[1][0].colour = kGold;
  return figure;
}

// Two drawings: the inside of the camera, much enlarged, above the scene.
Figure lens_figure(const View& view) {
  constexpr double kMetresPerMillimetre = 0.25, kLensLevel = 10, kSceneHalfHeight = 3;
  const Frame& camera = view.pipeline.camera;
  const auto distance_of = [&](const Box& box) { return glm::dot(camera.origin - box.centre(), camera.w); };
  if (view.projection != Projection::kPerspective || distance_of(kSubject) < 0.2)
    return needs("a perspective view toward the subject");
  const SideView at{camera};
  const double back = distance_of(kTower),
               left = std::min(back - 22, 0.0);  // The scene holds still in a dolly.
  const auto inside = [&](double ahead, double up) {
    return at(left + ahead * kMetresPerMillimetre, kLensLevel + up * kMetresPerMillimetre);
  };
  const double fov = 2 * glm::degrees(std::atan((view.volume.t - view.volume.b) / 2 / view.volume.n));
  const double d = focal_length_from_fov(fov), half = kFrameHeight / 2;

  Figure figure{.framing = at.framing({at(0, -kSceneHalfHeight), at(back + 1, 0), inside(0, half)})};
  Shapes& shapes = figure.in_observer;
  const double spread = std::min(kSceneHalfHeight * d / half, back);
  for (const double side : {-1, 1}) {
    shapes.add_line(inside(0, 0), inside(d, side * half), kGold);
    shapes.add_line(at(0, 0), at(spread, side * spread * half / d), kGold, 1.2);
  }
  shapes.add_arc(inside(0, 0), 0.45 * (inside(d, half) - inside(0, 0)), camera.u, -fov, kGold, "");
  shapes.add_label(inside(0.45 * d, 0.45 * half), kGold, "FOV " + in_degrees(fov));
  shapes.add_line(inside(d, -half), inside(d, half), kCyan, 2.5);
  shapes.add_label(inside(d, 0.8 * half), kCyan, "image, 24 mm");
  shapes.add_span(inside(0, -half - 2), inside(d, -half - 2), kCyan, fmt::format("d = {:.0f} mm", d));
  shapes.add_dot(inside(0, 0), kChalk);
  shapes.add_dot(at(0, 0), kChalk, "eye");
  shapes.add_dashes(at(0, 0), inside(0, 0), kFaint, "the camera, enlarged");

  shapes.add_line(at(left, -camera.origin.y), at(back + 1, -camera.origin.y), kFaint);

  std::vector<Board::Cell> sizes;
  for (const auto& [box, colour, name] :
       {std::tuple{kSubject, kOrange, "subject"}, {kTower, kViolet, "tower"}}) {
    const double distance = distance_of(box), low = box.low.y - camera.origin.y,
                 high = box.high.y - camera.origin.y;
    const auto image = [&](double y) {
      return inside(d + 2.0 * static_cast<double>(sizes.size() + 1),
                    std::clamp(d * y / distance, -half, half));
    };
    shapes.add_line(image(low), image(high), colour, 5);
    shapes.add_line(at(distance, low), at(distance, high), colour, 6);
    shapes.add_label(at(distance, sizes.empty() ? low : high), colour,
                     fmt::format("{}, {} m away", name, chalked(distance, 1)));
    figure.in_camera.add_label(box.centre(), colour, name);
    sizes.push_back({fmt::format("{}: {:.0f} mm × {} m / {} m = {} mm", name, d, chalked(high - low),
                                 chalked(distance, 1), chalked(d * (high - low) / distance, 1)),
                     colour});
  }
  figure.board.tables = {words_table("Field of view", {{"FOV = 2 atan(image / 2d)"},
                                                       {fmt::format("= 2 atan(24 / (2 × {:.0f}))", d), kCyan},
                                                       {"= " + in_degrees(fov), kGold}}),
                         words_table("Height on the image = d × height / distance", sizes).after(" ")};
  return figure;
}

}  // namespace vantage
