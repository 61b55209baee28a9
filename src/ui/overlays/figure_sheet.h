// A figure's labels and working with no panels round them, for `vantage render --labels`.
#pragma once

#include "ui/overlays/overlays.h"

namespace vantage {

/// Both go between Gui::begin_frame() and Gui::end_frame(), as those of Panels do.
Shot arrange_figure(const Stage& stage, Int2 image_size);
void draw_figure_sheet(const Stage& stage, const Shot& shot, const DrawCounts& counts, Pen pen);

}  // namespace vantage
