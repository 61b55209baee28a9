// Defaults that suit a map: how high the eye is, how fast it moves, and where it starts.
#pragma once

#include <functional>

#include "terrain/surface.h"

namespace vantage {

/// Close to the ground like a vehicle, or higher and faster, to survey the map.
enum class Ride { kLow, kHigh };

/// A person's height on a finely sampled map; higher on a coarse one, whose triangles would fill the view.
double suitable_eye_height(const Surface& surface, Ride ride);
/// Metres a second: brisk against the ground below, yet the map takes minutes to cross.
double suitable_speed(const Surface& surface, double eye_height, Ride ride);

/// Whether a position on the map has measured ground.
using PlaceTest = std::function<bool(const Vec2&)>;

struct Viewpoint {
  Vec2 position;
  double heading = 0;
};

/// Gentle, dry ground with a clear view of the highest summit, among the places that `is_real` accepts.
Viewpoint find_overlook(const Surface& surface, double eye_height, const PlaceTest& is_real);

/// 0..1: lower for facing the sun.
double lighting_appeal(double heading);
/// The same, and lower for standing on high ground.
double first_view_appeal(const Surface& surface, const Vec3& eye, double heading);

/// The map position of a highest sample that `is_real` accepts.
Vec2 find_summit(const Surface& surface, const PlaceTest& is_real);

}  // namespace vantage
