#include "camera/tour.h"

#include <cassert>

#include "camera/easing.h"
#include "camera/envelope.h"
#include "camera/timing.h"

namespace vantage {
namespace {

using Sample = Flight::Sample;
using Path = std::vector<Sample>;

constexpr double kSamplesPerSecond = 120;
constexpr double kFastestTurn =
    60;  // Degrees a second. The flight slows where it would turn its gaze faster.

Sample between(const Sample& from, const Sample& to, double share) {
  return {glm::mix(from.eye, to.eye, share), glm::mix(from.angles, to.angles, share),
          glm::mix(from.lens, to.lens, share),
          glm::mix(from.weighted_arc_length, to.weighted_arc_length, share),
          glm::mix(from.route, to.route, share)};
}

Path samples_of(const std::vector<Keyframe>& keyframes, double usual_fov) {
  assert(!keyframes.empty());
  Path keys;
  for (const auto& [pose, fov, time, route] : keyframes) {
    const Attitude attitude = attitude_of(camera_frame(pose));
    Vec3 angles(attitude.heading, attitude.pitch, attitude.roll);
    for (int each = 0; each < 3 && !keys.empty(); ++each)
      angles[each] = keys.back().angles[each] + signed_angle(angles[each] - keys.back().angles[each]);
    keys.push_back({pose.eye,
                    angles,
                    {std::log(fov.value_or(usual_fov)), std::log(glm::distance(pose.eye, pose.target))},
                    0,
                    route.value_or(keys.empty() ? 0 : keys.back().route)});
  }
  if (keys.size() == 1) keys.push_back(keys.front());
  return keys;
}

void measure_arc_length(Path& path, double metres_per_degree) {
  constexpr double kDegreesPerZoom = 90;  // What changing the field of view by a factor e counts as.
  path.front().weighted_arc_length = 0;
  for (std::size_t each = 1; each < path.size(); ++each) {
    const Sample& from = path[each - 1];
    Sample& to = path[each];
    const double degrees = std::max(
        {glm::distance(from.angles, to.angles), kDegreesPerZoom * std::abs(from.lens.x - to.lens.x), 1e-6});
    to.weighted_arc_length =
        from.weighted_arc_length + std::max(glm::distance(from.eye, to.eye), metres_per_degree * degrees);
  }
}

/// A Catmull-Rom spline with knots spaced by weighted arc length. Barry and Goldman's form of it is nothing
/// but mixes.
Path spline_through(Path keys, int count) {
  keys.insert(keys.begin(), between(keys[0], keys[1], -1));
  keys.push_back(between(keys[keys.size() - 2], keys.back(), 2));
  const int per_span = std::max(count / static_cast<int>(keys.size() - 3), 8);
  Path path;
  for (std::size_t span = 1; span + 2 < keys.size(); ++span) {
    // The square roots make it centripetal, which rules out loops and cusps.
    const auto gap = [&](std::size_t from) {
      return std::sqrt(std::max(keys[from + 1].weighted_arc_length - keys[from].weighted_arc_length, 1e-18));
    };
    const std::array knot{-gap(span - 1), 0.0, gap(span), gap(span) + gap(span + 1)};
    for (int step = 0; step < per_span; ++step) {
      const double t = knot[2] * step / per_span;
      const auto mix = [&](const Sample& from, const Sample& to, int first, int last) {
        return between(from, to, (t - knot[first]) / (knot[last] - knot[first]));
      };
      const Sample middle = mix(keys[span], keys[span + 1], 1, 2);
      path.push_back(mix(mix(mix(keys[span - 1], keys[span], 0, 1), middle, 0, 2),
                         mix(middle, mix(keys[span + 1], keys[span + 2], 2, 3), 1, 3), 1, 2));
    }
  }
  path.push_back(keys[keys.size() - 2]);
  return path;
}

Path evenly_paced(Path path, int steps, double metres_per_degree) {
  measure_arc_length(path, metres_per_degree);
  Path paced;
  std::size_t after = 1;
  for (int step = 0; step <= steps; ++step) {
    const double weighted_arc_length = path.back().weighted_arc_length * step / steps;
    while (after + 1 < path.size() && path[after].weighted_arc_length < weighted_arc_length) ++after;
    const double gap = path[after].weighted_arc_length - path[after - 1].weighted_arc_length;
    paced.push_back(between(path[after - 1], path[after],
                            gap > 0 ? (weighted_arc_length - path[after - 1].weighted_arc_length) / gap : 0));
  }
  return paced;
}

void lift_over_ground(Path& path, const Surface& surface, double clearance, int reach) {
  std::vector<double> lift(path.size());
  for (std::size_t each = 0; each < path.size(); ++each) {
    const Vec3& next = path[std::min(each + 1, path.size() - 1)].eye;
    const int checks =
        1 + static_cast<int>(std::min(2 * glm::distance(path[each].eye, next) / surface.cell_length(), 16.0));
    for (int check = 0; check < checks; ++check) {
      const Vec3 eye = glm::mix(path[each].eye, next, static_cast<double>(check) / checks);
      lift[each] = std::max(lift[each], surface.floor_at(on_map(eye)) + clearance - eye.y);
    }
  }
  lift = smooth_envelope(lift, reach);
  for (std::size_t each = 0; each < path.size(); ++each) path[each].eye.y += lift[each];
}

/// Leans into each turn by its sideways acceleration, as seen by the camera. The ends stay as keyed.
void bank(Path& path, double step_seconds, int reach) {
  constexpr double kSteepestBank = 20;
  constexpr double kRateOfFullBank = 0.6;  // Radians a second.
  std::vector<double> turn_rates(path.size());
  for (std::size_t each = 1; each + 1 < path.size(); ++each) {
    const Vec2 swerve = on_map(path[each + 1].eye - 2.0 * path[each].eye + path[each - 1].eye);
    const double pace = (path[each + 1].weighted_arc_length - path[each].weighted_arc_length) * step_seconds;
    if (pace > 0) turn_rates[each] = glm::dot(swerve, heading_direction(path[each].angles.x + 90)) / pace;
  }
  turn_rates = smoothed(turn_rates, reach);
  for (std::size_t each = 0; each < path.size(); ++each) {
    const double from_end = static_cast<double>(std::min(each, path.size() - 1 - each)) / reach;
    path[each].angles.z += ease(from_end) * kSteepestBank * std::tanh(turn_rates[each] / kRateOfFullBank);
  }
}

}  // namespace

bool Tour::is_timed() const {
  return std::ranges::any_of(keyframes, [](const Keyframe& each) { return each.time.has_value(); });
}

void Tour::set_length(std::optional<double> wanted) {
  const double before = is_timed() ? timed_length(*this) : 0;
  for (Keyframe& keyframe : keyframes) {
    if (keyframe.time && wanted) keyframe.time = std::min(*keyframe.time * *wanted / before, *wanted);
  }
  seconds = wanted;
}

void Flight::keep_to_times(const Tour& tour, Path keys) {
  seconds_ = timed_length(tour);
  for (Sample& key : keys)
    key.eye.y = std::max(key.eye.y, surface_.floor_at(on_map(key.eye)) + 1.05 * clearance_);
  const int steps = std::max(static_cast<int>(std::round(seconds_ * kSamplesPerSecond)), 64);
  samples_ = spline_in_time(keys, times_of(tour), tour.loops, seconds_, steps);

  // A pause must stay still, so the lift over the ground fades out toward one.
  const int reach = static_cast<int>(std::min(seconds_ / 8, 1.0) * steps / seconds_);
  std::vector<double> is_still(samples_.size());
  for (std::size_t each = 1; each < samples_.size(); ++each) {
    if (samples_[each].eye == samples_[each - 1].eye) is_still[each] = is_still[each - 1] = 1;
  }
  const std::vector<double> stillness = smooth_envelope(is_still, reach / 4);
  Path lifted = samples_;
  lift_over_ground(lifted, surface_, 1.05 * clearance_, reach);
  for (std::size_t each = 0; each < samples_.size(); ++each) {
    if (is_still[each] == 0)
      samples_[each].eye = glm::mix(lifted[each].eye, samples_[each].eye, stillness[each]);
  }
}

Flight::Flight(const Tour& tour, Surface surface, double clearance, double usual_fov)
    : surface_(std::move(surface)),
      clearance_(clearance),
      has_fov_(
          std::ranges::any_of(tour.keyframes, [](const Keyframe& each) { return each.fov.has_value(); })),
      has_route_(
          std::ranges::any_of(tour.keyframes, [](const Keyframe& each) { return each.route.has_value(); })) {
  Path keys = samples_of(tour.keyframes, usual_fov);
  if (tour.is_timed()) {
    keep_to_times(tour, std::move(keys));
    return;
  }
  double length = 0;
  for (std::size_t each = 1; each < keys.size(); ++each)
    length += glm::distance(keys[each - 1].eye, keys[each].eye);
  const double unhurried =
      std::max(60 * length / surface_.extent(), 3.0 * static_cast<double>(keys.size() - 1));
  seconds_ = std::clamp(tour.seconds.value_or(unhurried), kTourSeconds.low, kTourSeconds.high);

  const double metres_per_degree = std::max(length / seconds_, 1e-6 * surface_.extent()) / kFastestTurn;
  const int steps = std::max(static_cast<int>(seconds_ * kSamplesPerSecond), 64);
  const double step_seconds = seconds_ / steps;
  const int reach = static_cast<int>(std::min(seconds_ / 8, 1.0) / step_seconds);
  measure_arc_length(keys, metres_per_degree);
  samples_ = evenly_paced(spline_through(keys, 4 * steps), steps, metres_per_degree);
  lift_over_ground(samples_, surface_, 1.05 * clearance, reach);
  samples_ = evenly_paced(samples_, steps, metres_per_degree);
  bank(samples_, step_seconds, reach);
}

Vec2 Flight::track_at(double share) const {
  return on_map(samples_[std::lround(share * static_cast<double>(samples_.size() - 1))].eye);
}

FlightPose Flight::at(double seconds) const {
  const double step = std::clamp(seconds / seconds_, 0.0, 1.0) * static_cast<double>(samples_.size() - 1);
  const std::size_t before = std::min(static_cast<std::size_t>(step), samples_.size() - 2);
  Sample sample = between(samples_[before], samples_[before + 1], step - static_cast<double>(before));
  sample.eye.y = std::max(
      sample.eye.y, surface_.floor_at(on_map(sample.eye)) + clearance_);  // A spike can hide between samples.
  const double speed = glm::distance(samples_[before].eye, samples_[before + 1].eye) *
                       static_cast<double>(samples_.size() - 1) / seconds_;
  return {frame_at(sample.eye, {sample.angles.x, sample.angles.y, sample.angles.z}), std::exp(sample.lens.y),
          has_fov_ ? std::optional(std::exp(sample.lens.x)) : std::nullopt, speed,
          has_route_ ? std::optional(std::clamp(sample.route, 0.0, 1.0)) : std::nullopt};
}

}  // namespace vantage
