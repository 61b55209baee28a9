#include "ui/workbench.h"
#include "teaching/trace_report.h"

namespace vantage {

void Workbench::show(const Shot& drawn) {
  view = drawn.view;
  shot = drawn;
  gpu_depth.reset();
}

void Workbench::read_traced_depth(Renderer& renderer, const GroundTextures& ground) {
  const std::optional<Vec3>& point = stage.scene.teaching.point;
  if (gpu_depth || !point || !pipeline.is_open || pipeline.tab != PipelineTab::kTrace) return;
  const std::optional<Int2> pixel = pixel_of(view.trace(*point), view);
  if (!pixel) return;
  gpu_depth = renderer.read_depth(*shot, ground, {pixel->x, view.image_size.y - 1 - pixel->y, 1, 1})(0, 0);
}

void Workbench::pass_time(double seconds) {
  messages.pass_time(seconds);
  double& warp = stage.scene.teaching.warp;
  warp = std::clamp(warp + seconds * warp_rate, 0.0, 1.0);
  if (warp == (warp_rate > 0 ? 1 : 0)) warp_rate = 0;
}

void Workbench::open_lesson(const Lesson& next, std::size_t part, const LoadRequest& own) {
  if (!lesson || lesson->lesson != &next) {
    pipeline.is_open = next.panel.has_value();
    pipeline.tab = next.panel.value_or(pipeline.tab);
  }
  lesson = LessonInProgress{&next, part, own};
  show_hint = false;
  open_in_lesson = -1;
  editor.stop(stage);
  warp_rate = 0;
}

void Workbench::go_to_lesson(const Lesson& next, std::size_t part) {
  open_lesson(next, part, lesson ? lesson->own : stage);
  Scene scene = next.parts[part].scene;
  scene.picture.quality = stage.scene.picture.quality;
  request = scene;
}

void Workbench::leave_lesson() {
  if (!lesson) return;
  request = lesson->own;
  lesson.reset();
  pipeline.is_open = false;
  warp_rate = 0;
}

}  // namespace vantage
