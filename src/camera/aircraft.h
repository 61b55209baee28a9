// Piloted flight. The camera moves along its heading, wherever it looks. It climbs and dives with the yoke,
// and turns because it banks. With no power it glides to a stop, level, and hovers.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// Moves the eye and changes the attitude by one short step. fly() then makes the frame from them.
void pilot(CameraState& state, const Yoke& yoke, double seconds, const Surface& surface,
           const CameraRules& rules);

}  // namespace vantage
