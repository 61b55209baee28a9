// The pages of settings. A menu opens one at a time, under the panel's first controls.
#pragma once

#include "ui/readings.h"

namespace vantage {

/// As its menu entry has it too.
const char* title_of(PanelPage page);
void draw_page(PanelPage page, const Readings& now, Requests& requests);

}  // namespace vantage
