#include "app/commands/offscreen_panels.h"
#include "app/setup.h"
#include "app/traced_depth.h"

namespace vantage {

OffscreenPanels::OffscreenPanels(OffscreenScene& offscreen, const Options& options)
    : offscreen_(offscreen),
      course_(options.course),
      screen_({.size = offscreen.stage.scene.picture.size, .depth = GL_NONE}),
      gui_(offscreen.driver, nullptr, options.ui_scale) {
  if (options.lesson != nullptr) {
    lesson_ = options.lesson_place();
    panels_.arrange_for(*options.lesson, true);
  } else if (offscreen.stage.scene.teaching.point) {
    panels_.carry_out(request::OfferTrace{});
    panels_.carry_out(request::Toggle::kPipeline);
  }
}

Shot OffscreenPanels::shot() {
  const Int2 size = screen_.format().size;
  glBindFramebuffer(GL_FRAMEBUFFER, screen_.name());
  gui_.begin_frame(size, {});
  Shot arranged = panels_.arrange(offscreen_.stage, lesson_, size);
  gui_.end_frame();
  return arranged;
}

Picture OffscreenPanels::draw_over(const Shot& shot, const DrawCounts& counts) {
  const TourEditor no_tour;
  const FrameStats stats{counts, shot.lod_error()};
  Readings readings{offscreen_.stage, shot, no_tour, stats, course_, lesson_};
  readings.has_clip_control = offscreen_.driver.has_clip_control;
  const std::optional<Vec3>& point = offscreen_.stage.scene.teaching.point;
  if (point && panels_.shows_trace())
    readings.gpu_depth = read_depth_at(offscreen_.renderer, shot, offscreen_.ground, *point);

  Requests none;  // There is no input, so nothing is asked for.
  for (int frame = 0; frame < Gui::kLayoutFrames; ++frame) {
    offscreen_.renderer.present(screen_.name());
    gui_.begin_frame(shot.view.image_size, {});
    panels_.draw(readings, none);
    gui_.end_frame();
  }
  for (const std::string& notice : gui_.take_notices()) print_notice(notice);
  return screen_.read_colour();
}

}  // namespace vantage
