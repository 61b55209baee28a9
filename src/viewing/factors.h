// The projection matrices taken apart, and the other convention that courses write them in.
#pragma once

#include "viewing/pipeline.h"
#include "viewing/projections.h"

namespace vantage {

/// orthographic = reflect * scale * translate.
struct OrthographicFactors {
  Mat4 reflect;    ///< Negates z, so that depth grows away from the eye. This flips the handedness.
  Mat4 scale;      ///< Makes each side 2 long.
  Mat4 translate;  ///< Moves the box's centre to the origin.
};
OrthographicFactors factor_orthographic(const ViewVolume& volume);

/// frustum = normalise * scale * shear.
struct FrustumFactors {
  Mat4 normalise;  ///< Sets w, and sends the near and far planes to -1 and 1.
  Mat4 scale;      ///< Opens the sides to x = ±z and y = ±z.
  Mat4 shear;      ///< Slides the window's centre onto the axis.
};
FrustumFactors factor_frustum(const ViewVolume& volume);

/// frustum = orthographic * warp. The warp turns lines through the eye into parallels, leaves the
/// near plane where it is, and keeps the order of depths.
Mat4 perspective_warp(const ViewVolume& volume);

// Many textbooks take n and f as negative z coordinates and put pixel centres on integers. Their NDC
// has OpenGL's x and y and the opposite z; their window x and y are half a pixel less.

Mat4 textbook_orthographic(const ViewVolume& volume);
Mat4 textbook_warp(const ViewVolume& volume);
/// Leaves z alone.
Mat4 textbook_viewport(const Viewport& viewport);

}  // namespace vantage
