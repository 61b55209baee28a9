// A tour whose keyframes say when they happen.
#pragma once

#include "camera/tour.h"

namespace vantage {

/// Seconds that it takes: its own, or else until its last keyframe. Requires a time.
double timed_length(const Tour& tour);

/// For every keyframe. One with none is placed between those that have one, by its distance from them.
std::vector<double> times_of(const Tour& tour);

/// `steps` + 1 samples at even steps over `seconds`, through each key at its time. Between two keys that are
/// alike it stands still, and it eases into that and out of it.
std::vector<Flight::Sample> spline_in_time(const std::vector<Flight::Sample>& keys,
                                           const std::vector<double>& times, bool loops, double seconds,
                                           int steps);

}  // namespace vantage
