// How much a view bends lines and stretches shapes.
#pragma once

#include "stage/view.h"

namespace vantage {

/// A line of the world as the picture has it, in window coordinates: each run of it that is in view.
std::vector<std::vector<Vec2>> course_of(const MarkedLine& line, const View& view);
/// The most pixels by which any of these lines strays from the straight one between its ends.
double worst_bend(const std::vector<MarkedLine>& lines, const View& view);

/// A small circle comes out as an ellipse. This is its length over its width, at a window position.
double stretch_at(const View& view, const Vec2& window);
/// Over the whole viewport.
double mean_stretch(const View& view);

}  // namespace vantage
