// From the ground, a flight would only skim the grass, and an orbit would circle in the undergrowth. So each
// begins with a climb. It is added to whatever the user does meanwhile, and so no input cuts it short.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// Metres above the ground: well over the trees, and higher among mountains.
double suitable_flying_height(const Surface& surface, const CameraRules& rules);

/// For a camera that now flies or orbits. A flight goes up to that height, and an orbit up and out from a
/// peak. It is empty if the camera is well off the ground already.
std::optional<Ascent> plan_ascent(const CameraState& state, const Surface& surface, const CameraRules& rules);

/// Moves the camera on by `seconds` of its ascent, if it has one.
void ascend(CameraState& state, double seconds);

}  // namespace vantage
