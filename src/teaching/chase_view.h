#pragma once

#include "stage/shapes.h"
#include "stage/stage.h"

namespace vantage {

/// What the picture shows in place of the camera's own view.
struct ChaseView {
  View view;
  Shapes props;                         ///< The scene's, and the rover.
  Vec3 rover;                           ///< Where its camera is. Foliage that would hide it shrinks away.
  std::vector<Shapes::Quad> lit_rover;  ///< In the natural shading it is here, and is not a prop.

  bool operator==(const ChaseView&) const = default;
};

/// Empty unless the scene asks for it and the camera is driving. It shares the camera's viewport, and its
/// FOV, near and far if those are of a centred perspective.
std::optional<ChaseView> make_chase_view(const Stage& stage, const View& own);

}  // namespace vantage
