// Projections that reach past 180 degrees. They bend straight lines, so they are not matrices: the
// scene is drawn on the six faces of a cube round the eye, and that is resampled.
#pragma once

#include <memory>

#include "viewing/pipeline.h"
#include "viewing/plane_warp.h"

namespace vantage {

/// Between directions in eye space and NDC x, y.
struct WideAngle {
  enum class Kind { kStereographic, kMercator };

  Kind kind = Kind::kStereographic;
  double fov = 180;  ///< Vertical: below 360 for stereographic, and below 180 for Mercator.
  double aspect = 1;
  /// It follows the projection, from NDC to NDC. The content-preserving one is stereographic, with a warp.
  std::shared_ptr<const PlaneWarp> warp;

  /// Where NDC (1, 1) lies on the projection's own plane, whose unit is a radian at the centre.
  [[nodiscard]] Vec2 half_size() const;
  /// Very large, but finite, for the directions that have no image.
  [[nodiscard]] Vec2 ndc_of(const Vec3& direction) const;
  [[nodiscard]] Vec3 direction_at(const Vec2& ndc) const;

  bool operator==(const WideAngle&) const = default;
};

/// The camera that draws one face (0..5) of a cube map, in OpenGL's order and orientation.
Frame cube_face_camera(const Frame& camera, int face);
/// The face that a direction in eye space falls on.
int cube_face_of(const Vec3& direction);

}  // namespace vantage
