// Where to start so that the first seconds of a drive show the camera following the ground.
#pragma once

#include "camera/camera.h"
#include "camera/viewpoint.h"
#include "terrain/landform.h"

namespace vantage {

/// A start with a view, from which driving straight on stays dry and crosses rolling ground. Empty if no
/// such drive fits on the map.
std::optional<Viewpoint> find_rolling_start(const Surface& surface, const CameraRules& rules,
                                            Landform landform, const PlaceTest& is_real);

}  // namespace vantage
