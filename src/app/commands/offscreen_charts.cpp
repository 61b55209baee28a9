#include "app/commands/offscreen_charts.h"

#include "gl/framebuffer.h"
#include "ui/gui.h"
#include "ui/overlays/log_charts.h"
#include "ui/widgets.h"

namespace vantage {

Picture picture_of(const LogCharts& charts) {
  const Int2 size(1280, 720);
  const OffscreenContext context;
  const Framebuffer screen({.size = size, .depth = GL_NONE});
  Gui gui(query_driver(), nullptr, 1);
  for (int frame = 0; frame < Gui::kLayoutFrames; ++frame) {
    glBindFramebuffer(GL_FRAMEBUFFER, screen.name());
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    gui.begin_frame(size, {});
    begin_strip("Charts", {Vec2(-em(0.2F)), Vec2(size) + 2.0 * em(0.2F)});
    draw_log_charts(charts, from_imgui(ImGui::GetContentRegionAvail()), std::nullopt);
    ImGui::End();
    gui.end_frame();
  }
  return screen.read_colour();
}

}  // namespace vantage
