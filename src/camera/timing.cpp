#include "camera/timing.h"

#include <algorithm>

namespace vantage {
namespace {

constexpr double kUntimedStepSeconds = 3;

double latest_time(const Tour& tour) {
  double time = 0;
  for (const Keyframe& keyframe : tour.keyframes) time = keyframe.time.value_or(time);
  return time;
}

/// One part of the samples, such as the eye, as a cubic Hermite spline in time.
template <class T>
class TimedSpline {
 public:
  TimedSpline(const std::vector<Flight::Sample>& keys, T Flight::Sample::*part,
              const std::vector<double>& times, bool loops)
      : times_(times) {
    for (std::size_t each = 0; each < times.size(); ++each) values_.push_back(keys[each].*part);
    const std::size_t last = times.size() - 1;
    for (std::size_t each = 0; each <= last && last > 0; ++each) {
      const std::size_t before = each > 0 ? each - 1 : loops ? last - 1 : 0;
      const std::size_t after = each < last ? each : loops ? 0 : last - 1;
      const bool has_waited = each == 0 && times.front() > 0;
      rates_.push_back(has_waited ? T(0) : rate_between(mean_rate(before), mean_rate(after)));
    }
  }

  [[nodiscard]] T at(double time) const {
    const auto next = static_cast<std::size_t>(std::ranges::upper_bound(times_, time) - times_.begin());
    if (next == 0 || next == times_.size()) return next == 0 ? values_.front() : values_.back();
    const std::size_t from = next - 1;
    const double span = times_[next] - times_[from], t = (time - times_[from]) / span;
    return values_[from] + t * t * (3 - 2 * t) * (values_[next] - values_[from]) +
           span * t * (1 - t) * ((1 - t) * rates_[from] - t * rates_[next]);
  }

 private:
  /// Two keys at one time are a cut, which has no rate.
  [[nodiscard]] T mean_rate(std::size_t from) const {
    const double span = times_[from + 1] - times_[from];
    return span > 1e-9 ? (values_[from + 1] - values_[from]) / span : T(0);
  }

  /// Their mean, if the two paces are alike. The more they differ, the more each coordinate is held to three
  /// times the slower of its own, which cannot overshoot: Fritsch and Carlson, "Monotone Piecewise Cubic
  /// Interpolation", SIAM J. Numer. Anal. 1980. So it stops at a pause.
  static T rate_between(const T& before, const T& after) {
    const double slower = std::min(glm::length(before), glm::length(after));
    if (slower == 0) return T(0);
    const double likeness = slower / std::max(glm::length(before), glm::length(after));
    const T most = glm::min(3.0 * glm::min(glm::abs(before), glm::abs(after)) + slower * likeness * likeness,
                            T(3 * slower));
    return glm::clamp((before + after) / 2.0, -most, most);
  }

  const std::vector<double>& times_;
  std::vector<T> values_, rates_;
};

}  // namespace

double timed_length(const Tour& tour) {
  const auto is_timed = [](const Keyframe& each) { return each.time.has_value(); };
  const auto trailing =
      std::find_if(tour.keyframes.rbegin(), tour.keyframes.rend(), is_timed) - tour.keyframes.rbegin();
  const double latest = latest_time(tour);
  const bool has_room = tour.seconds && (*tour.seconds > latest || trailing == 0);
  return kTourSeconds.clamp(has_room ? std::max(*tour.seconds, latest)
                                     : latest + kUntimedStepSeconds * static_cast<double>(trailing));
}

std::vector<double> times_of(const Tour& tour) {
  const std::vector<Keyframe>& keyframes = tour.keyframes;
  std::vector<double> times{keyframes.front().time.value_or(0)};
  std::vector<double> way{0};  // From the last keyframe whose time is known. A turn on the spot counts too.
  for (std::size_t each = 1; each < keyframes.size(); ++each) {
    const LookAt &from = keyframes[each - 1].pose, &to = keyframes[each].pose;
    way.push_back(way.back() + std::max({glm::distance(from.eye, to.eye),
                                         glm::distance(from.target, to.target) / 4, 1e-6}));
    if (!keyframes[each].time && each + 1 < keyframes.size()) continue;
    const double start = times.back(),
                 end = std::max(keyframes[each].time ? *keyframes[each].time : timed_length(tour), start);
    for (std::size_t step = 1; step < way.size(); ++step)
      times.push_back(start + (end - start) * (way[step] / way.back()));
    way = {0};
  }
  return times;
}

std::vector<Flight::Sample> spline_in_time(const std::vector<Flight::Sample>& keys,
                                           const std::vector<double>& times, bool loops, double seconds,
                                           int steps) {
  using Sample = Flight::Sample;
  const TimedSpline eye(keys, &Sample::eye, times, loops), angles(keys, &Sample::angles, times, loops);
  const TimedSpline lens(keys, &Sample::lens, times, loops);
  const TimedSpline route(keys, &Sample::route, times, false);
  std::vector<Sample> samples;
  for (int step = 0; step <= steps; ++step) {
    const double time = seconds * step / steps;
    samples.push_back({eye.at(time), angles.at(time), lens.at(time), 0, route.at(time)});
  }
  return samples;
}

}  // namespace vantage
