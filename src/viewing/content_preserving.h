// The content-preserving projection, after Carroll, Agrawala and Agarwala, "Optimizing Content-Preserving
// Projections for Wide-Angle Images", SIGGRAPH 2009.
//
// No wide projection keeps every line straight and every shape true. This one is solved for one picture: it
// starts from the stereographic one, whose shapes are true, and bends it just enough to straighten the lines
// that are marked.
#pragma once

#include "viewing/wide_angle.h"

namespace vantage {

enum class Hold { kStraight, kVertical, kHorizontal };

/// A line of the scene that should be straight in the picture.
struct MarkedLine {
  Vec3 from, to;
  Hold hold = Hold::kStraight;

  bool operator==(const MarkedLine&) const = default;
};

MarkedLine in_eye_space(const MarkedLine& in_world, const Frame& camera);

struct Straightening {
  WideAngle stereographic;        ///< With no warp.
  std::vector<MarkedLine> lines;  ///< In eye space.
  bool keeps_width = false;       ///< The field of view is kept across the picture, and not up it.

  bool operator==(const Straightening&) const = default;
};

/// The warp that follows the stereographic projection. It never folds: lines that ask for the impossible,
/// such as two vertical ones that cross, are left partly bent.
PlaneWarp straighten(const Straightening& wanted);

/// Unit directions at even angles along a line in eye space, as far as they are within `cone` radians of the
/// gaze, and perhaps further. Empty if the line runs through the eye.
std::vector<Vec3> directions_along(const MarkedLine& line, double cone, int count);

}  // namespace vantage
