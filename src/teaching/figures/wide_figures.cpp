#include "teaching/figures/drawing.h"

namespace vantage {
Figure courtyard_figure(const Stage&, const View&) { return {}; }
void add_circles(Shapes&, const View&) {}
}  // namespace vantage
