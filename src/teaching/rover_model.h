// The rover as something to look at. Its sizes are in eye heights, so it suits any map.
#pragma once

#include "stage/shapes.h"
#include "stage/stage.h"

namespace vantage {

struct Wheel {
  Vec3 hub;
  Vec3 axle;  ///< A unit vector.
  double radius = 1;
};

/// Each hangs from the chassis on a leg, and stands on the ground under it. All of these require a stage
/// that is driving.
std::array<Wheel, 4> rover_wheels(const Stage& stage);

/// The parts of rover_chain(), the wheels, and a shadow.
void add_rover(Shapes& shapes, const Stage& stage);
/// The camera's u, v and w, and the ground's normal. With pitch and roll followed, v is that normal.
void add_rover_axes(Shapes& shapes, const Stage& stage);

}  // namespace vantage
