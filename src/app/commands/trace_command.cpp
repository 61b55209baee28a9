#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/setup.h"
#include "teaching/trace_report.h"

namespace vantage {
namespace {

Vec3 ground_under(const Vec2& pixel, const View& view, const Surface& surface) {
  if (pixel != glm::clamp(pixel, Vec2(0), Vec2(view.image_size - 1))) {
    throw UsageError(fmt::format("--pixel must be in the image, from 0,0 to {},{}", view.image_size.x - 1,
                                 view.image_size.y - 1));
  }
  const std::optional<Vec3> ground =
      pick(view, surface, flip_y(pixel + 0.5, view.image_size.y), PickTarget::kGround);
  if (ground) return *ground;
  throw std::runtime_error(
      fmt::format("no ground is drawn at pixel {},{}; choose one that shows the map", pixel.x, pixel.y));
}

Json trace_as_json(const Trace& trace, const View& view, const Surface& surface) {
  Json planes;
  for (std::size_t each = 0; each < trace.within.size(); ++each)
    planes[kClipPlaneNames[each]] = trace.within[each];
  const std::optional<Int2> pixel = pixel_of(trace, view);
  return {{"model", to_json(model_point(surface, trace.world))},
          {"world", to_json(trace.world)},
          {"eye", to_json(trace.eye)},
          {"clip", view.wide_angle ? Json() : to_json(trace.clip)},
          {"ndc", to_json(trace.ndc)},
          {"window", to_json(trace.window)},
          {"pixel", pixel ? Json{pixel->x, pixel->y} : Json()},
          {"inside", trace.inside()},
          {"planes", planes},
          {"note", explain(trace, view)},
          {"view", to_json(view.pipeline.eye_from_world())},
          {"projection", view.wide_angle ? Json() : to_json(view.pipeline.clip_from_eye)},
          {"viewport", to_json(view.pipeline.window_from_ndc())}};
}

template <int Length>
void print_row(std::string_view name, const glm::vec<Length, double>& values) {
  fmt::print("{:<11}", name);
  for (int each = 0; each < Length; ++each)
    fmt::print("{:>15.8g}", std::abs(values[each]) < 1e-13 ? 0 : values[each]);
  fmt::print("\n");
}

void print_matrix(std::string_view name, const Mat4& matrix) {
  fmt::print("\n");
  for (int row = 0; row < 4; ++row) print_row(row == 0 ? name : "", glm::transpose(matrix)[row]);
}

void print_table(const Trace& trace, const View& view, const Surface& surface) {
  print_row("model", model_point(surface, trace.world));
  print_row("world", trace.world);
  print_row("eye", trace.eye);
  if (!view.wide_angle) {
    print_row("clip", trace.clip);
    for (std::size_t each = 0; each < trace.within.size(); ++each) {
      fmt::print("  {:<9}{:>15}{:>15}\n", kClipPlaneNames[each],
                 plane_test_text(each, view.pipeline.reversed_z), trace.within[each] ? "yes" : "no");
    }
  }
  if (trace.ndc) print_row("NDC", *trace.ndc);
  if (trace.window) print_row("window", *trace.window);
  if (const std::optional<Int2> pixel = pixel_of(trace, view)) print_row("pixel", Vec2(*pixel));
  fmt::print("{}\n", explain(trace, view));
  print_matrix("view", view.pipeline.eye_from_world());
  if (!view.wide_angle) print_matrix("projection", view.pipeline.clip_from_eye);
}

}  // namespace

void trace_command(const Options& options) {
  const Scene scene = scene_from(options, open_files(options));
  if (options.pixel ? options.gives("point") : !scene.teaching.point)
    throw UsageError("trace needs one of --point X,Y,Z and --pixel X,Y");
  const Stage stage = load_stage(scene, options);
  const View view = stage.view(scene.picture.size);
  const Trace trace =
      view.trace(options.pixel ? ground_under(*options.pixel, view, stage.surface()) : *scene.teaching.point);
  if (options.json) {
    print_json(trace_as_json(trace, view, stage.surface()));
  } else {
    print_table(trace, view, stage.surface());
  }
}

}  // namespace vantage
