#include "teaching/figures/drawing.h"

namespace vantage {
namespace {

/// One way of turning a mouse position into a ray.
struct Unprojection {
  const char* name;
  Vec2 window;  ///< Counted from the picture's own corner.
  Vec4 colour;
};

void add_ray(Figure& figure, const Unprojection& way, const Vec2& mouse, const View& view,
             const Surface& surface) {
  const Viewport& viewport = view.pipeline.viewport;
  const Vec2 window = way.window + Vec2(viewport.x, viewport.y);
  const Ray sight = view.sight_through(window);
  const std::optional<Vec3> hit = pick(view, surface, window, PickTarget::kGround);
  figure.in_observer.add_arrow(view.pipeline.camera.origin, hit.value_or(sight.at(1)), way.colour, way.name);
  figure.in_observer.add_dot(sight.origin, way.colour, "", 3.5);
  figure.board.tables.front().rows.push_back({{way.name, way.colour},
                                              {chalked(mouse, 0), way.colour},
                                              {chalked(way.window, 0), way.colour},
                                              {chalked(viewport.ndc_at(window)), way.colour},
                                              {hit ? chalked(*hit, 1) : "nothing", way.colour}});
}

}  // namespace

Figure viewport_figure(const Stage& stage, const View& view) {
  const Pipeline& pipeline = view.pipeline;
  const Viewport& viewport = pipeline.viewport;
  const Vec2 corner(viewport.x, viewport.y);
  Figure figure;
  Shapes& shapes = figure.in_camera;
  shapes.add_dot(on_near_plane(view, Vec2(-1)), kGold, "NDC (-1, -1) is pixel " + chalked(corner));
  shapes.add_dot(on_near_plane(view, Vec2(1)), kGold,
                 "NDC (1, 1) is pixel " + chalked(corner + viewport.size()));
  shapes.add_label(on_near_plane(view, {0.4, -1}), kCyan, fmt::format("W = {}", viewport.width));
  shapes.add_label(on_near_plane(view, {1, -0.3}), kCyan, fmt::format("H = {}", viewport.height));
  const Vec3 centre = on_near_plane(view, {0, 0});
  const double radius = glm::distance(centre, on_near_plane(view, {0, 0.45}));
  shapes.add_arc(centre, radius * pipeline.camera.u, pipeline.camera.w, 360, kChalk, "a circle");

  const WrittenMatrix matrix = write_out(view, stage.surface())[3].matrix;
  const double aspect = (view.volume.r - view.volume.l) / (view.volume.t - view.volume.b);
  const bool agrees = view.wide_angle || chalked(aspect) == chalked(viewport.aspect());
  figure.board.tables = {
      formulas_of(matrix), matrix_of("", matrix.value).after("="),
      words_table("Aspect",
                  {{"W / H = " + chalked(viewport.aspect()), kCyan},
                   {"projection: " + chalked(view.wide_angle ? view.wide_angle->aspect : aspect)},
                   agrees ? Board::Cell{"The same."} : Board::Cell{"So it is stretched.", kOrange}})};
  return figure;
}

// The picture stands for a whole window, and the mouse is taken to be on P.
Figure ray_figure(const Stage& stage, const View& view) {
  const std::optional<Vec3>& point = stage.scene.teaching.point;
  const Trace trace = view.trace(point.value_or(Vec3(0)));
  if (!point || !trace.inside() || !trace.window || view.projection != Projection::kPerspective)
    return needs("a perspective view, and a click on the ground in it");
  const Viewport& viewport = view.pipeline.viewport;
  const Frame& camera = view.pipeline.camera;
  const Vec2 window = Vec2(*trace.window) - Vec2(viewport.x, viewport.y);
  const Vec2 mouse = flip_y(window, viewport.height);
  const Vec2 ndc = viewport.ndc_at(*trace.window);
  const Surface surface = stage.surface();

  Figure figure;
  Shapes& seen = figure.in_camera;
  const auto at = [&](double x, double y) { return on_near_plane(view, {x, y}); };
  const double aside = ndc.x > 0 ? -0.85 : 0.85;
  seen.add_line(at(ndc.x, ndc.y), at(aside, ndc.y), kFaint, 1.2);
  seen.add_arrow(at(aside, 1), at(aside, ndc.y), kGold);
  seen.add_label(at(aside, (1 + ndc.y) / 2), kGold, "mouse y = " + chalked(mouse.y, 0));
  seen.add_arrow(at(aside, -1), at(aside, ndc.y), kCyan);
  seen.add_label(at(aside, (ndc.y - 1) / 2), kCyan, "window y = " + chalked(window.y, 0));
  seen.add_dot(at(ndc.x, -ndc.y), kOrange, "without the flip");

  const std::vector<Vec3> rim{at(-1, -1), at(1, -1), at(1, 1), at(-1, 1), at(-1, -1)};
  figure.framing = {rim, {attitude_of(camera).heading - 68, -20}};
  figure.framing->points.push_back(camera.origin);
  for (const double share : {0.05, 0.85}) {
    const Vec2 probe = Vec2(viewport.x, viewport.y) + viewport.size() * Vec2(0.5, share);
    figure.framing->points.push_back(pick(view, surface, probe, PickTarget::kGround).value_or(*point));
  }
  figure.in_observer.glass.push_back({{rim[0], rim[1], rim[2], rim[3]}, faded(kCyan, 0.3)});
  figure.in_observer.add_path(rim, kCyan);
  figure.in_observer.add_label(rim[3], kCyan, "the picture");
  figure.in_observer.add_dot(camera.origin, kChalk, "eye");
  figure.in_observer.add_dot(*point, kPointColour, "P");
  figure.board.tables = {
      {Board::Kind::kGrid,
       {fmt::format("The flip: window y = height - mouse y = {} - {}", viewport.height, chalked(mouse.y, 0))},
       {{{""}, {"mouse"}, {"window"}, {"NDC"}, {"the ray hits"}}}}};
  add_ray(figure, {"without the flip", mouse, kOrange}, mouse, view, surface);
  add_ray(figure, {"with the flip", window, kPointColour}, mouse, view, surface);
  return figure;
}

// The ground's shader draws a line at each power of two. These are their labels.
Figure depths_figure(const Stage& stage, const View& view) {
  const Frame& camera = view.pipeline.camera;
  const Surface surface = stage.surface();
  const Vec3 ahead = level(attitude_of(camera).heading);
  const double height = camera.origin.y - surface.height_at(on_map(camera.origin));
  Figure figure;
  if (view.projection != Projection::kPerspective || std::abs(camera.w.y) > 0.9) return figure;
  for (const double distance : {2.0, 4.0, 8.0}) {
    const double level_distance = (distance + height * -camera.w.y) / glm::dot(ahead, -camera.w);
    const Vec2 place = on_map(camera.origin + level_distance * ahead +
                              0.8 * distance * view.volume.l / view.volume.n * camera.u);
    const Trace trace = view.trace(at_height(place, surface.height_at(place)));
    if (trace.inside() && trace.window && std::abs(trace.eye.z + distance) < 0.01 * distance)
      figure.in_camera.add_dot(trace.world, kOrange,
                               fmt::format("{:g} m ahead: depth {}", distance, chalked(trace.window->z, 3)),
                               3);
  }
  const Trace trace = view.trace(stage.scene.teaching.point.value_or(camera.origin));
  if (trace.inside() && trace.window && trace.ndc) {
    figure.in_camera.add_label(trace.world, kPointColour,
                               fmt::format("P is {} m ahead: NDC z {}, depth {}", chalked(-trace.eye.z),
                                           chalked(trace.ndc->z, 5), chalked(trace.window->z, 5)));
  }
  return figure;
}

}  // namespace vantage
