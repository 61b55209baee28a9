#pragma once

#include <fmt/format.h>

#include "camera/camera.h"

namespace vantage {

inline constexpr const char* kPoseHeader = "t,x,y,z,fx,fy,fz,ux,uy,uz,ground\n";

/// Seconds, the eye, the unit forward and up vectors, and the surface's y under the eye.
inline std::string pose_row(double seconds, const Frame& camera, const Surface& surface) {
  const auto three = [](const Vec3& vector) {
    return fmt::format("{:.7f},{:.7f},{:.7f}", vector.x + 0.0, vector.y + 0.0, vector.z + 0.0);
  };
  return fmt::format("{:.6f},{},{},{},{:.7f}\n", seconds, three(camera.origin), three(camera.forward()),
                     three(camera.v), surface.height_at(on_map(camera.origin)));
}

}  // namespace vantage
