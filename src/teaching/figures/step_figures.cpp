// The assignment's nine steps. Lengths are in eye heights, so that the figures suit any map.
#include "teaching/figures/drawing.h"

namespace vantage {
namespace {

/// The camera, and the ground under it.
struct Standpoint {
  Surface surface;
  Frame camera;
  double size = 1;  ///< The eye height.
  double heading = 0;

  [[nodiscard]] const Vec3& eye() const { return camera.origin; }
  [[nodiscard]] Vec3 ground(double ahead = 0, double right = 0) const {
    const Vec2 place = on_map(eye() + size * (ahead * level(heading) + right * level(heading + 90)));
    return at_height(place, surface.height_at(place));
  }
  /// The ground along the heading, or across it.
  [[nodiscard]] std::vector<Vec3> profile(const Vec2& from, const Vec2& to, double lift = 0) const {
    constexpr int kPieces = 48;
    std::vector<Vec3> points;
    for (int each = 0; each <= kPieces; ++each) {
      const Vec2 offset = glm::mix(from, to, static_cast<double>(each) / kPieces);
      points.push_back(ground(offset.x, offset.y) + lift * kWorldUp);
    }
    return points;
  }
  /// Room round the eye, which holds still while the ground goes by.
  [[nodiscard]] Framing framing(const Box& right_up_ahead, double turn, double pitch) const {
    Framing framed{.attitude = {heading + turn, pitch}};
    for (int corner = 0; corner < 8; ++corner) {
      const Vec3 offset = size * right_up_ahead.corner(corner);
      framed.points.push_back(eye() + offset.x * level(heading + 90) + offset.y * kWorldUp +
                              offset.z * level(heading));
    }
    return framed;
  }
};

Figure flat_ground(const Standpoint& at, const View& view) {
  Figure figure{.framing = at.framing({{-0.3, -1.1, -0.4}, {0.3, 1.3, 3.6}}, -72, -14)};
  Shapes& shapes = figure.in_observer;
  const std::array<Vec3, 8> corners =
      corners_of(glm::inverse(view.pipeline.clip_from_world()),
                 {{-1, -1, view.pipeline.near_ndc()}, {1, 1, view.pipeline.far_ndc()}});
  shapes.add_edges(corners, kGold);
  for (int corner = 0; corner < 4; ++corner) shapes.add_line(at.eye(), corners[corner], kFaint, 1);
  shapes.glass.push_back({{corners[0], corners[1], corners[3], corners[2]}, faded(kCyan, 0.4)});
  shapes.glass.push_back({{corners[4], corners[5], corners[7], corners[6]}, faded(kGold, 0.15)});
  shapes.add_label(corners[2], kCyan, "near");
  if (view.volume.f < 6 * at.size) {
    shapes.add_label(corners[7], kGold, "far");
    figure.framing->points.insert(figure.framing->points.end(), corners.begin(), corners.end());
  } else {
    shapes.add_dot(glm::mix(at.eye(), corners[7], 3 * at.size / view.volume.f), kGold, "on to far", 3);
  }
  const Vec3 top = glm::normalize(on_near_plane(view, {0, 1}) - at.eye());
  const double fov = 2 * glm::degrees(std::atan(view.volume.t / view.volume.n));
  shapes.add_arc(at.eye(), 1.7 * at.size * top, at.camera.u, -fov, kOrange, "");
  shapes.add_label(at.eye() + 1.7 * at.size * top, kOrange, "FOV " + in_degrees(fov));
  shapes.add_arrow(at.eye(), at.eye() - 3.2 * at.size * at.camera.w, kChalk, "-z");
  shapes.add_dashes(at.ground(), at.eye(), kChalk, chalked(at.eye().y - at.ground().y) + " m");
  shapes.add_dot(at.eye(), kChalk, "eye");
  shapes.add_label(at.ground(1.2, 1.2), kChalk, "ground, y = " + chalked(at.ground().y));
  const WrittenMatrix written{"Projection, with s = 1 / tan(FOV/2)",
                              {},
                              {"s/aspect|0|0|0", "0|s|0|0", "0|0|-(f+n)/(f-n)|-2fn/(f-n)", "0|0|-1|0"}};
  const bool is_plain = view.projection == Projection::kPerspective && !view.pipeline.reversed_z &&
                        view.volume.l == -view.volume.r && view.volume.b == -view.volume.t;
  figure.board.tables = {
      formulas_of(is_plain ? written : write_out(view, at.surface)[2].matrix),
      matrix_of("", view.pipeline.clip_from_eye).after("="),
      words_table("", {{"n = near = " + chalked(view.volume.n), kCyan},
                       {"f = far = " + chalked(view.volume.f), kGold},
                       {"aspect = width / height"},
                       {"= " + chalked((view.volume.r - view.volume.l) / (view.volume.t - view.volume.b))}})};
  return figure;
}

Figure placed_camera(const Standpoint& at, const View& view) {
  Figure figure{.framing =
                    Framing{{Vec3(1.6 * at.size, 0, 0), Vec3(0, 1.6 * at.size, 0), at.ground()}, {-28, -24}}};
  for (const Vec3& side : {Vec3(1, 0, 1), Vec3(-1, 1, -1), Vec3(-1, 0, 1), Vec3(1, 1, -1)})
    figure.framing->points.push_back(at.eye() + 1.2 * at.size * side);
  Shapes& shapes = figure.in_observer;
  shapes.add_dashes({}, at.eye(), kGold, "the move");
  shapes.add_line(at.ground(), at.eye(), kFaint);
  shapes.add_axes(Mat4(1), 1.6 * at.size, "xyz");
  shapes.add_dot({}, kChalk, "origin");
  add_camera(shapes, at.camera, 0.7 * at.size, "eye " + chalked(at.eye()));
  shapes.add_axes(world_from_frame(at.camera), 1.3 * at.size, "uvw");
  figure.in_camera.add_axes(Mat4(1), 1.6 * at.size, "xyz");
  const WrittenMatrix written = write_out(view, at.surface)[1].matrix;
  figure.board.tables = {with_axis_colours(formulas_of(written)),
                         with_axis_colours(matrix_of("", written.value)).after("so"),
                         column_of("eye", Vec4(at.eye(), 1)).after("×"),
                         column_of("origin", written.value * Vec4(at.eye(), 1)).after("=")};
  return figure;
}

Figure mouse_look(const Standpoint& at) {
  const Attitude gaze = attitude_of(at.camera);
  Figure figure{.framing = Framing{{at.ground()}, {-55, -28}}};
  for (int side = 0; side < 360; side += 30)
    figure.framing->points.push_back(at.eye() + at.size * (1.7 * level(side) + 0.3 * kWorldUp));
  Shapes& shapes = figure.in_observer;
  const double reach = 1.8 * at.size;
  shapes.add_line(at.ground(), at.eye(), kFaint);
  shapes.add_dashes(at.eye(), at.eye() + reach * level(0), kChalk);
  shapes.add_label(at.eye() + reach * level(0), kChalk, "north, -z");
  shapes.add_dashes(at.eye(), at.eye() + reach * level(gaze.heading), kGold);
  shapes.add_label(at.eye() + reach * level(gaze.heading), kGold, "level");
  shapes.add_arc(at.eye(), 0.7 * reach * level(0), kWorldUp, -signed_angle(gaze.heading), kGold, "heading");
  shapes.add_arc(at.eye(), 0.8 * reach * level(gaze.heading), level(gaze.heading + 90), gaze.pitch, kViolet,
                 "tilt");
  shapes.add_arrow(at.eye(), at.eye() - reach * at.camera.w, kChalk, "gaze, -w");
  add_camera(shapes, at.camera, 0.45 * at.size, "eye");
  shapes.add_axes(world_from_frame(at.camera), at.size, "uvw");
  figure.board.tables = {words_table("The mouse sets", {{"heading h = " + in_degrees(gaze.heading), kGold},
                                                        {"tilt t = " + in_degrees(gaze.pitch), kViolet},
                                                        {"u = (cos h, 0, sin h)", kAxisColours[0]},
                                                        {"w.y = -sin t", kAxisColours[2]}}),
                         column_of("u", at.camera.u).in(kAxisColours[0]).after("so"),
                         column_of("v", at.camera.v).in(kAxisColours[1]),
                         column_of("w", at.camera.w).in(kAxisColours[2]),
                         with_axis_colours(matrix_of("View", view_matrix(at.camera))).after("so")};
  return figure;
}

Figure mouse_drive(const Standpoint& at, const Stage& stage) {
  const bool is_moving = std::abs(stage.camera.velocity.z) > 1e-3 * stage.rules().speed;
  const double speed = is_moving ? stage.camera.velocity.z : stage.rules().speed;
  const Vec3 step = speed * level(at.heading);
  Figure figure{.framing = at.framing({{-0.3, -1.1, -0.3}, {0.3, 0.3, 1.35 * stage.rules().speed / at.size}},
                                      -58, -24)};
  Shapes& shapes = figure.in_observer;
  add_camera(shapes, at.camera, 0.3 * at.size, "eye");
  shapes.add_line(at.ground(), at.eye(), kFaint);
  shapes.add_arrow(at.eye(), at.eye() + step, kGold, "eye, 1 s later");
  shapes.add_label(at.eye() + step / 2.0, kGold, "speed × time");
  shapes.add_line(at.ground(), at.ground() + step, kChalk);
  for (int frame = 0; frame <= 3; ++frame)
    shapes.add_dot(at.ground() + step * (frame / 3.0), kOrange, frame == 2 ? "3 long frames" : "", 7);
  for (int frame = 0; frame <= 10; ++frame)
    shapes.add_dot(at.ground() + step * (frame / 10.0), kCyan, frame == 1 ? "10 short frames" : "", 3);
  shapes.add_line(at.ground() + step, at.eye() + step, kFaint);
  figure.board.tables = {
      column_of("eye", at.eye()),
      words_table(is_moving ? "speed" : "top speed", {{chalked(speed) + " m/s", kGold}}).after("+"),
      words_table("time", {{"10 × 1/10 s", kCyan}, {"or 3 × 1/3 s", kOrange}}).after("×"),
      column_of(fmt::format("heading {:.0f}°", at.heading), level(at.heading)).after("×"),
      column_of("1 s later", at.eye() + step).in(kGold).after("=")};
  return figure;
}

/// From 0 to 1, as the texture holds it.
double texel_value(const Stage& stage, double sample_value) {
  return (sample_value - stage.map->values.low) / std::max(stage.map->values.span(), 1e-9);
}

/// Such as "0.46 × 0.3": from a texel's value to metres.
std::string height_sum(const Stage& stage, double value) {
  const MapScale scale = stage.surface().scale();
  const double low = scale.y_of(stage.map->values.low), span = scale.y_of(stage.map->values.high) - low;
  return fmt::format("{}{} × {}", low == 0 ? "" : chalked(low) + " + ", chalked(value, 3), chalked(span));
}

Figure displaced_ground(const Standpoint& at, const Stage& stage) {
  constexpr int kReach = 4, kStride = 3;
  const Surface& surface = at.surface;
  Figure figure{.framing = at.framing({{-1.4, -1, 2}, {1.4, 0, 2}}, -20, -7)};
  figure.framing->points.push_back(at.eye());
  Shapes& shapes = figure.in_observer;
  const Vec2 aside = glm::abs(heading_direction(at.heading + 90));
  const Int2 along = aside.x > aside.y ? Int2(1, 0) : Int2(0, 1);
  const Int2 middle = glm::round(surface.sample_at(surface.clamp(on_map(at.ground(2)))));
  const auto sample = [&](int each) {
    return glm::clamp(middle + each * kStride * along, Int2(0), surface.field().size() - 1);
  };
  const auto flat = [&](int each) { return surface.point_of(sample(each), stage.map->values.low); };
  std::vector<Vec3> lifted;
  for (int each = -kReach; each <= kReach; ++each) {
    lifted.push_back(surface.sample_point(sample(each)));
    shapes.add_arrow(flat(each), lifted.back(), each == 0 ? kPointColour : kGold);
    shapes.add_dot(flat(each), kCyan, each == 2 ? "a row of the flat mesh, y = " + chalked(flat(0).y) : "",
                   3);
  }
  shapes.add_line(flat(-kReach), flat(kReach), kCyan, 2);
  shapes.add_dot(lifted[kReach], kPointColour, "a vertex, lifted to " + chalked(lifted[kReach].y));
  figure.in_camera.add_dot(lifted[kReach], kPointColour, "that vertex");
  add_camera(shapes, at.camera, 0.3 * at.size, "eye, y = " + chalked(at.eye().y));
  const double value = texel_value(stage, surface.field().clamped(sample(0)));
  figure.board = {
      {words_table("On the GPU, for each vertex",
                   {{fmt::format("The one at texel {} reads {}", chalked(Vec2(sample(0))), chalked(value, 3)),
                     kPointColour},
                    {fmt::format("y = {} = {}", height_sum(stage, value), chalked(lifted[kReach].y, 3))}})},
      sample(0)};
  return figure;
}

Figure height_underfoot(const Standpoint& at, const Stage& stage) {
  constexpr int kReach = 2;  // Cells to each side.
  const Surface& surface = at.surface;
  Figure figure{.framing = Framing{{at.ground(-0.3), at.ground(0.3), at.ground(0, 0.3), at.ground(0, -0.3),
                                    at.eye() + 0.1 * at.size * kWorldUp},
                                   {-15, -52}}};
  Shapes& shapes = figure.in_observer;
  const Vec2 texel = surface.sample_at(surface.clamp(on_map(at.eye())));
  const Int2 cell = glm::min(Int2(texel), surface.field().size() - 2);
  const auto vertex = [&](int east, int south) {
    return surface.sample_point(glm::clamp(cell + Int2(east, south), Int2(0), surface.field().size() - 1));
  };
  for (int south = -kReach; south <= kReach; ++south) {
    for (int east = -kReach; east <= kReach; ++east) {
      const Vec3 first = vertex(east, south), last = vertex(east + 1, south + 1);
      shapes.add_path({first, vertex(east + 1, south), last, vertex(east, south + 1), first, last},
                      {1, 1, 1, 0.22}, 1);
    }
  }
  const Vec2 within = texel - Vec2(cell);
  const Vec3 third = within.x >= within.y ? vertex(1, 0) : vertex(0, 1);
  const Vec3 above = 0.004 * at.size * kWorldUp;
  add_triangle(shapes, {vertex(0, 0) + above, third + above, vertex(1, 1) + above}, faded(kGold, 0.7));
  shapes.add_path({vertex(0, 0), third, vertex(1, 1), vertex(0, 0)}, kGold);
  shapes.add_label(vertex(1, 1), kGold, "the triangle");
  shapes.add_dashes(at.eye(), at.ground(), kChalk);
  shapes.add_dot(at.ground(), kPointColour, "height " + chalked(at.ground().y, 3), 3.5);
  add_camera(shapes, at.camera, 0.12 * at.size, "eye, y = " + chalked(at.eye().y));
  figure.board = height_board(stage);
  return figure;
}

Figure following_height(const Standpoint& at, const Stage& stage) {
  Figure figure{.framing = at.framing({{0, -1.7, -2}, {0, 0.6, 2.6}}, -90, -10)};
  Shapes& shapes = figure.in_observer;
  const Vec3 base = at_height(on_map(at.eye()), 0);
  const double above = at.eye().y - at.ground().y;
  shapes.add_path(at.profile({-3, 0}, {3.5, 0}), kOrange);
  shapes.add_label(at.ground(-1.6), kOrange, "ground");
  shapes.add_path(at.profile({-3, 0}, {3.5, 0}, at.size), kCyan, 1.5);
  shapes.add_label(at.ground(-1.6) + at.size * kWorldUp, kCyan, "the eye's path");
  shapes.add_dashes(base - 3 * at.size * level(at.heading), base + 3.5 * at.size * level(at.heading), kChalk);
  shapes.add_label(base + 2 * at.size * level(at.heading), kChalk, "y = 0");
  shapes.add_span(base, at.ground(), kPointColour, "height " + chalked(at.ground().y));
  shapes.add_span(at.ground(), at.eye(), kGold, chalked(above));
  shapes.add_arrow(at.eye(), at.eye() - 1.8 * at.size * at.camera.w, kChalk, "gaze");
  add_camera(shapes, at.camera, 0.35 * at.size, "eye");
  figure.board = height_board(stage);
  figure.board.tables.front().rows.back() = {{fmt::format("eye.y = {} + {} = {}", chalked(at.ground().y, 3),
                                                          chalked(above, 3), chalked(at.eye().y, 3)),
                                              kGold}};
  return figure;
}

Figure following_slope(const Standpoint& at) {
  constexpr double kMiddle = 0.5, kReach = 0.75;  // Where the real camera reads the slope, at rest.
  Figure figure{.framing = at.framing({{0, -1.5, -0.8}, {0, 0.7, 2.1}}, -90, -10)};
  Shapes& shapes = figure.in_observer;
  const Vec3 behind = at.ground(kMiddle - kReach), ahead = at.ground(kMiddle + kReach);
  const double rise = ahead.y - behind.y, run = 2 * kReach * at.size;
  const Vec3 corner = rise > 0 ? ahead - rise * kWorldUp : behind + rise * kWorldUp;
  const double pitch = attitude_of(at.camera).pitch;
  shapes.add_path(at.profile({-3, 0}, {3.5, 0}), kOrange, 1.5);
  shapes.add_span(rise > 0 ? behind : ahead, corner, kCyan, "run");
  shapes.add_span(corner, rise > 0 ? ahead : behind, kPointColour, "rise");
  shapes.add_line(behind, ahead, kGold, 2.5);
  shapes.add_dot(behind, kGold, "behind");
  shapes.add_dot(ahead, kGold, "ahead");
  shapes.add_line(at.ground(), at.eye(), kFaint);
  shapes.add_dashes(at.eye(), at.eye() + 2 * at.size * level(at.heading), kChalk);
  shapes.add_arc(at.eye(), 1.4 * at.size * level(at.heading), level(at.heading + 90), pitch, kViolet,
                 "pitch");
  shapes.add_arrow(at.eye(), at.eye() - 2 * at.size * at.camera.w, kGold, "gaze");
  add_camera(shapes, at.camera, 0.35 * at.size, "eye");
  figure.board.tables = {
      words_table("Two heights",
                  {{"ahead = " + chalked(ahead.y, 3), kGold}, {"behind = " + chalked(behind.y, 3), kGold}}),
      words_table("The slope", {{"rise = " + chalked(rise, 3), kPointColour},
                                {"run = " + chalked(run), kCyan},
                                {"rise / run = " + chalked(rise / run, 3)}})
          .after("so"),
      words_table("Its angle", {{fmt::format("atan({}) = {}", chalked(rise / run, 3),
                                             in_degrees(glm::degrees(std::atan2(rise, run))))},
                                {"averaged: pitch = " + in_degrees(pitch), kViolet}})
          .after("so")};
  return figure;
}

Figure following_normal(const Standpoint& at, const Stage& stage) {
  Figure figure{.framing = at.framing({{-1.5, -1.3, 0}, {1.5, 1.1, 0}}, 0, -10)};
  Shapes& shapes = figure.in_observer;
  const Vec3 normal = glm::normalize(stage.camera.vehicle.suspension.normal);
  const Vec3 right = level(at.heading + 90);
  const double sine = glm::dot(normal, right);
  shapes.add_path(at.profile({0, -2.5}, {0, 2.5}), kOrange);
  shapes.add_label(at.ground(0, -1.3), kOrange, "side slope");
  shapes.add_arrow(at.ground(), at.ground() + 0.7 * at.size * normal, kGold, "normal");
  shapes.add_dashes(at.eye(), at.eye() + 1.1 * at.size * kWorldUp, kChalk);
  shapes.add_dot(at.eye() + 1.1 * at.size * kWorldUp, kChalk, "vertical", 2.5);
  shapes.add_arrow(at.eye(), at.eye() + 1.2 * at.size * right, kCyan, "right (level)");
  shapes.add_arc(at.eye(), 0.75 * at.size * kWorldUp, level(at.heading), attitude_of(at.camera).roll, kViolet,
                 "roll");
  shapes.add_arrow(at.eye(), at.eye() + 1.1 * at.size * at.camera.v, kAxisColours[1], "up vector, v");
  add_camera(shapes, at.camera, 0.4 * at.size, "eye");
  figure.board.tables = {column_of("normal", normal).in(kGold),
                         column_of("right", right).in(kCyan).after("dot"),
                         words_table("", {{"sin(roll) = " + chalked(sine, 3)},
                                          {"roll = " + in_degrees(glm::degrees(std::asin(sine))), kViolet}})
                             .after("="),
                         column_of("up vector, v", at.camera.v).in(kAxisColours[1]).after("so")};
  return figure;
}

}  // namespace

Board height_board(const Stage& stage) {
  const Surface surface = stage.surface();
  const Vec3& eye = stage.camera.frame.origin;
  const Vec2 place = surface.clamp(on_map(eye));
  const Vec2 texel = glm::clamp(surface.sample_at(place), Vec2(0), Vec2(surface.field().size() - 1));
  const double value =
      texel_value(stage, Surface(surface.terrain(), {surface.scale().cell}).height_at(place));
  return {{words_table("On the CPU, under the camera",
                       {{fmt::format("x, z = {} is texel {}", chalked(place), chalked(texel, 1))},
                        {"Across the triangle, the texture reads " + chalked(value, 3), kGold},
                        {fmt::format("The height is {} = {}", height_sum(stage, value),
                                     chalked(surface.height_at(place), 3)),
                         kPointColour},
                        {"eye.y = " + chalked(eye.y, 3)}})},
          texel};
}

// It shows the last thing that the scene has switched on, so it also follows the Follow boxes.
Figure step_figure(const Stage& stage, const View& view) {
  const Teaching& teaching = stage.scene.teaching;
  const CameraRules rules = stage.rules();
  const Standpoint standpoint{stage.surface(), stage.camera.frame, rules.eye_height,
                              stage.camera.attitude.heading};
  if (!teaching.view_matrix)
    return view.pipeline.is_parallel() ? needs("a perspective view") : flat_ground(standpoint, view);
  if (!teaching.mouse_look) return placed_camera(standpoint, view);
  if (!teaching.mouse_drive) return mouse_look(standpoint);
  if (standpoint.surface.bounds().size().y == 0) return mouse_drive(standpoint, stage);
  if (!teaching.height_readout) return displaced_ground(standpoint, stage);
  if (!rules.following.height || !stage.is_driving()) return height_underfoot(standpoint, stage);
  Figure figure = rules.following.roll    ? following_normal(standpoint, stage)
                  : rules.following.pitch ? following_slope(standpoint)
                                          : following_height(standpoint, stage);
  add_horizon(figure.in_camera, view);
  return figure;
}

}  // namespace vantage
