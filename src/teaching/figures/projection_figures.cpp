#include "teaching/figures/drawing.h"
#include "teaching/props.h"
#include "teaching/warp.h"
#include "viewing/factors.h"

namespace vantage {
namespace {

/// Where the observer's warp shows a world point.
Vec3 warped_to(const Vec3& world, const View& view, double warp) {
  const Frame& camera = view.pipeline.camera;
  const Vec4 shown =
      world_from_frame(camera) * warp_matrix(view, warp) * view_matrix(camera) * Vec4(world, 1);
  return shown / shown.w;
}

Board::Table with_shear_marked(Board::Table table) {
  table.rows[0][2].colour = table.rows[1][2].colour = kOrange;
  return table;
}

}  // namespace

Figure cube_figure(const View& view, double factors) {
  if (view.projection != Projection::kOrthographic) return needs("an orthographic projection");
  const auto [l, r, b, t, n, f] = view.volume;
  const auto [reflect, scale, translate] = factor_orthographic(view.volume);
  const std::array stops{Mat4(1), translate, scale * translate, reflect * scale * translate};
  const auto before = std::min<std::size_t>(static_cast<std::size_t>(factors), 2);
  const double share = factors - static_cast<double>(before);
  const Mat4 applied = (1 - share) * stops[before] + share * stops[before + 1];
  const Box box{{l, b, -n}, {r, t, -f}}, cube{Vec3(-1), Vec3(1)};
  const std::array<Vec3, 8> corners = corners_of(applied, box), target = corners_of(Mat4(1), cube);

  Figure figure{.framing = Framing{{corners.begin(), corners.end()}, {-58, -20}, false, false}};
  figure.framing->points.insert(figure.framing->points.end(), target.begin(), target.end());
  Shapes& shapes = figure.in_observer;
  shapes.add_edges(target, faded(kChalk, 0.7), 1.2);
  shapes.add_label(target[4], kChalk, "the cube, -1 to 1");
  shapes.add_axes(Mat4(1), 1.7, "xyz");
  shapes.glass.push_back({{corners[0], corners[1], corners[3], corners[2]}, faded(kCyan, 0.35)});
  shapes.glass.push_back({{corners[4], corners[5], corners[7], corners[6]}, faded(kGold, 0.25)});
  shapes.add_edges(corners, kGold, 2);
  shapes.add_dot(corners[0], kCyan,
                 fmt::format("near: {}{}", factors == 0 ? "(l, b, -n) = " : "", chalked(corners[0])));
  shapes.add_dot(corners[7], kGold,
                 fmt::format("far: {}{}", factors == 0 ? "(r, t, -f) = " : "", chalked(corners[7])));
  if (factors == 0) {
    shapes.add_label((corners[2] + corners[6]) / 2.0, kGold, "the view's box");
    shapes.add_dot({}, kChalk, "eye");
  }

  // Before the first factor, the board shows all three at once.
  const auto done = static_cast<std::size_t>(std::ceil(factors));
  const PipelineStep step = write_orthographic(view.volume);
  WrittenMatrix matrix = done == 0 ? step.matrix : step.products.front().factors[3 - done];
  matrix.name = std::array{"Flip × Scale × Translate", "Translate", "Scale", "Flip"}[done];
  const Vec4 corner = stops[done == 0 ? 0 : done - 1] * Vec4(box.high, 1);
  figure.board.tables = {formulas_of(matrix), matrix_of("", matrix.value).after("so"),
                         column_of("far", corner).in(kGold).after("×"),
                         column_of("", matrix.value * corner).in(kGold).after("=")};
  return figure;
}

Figure tracks_figure(const Stage& stage, const View& view) {
  const Vec4 north(0, 0, -1, 0);
  const Vec3& eye = view.pipeline.camera.origin;
  Figure figure{.follows_warp = true};
  Shapes& shapes = figure.in_camera;
  const double cut = eye.z - view.volume.f;
  for (const double x : {-1, 1})
    shapes.lines.push_back({{x, -1, cut, 1}, north, kGold, 2, Shapes::Stroke::kDashed});
  shapes.marks.push_back({north, kGold, 5, "vanishing point"});
  shapes.add_dot(on_near_plane(view, {-1, 1}), kCyan, "the window's corner, l, t");
  shapes.add_label({-1, -1, cut}, kGold, "far cuts the rails");

  const double warp = stage.scene.teaching.warp;
  const auto name = [&](const Vec3& point, const char* words) {
    if (warp > 0 && view.trace(point).inside())
      figure.in_observer.add_dot(warped_to(point, view, warp), kGold, words, 3);
  };
  name({-1, -1, -1.4}, "rail");
  name({-0.4, -1.05, -2.5}, "sleeper");

  const Trace trace = view.trace(stage.scene.teaching.point.value_or(Vec3(1, -1, -2)));
  figure.board.tables = {
      formulas_of(write_out(view, stage.surface())[2].matrix),
      matrix_of("", view.pipeline.clip_from_eye).after("so"),
      column_of("P", Vec4(trace.eye, 1)).in(kPointColour).after("×"),
      column_of("clip", trace.clip).after("="),
      (trace.ndc ? column_of("NDC", *trace.ndc) : words_table("NDC", {{"none"}})).in(kPointColour).by("÷ w")};
  if (!trace.inside()) figure.board.tables.back().rows.push_back({{"clipped", kOrange}});
  return figure;
}

Figure vanishing_figure(const View& view) {
  Figure figure;
  if (!view.wide_angle) add_horizon(figure.in_camera, view);
  const Slant slant = slant_of(view.projection);
  const std::array edges{Vec3(0, 0, 1), Vec3(-1, 1, 1), Vec3(1, 0, 0)};  // The middle of one along each axis.
  for (int axis = 0; axis < 3; ++axis) {
    if (!view.pipeline.is_parallel() && std::abs(view.pipeline.camera.w[axis]) > 1e-6) continue;
    const bool is_slanted = slant.slide != 0 && std::abs(view.pipeline.camera.w[axis]) > 1 - 1e-9;
    figure.in_camera.add_label(edges[axis], kAxisColours[axis],
                               is_slanted ? fmt::format("z: at {}, {} length", in_degrees(slant.degrees),
                                                        slant.slide == 1 ? "full" : "half")
                                          : fmt::format("{} stays parallel", "xyz"[axis]));
  }
  return figure;
}

Figure gaze_figure(const Stage& stage, const View& view) {
  if (view.projection != Projection::kPerspective) return needs("a perspective view");
  const Frame& camera = view.pipeline.camera;
  const double warp = stage.scene.teaching.warp;
  const auto [l, r, b, t, n, f] = view.volume;
  const auto window = [&](double x, double y) { return warped_to(on_near_plane(view, {x, y}), view, warp); };
  const Vec3 on_axis = camera.origin - n * camera.w;
  const Vec3 middle = window(0, 0);

  Figure figure{.follows_warp = warp_stop(warp) <= 3};
  const auto beyond = [&](const Vec3& point) { return glm::mix(camera.origin, point, 2.2); };
  figure.framing = {.points = {camera.origin + 0.3 * n * camera.w, beyond(on_axis), beyond(middle),
                               window(-1, -1), window(1, -1), window(-1, 1), window(1, 1)},
                    .attitude = {attitude_of(camera).heading - 60, -14}};
  Shapes& shapes = figure.in_observer;
  const std::array rim{window(-1, -1), window(1, -1), window(1, 1), window(-1, 1)};
  shapes.glass.push_back({rim, faded(kCyan, 0.25)});
  for (const Vec3& corner : rim)
    shapes.add_line(camera.origin, glm::mix(camera.origin, corner, f / n), kGold, 1.2);
  shapes.add_label(glm::mix(camera.origin, rim[2], 1.3), kGold, "frustum");
  shapes.add_dot(camera.origin, kChalk, "eye");
  shapes.add_arrow(camera.origin, beyond(on_axis), kChalk, "gaze");
  shapes.add_dashes(camera.origin, beyond(middle), kOrange);
  shapes.add_dot(on_axis, kChalk, "", 3);
  shapes.add_dot(middle, kOrange, "middle of the window", 5);
  shapes.add_path({rim[0], rim[1], rim[2], rim[3], rim[0]}, kCyan);
  if (warp == 0) {
    for (const auto& [side, name, value] :
         {std::tuple{Vec2(-1, 0), 'l', l}, {Vec2(1, 0), 'r', r}, {Vec2(0, -1), 'b', b}, {Vec2(0, 1), 't', t}})
      shapes.add_label(window(side.x, side.y), kCyan, fmt::format("{} = {}", name, chalked(value)));
  }
  add_horizon(figure.in_camera, view);
  figure.in_camera.add_dot(on_axis, kChalk, "gaze", 5);
  figure.in_camera.add_dot(on_near_plane(view, {0, 0}), kOrange, "middle of the window", 5);

  const PipelineStep step = write_out(view, stage.surface())[2];
  const WrittenMatrix& shown = warp > 0 ? step.products.front().factors.back() : step.matrix;
  const Vec4 in_eye((l + r) / 2, (b + t) / 2, -n, 1);
  figure.board.tables = {with_shear_marked(formulas_of(shown)),
                         with_shear_marked(matrix_of("", shown.value)).after("so"),
                         column_of("middle", in_eye).in(kOrange).after("×"),
                         column_of("on the axis", shown.value * in_eye).after("=")};
  return figure;
}

}  // namespace vantage
