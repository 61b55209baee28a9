// When a flying camera starts to drive, its view must not jump. So the driving pose gets an offset that
// makes it equal the flying one, and that offset then fades.
#pragma once

#include "camera/camera.h"

namespace vantage {

/// Measures how the present view differs from the driving pose.
void start_descent(CameraState& state, const Surface& surface, const CameraRules& rules);

/// For a camera that has just begun its descent. If it would come down on a steep slope, facing one, or on
/// water, it glides to gentler, dry ground nearby instead.
void glide_to_safe_ground(CameraState& state, const Surface& surface, const CameraRules& rules);

/// The descent `seconds` later.
Descent faded(Descent descent, double seconds);

}  // namespace vantage
