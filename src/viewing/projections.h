// Projection matrices, clip_from_eye, in OpenGL's convention: the eye looks down -z, and the view
// volume becomes the cube -1..1 with the near plane at z = -1.
#pragma once

#include "viewing/math.h"

namespace vantage {

/// The six numbers of glFrustum and glOrtho. Requires l < r, b < t and n < f.
struct ViewVolume {
  double l = -1, r = 1;  ///< The view window's left and right; in a frustum it lies on the near plane.
  double b = -1, t = 1;  ///< Its bottom and top.
  double n = 1, f = 10;  ///< Distances to the near and far planes. A frustum needs n > 0.

  bool operator==(const ViewVolume&) const = default;
};

/// A centred volume whose window fills a vertical field of view at `window_distance`.
ViewVolume symmetric_volume(double fov, double aspect, double window_distance, double n, double f);

/// Where lectures start: the gaze is along +z, and every point lands on the image plane z = d.
Mat4 pinhole_matrix(double d);
Mat4 frustum(const ViewVolume& volume);
Mat4 orthographic(const ViewVolume& volume);

/// How an oblique projection draws depth. A slide of 0 is the orthographic projection.
struct Slant {
  double slide = 0;     ///< How far it moves a point for each metre of depth.
  double degrees = 45;  ///< Which way: anticlockwise from the picture's x axis.
};
inline constexpr Slant kCavalierSlant{1, 45};
inline constexpr Slant kCabinetSlant{0.5, 45};
Mat4 oblique_shear(const Slant& slant);
Mat4 oblique(const ViewVolume& volume, const Slant& slant);

/// Reversed z. It follows any projection to put near at z = 1 and far at z = 0, for a clip volume of
/// 0 <= z <= w. Floats are densest near 0, which makes up for perspective crowding distant depths together.
/// Reed, "Depth Precision Visualized", 2015.
Mat4 depth_reversal();

/// Height of a 35 mm camera's frame, in millimetres, which focal lengths refer to.
inline constexpr double kFrameHeight = 24;
double fov_from_focal_length(double millimetres);
double focal_length_from_fov(double fov);
/// The distance at which a field of view spans the same height as `fov` does at `distance`.
double dolly_distance(double distance, double fov, double new_fov);

}  // namespace vantage
