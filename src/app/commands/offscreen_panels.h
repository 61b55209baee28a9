#pragma once

#include "app/commands/offscreen_scene.h"
#include "ui/gui.h"
#include "ui/panels.h"

namespace vantage {

/// The panels of `vantage render --ui`, as the window would first show them. Or, for --labels, only a
/// figure's words.
class OffscreenPanels {
 public:
  OffscreenPanels(OffscreenScene& offscreen, const Options& options);

  /// The stage's shot, laid out round the panels.
  Shot shot();
  /// The renderer's last picture, which must be of that shot, with the panels over it.
  Picture draw_over(const Shot& shot, const DrawCounts& counts);

 private:
  OffscreenScene& offscreen_;
  std::optional<Pen> figure_pen_;  ///< Set for --labels.
  Course course_;
  std::optional<LessonPlace> lesson_;
  Framebuffer screen_;
  Gui gui_;
  Panels panels_;
};

}  // namespace vantage
