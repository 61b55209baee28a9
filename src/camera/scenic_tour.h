#pragma once

#include "camera/tour.h"
#include "camera/viewpoint.h"

namespace vantage {

/// A flight that suits any map: up a valley, round the highest peak, and on by low ground to the next.
std::vector<Keyframe> plan_scenic_tour(const Surface& surface, const PlaceTest& is_real);

}  // namespace vantage
