#pragma once

#include "ui/readings.h"

namespace vantage {

/// What the menus and the buttons mark as on.
struct PanelsShown {
  std::optional<PanelPage> page;
  std::optional<PipelineTab> pipeline;
  bool minimap = true;
  bool code = false;  ///< A lesson's.
};

/// Across the top of the panel that has been begun. All that is not on the panel itself is reached from here.
void draw_menu_bar(const Readings& readings, const PanelsShown& shown, Requests& requests);

}  // namespace vantage
