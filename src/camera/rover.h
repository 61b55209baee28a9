// The driven camera as a chain of frames: world <- chassis <- mast <- head <- camera.
#pragma once

#include <array>

#include "camera/camera.h"

namespace vantage {

inline constexpr std::array kRoverPartNames{"chassis", "mast", "head", "camera"};

/// Each part's frame in its parent's. Their product is the camera's frame, the view matrix's inverse.
/// Requires a camera that is driving.
std::array<Mat4, 4> rover_chain(const CameraState& state, const Surface& surface);

}  // namespace vantage
