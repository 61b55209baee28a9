#include "app/commands/offscreen_panels.h"
#include "app/setup.h"
#include "app/traced_depth.h"
#include "ui/overlays/figure_sheet.h"

namespace vantage {
namespace {

/// A figure looks the same at any size.
double zoom_for(const Options& options, Int2 size) {
  const double fit = std::min(size.x / 900.0, size.y / 540.0);
  return options.with_labels ? std::clamp(options.ui_scale * fit, 0.25, 12.0) : options.ui_scale;
}

}  // namespace

OffscreenPanels::OffscreenPanels(OffscreenScene& offscreen, const Options& options)
    : offscreen_(offscreen),
      course_(options.course),
      screen_({.size = offscreen.stage.scene.picture.size, .depth = GL_NONE}),
      gui_(offscreen.driver, nullptr, zoom_for(options, offscreen.stage.scene.picture.size)) {
  if (options.with_labels) {
    figure_pen_ = options.background == Background::kOwn ? Pen::kLight : Pen::kDark;
  } else if (options.lesson != nullptr) {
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
  Shot arranged =
      figure_pen_ ? arrange_figure(offscreen_.stage, size) : panels_.arrange(offscreen_.stage, lesson_, size);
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
    figure_pen_ ? draw_figure_sheet(offscreen_.stage, shot, counts, *figure_pen_)
                : panels_.draw(readings, none);
    gui_.end_frame();
  }
  for (const std::string& notice : gui_.take_notices()) print_notice(notice);
  return screen_.read_colour();
}

}  // namespace vantage
