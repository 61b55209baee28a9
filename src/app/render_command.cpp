#include "app/commands.h"
#include "app/studio.h"
#include "io/files.h"
#include "io/scene_files.h"
#include "ui/gui.h"

namespace vantage {
namespace {

Picture with_panels(Studio& studio, const Options& options, const Shot& shot, const DrawCounts& counts) {
  constexpr int kLayoutFrames = 4;  // Panels find their size over their first frames.
  const Framebuffer screen({.size = shot.view.image_size, .depth = GL_NONE});
  Workbench bench{
      .stage = studio.stage, .driver = studio.driver, .counts = counts, .lod_error = shot.lod_error()};
  bench.show(shot);
  if (options.lesson != nullptr) {
    bench.open_lesson(*options.lesson, options.lesson_part - 1, studio.stage);
  } else if (studio.stage.scene.teaching.point) {
    bench.show_pipeline = true;
    bench.tab = PipelineTab::kTrace;
  }
  bench.read_traced_depth(studio.renderer, shot, studio.ground);
  Gui gui(nullptr);
  for (int frame = 0; frame < kLayoutFrames; ++frame) {
    studio.renderer.present(screen.name());
    gui.begin_frame(shot.view.image_size, {});
    Gui::end_frame(bench);
  }
  return screen.read_colour();
}

}  // namespace

void render_command(const Options& options) {
  Studio studio(scene_from(options), options);
  const Shot shot = studio.shot();
  const DrawCounts counts = studio.draw(shot);
  write_file(options.output, encode_png(options.with_panels ? with_panels(studio, options, shot, counts)
                                                            : studio.renderer.read_picture()));
  if (!options.scene_output.empty()) save_scene(options.scene_output, studio.stage.as_scene());
  if (!options.depth_output.empty()) {
    const Int2 size = shot.view.image_size;
    write_file(options.depth_output,
               encode_pfm(studio.renderer.read_depth(shot, studio.ground, {0, 0, size.x, size.y})));
  }
}

}  // namespace vantage
