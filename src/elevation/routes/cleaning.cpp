// cleaned() of track.h. Each pass looks only a few fixes ahead, so its time goes with their number.
#include <fmt/format.h>

#include <algorithm>

#include "elevation/routes/track.h"

namespace vantage {
namespace {

/// The median of the steps that go anywhere.
double usual_step(const Track::Segment& fixes) {
  std::vector<double> steps;
  for (std::size_t each = 1; each < fixes.size(); ++each) {
    if (fixes[each] != fixes[each - 1]) steps.push_back(metres_between(fixes[each - 1], fixes[each]));
  }
  if (steps.empty()) return 0;
  const auto middle = steps.begin() + std::ssize(steps) / 2;
  std::ranges::nth_element(steps, middle);
  return *middle;
}

/// A few fixes are wild if the track leaps to them, and then comes back to near where it was. At an end there
/// is no coming back to go by, so the leap must be far greater.
Track::Segment without_wild_fixes(const Track::Segment& fixes) {
  constexpr std::size_t kLongestRun = 5;
  if (fixes.size() < kLongestRun) return fixes;
  const double step = usual_step(fixes);
  const double leap = std::max(150.0, 15 * step), leap_at_end = std::max(5000.0, 200 * step);
  const auto apart = [&](std::size_t one, std::size_t other) {
    return metres_between(fixes[one], fixes[other]);
  };
  std::size_t first = 0, end = fixes.size();
  for (std::size_t run = 1; run <= std::min(kLongestRun, fixes.size() / 4); ++run) {
    if (apart(run - 1, run) > leap_at_end) first = run;
    if (apart(fixes.size() - run, fixes.size() - run - 1) > leap_at_end) end = fixes.size() - run;
  }
  Track::Segment kept;
  for (std::size_t each = first; each < end; ++each) {
    kept.push_back(fixes[each]);
    const double out = each + 1 < end ? apart(each, each + 1) : 0;
    for (std::size_t back = each + 2; out > leap && back < std::min(end, each + 2 + kLongestRun); ++back) {
      if (apart(each, back) > out / 3 || apart(back - 1, back) < leap / 2) continue;
      each = back - 1;
      break;
    }
  }
  return kept;
}

/// A receiver that stands still wanders by some metres, and would draw a knot.
Track::Segment without_stays(const Track::Segment& fixes) {
  constexpr double kWander = 15;  // Metres.
  constexpr std::size_t kShortestStay = 30;
  Track::Segment kept;
  for (std::size_t each = 0; each < fixes.size();) {
    kept.push_back(fixes[each]);
    std::size_t left = each + 1;
    while (left + 1 < fixes.size() && metres_between(fixes[each], fixes[left]) < kWander) ++left;
    each = left - each >= kShortestStay ? left : each + 1;
  }
  return kept;
}

}  // namespace

Track cleaned(Track track) {
  std::size_t wild = 0;
  for (Track::Segment& fixes : track.segments) {
    const std::size_t recorded = fixes.size();
    // A receiver with no fix yet says 0, 0. That is at sea, so it is real only among fixes that are near it.
    const auto is_near_zero = [](const Vec2& place) { return place != Vec2(0) && glm::length(place) < 1; };
    if (std::ranges::none_of(fixes, is_near_zero)) std::erase(fixes, Vec2(0));
    fixes = without_wild_fixes(fixes);
    wild += recorded - fixes.size();
    fixes = without_stays(fixes);
  }
  std::erase_if(track.segments, [](const Track::Segment& fixes) { return fixes.size() < 2; });
  if (wild > 0)
    track.notices.push_back(fmt::format("guessed that {} of the route's points {} wild, and drew it without",
                                        wild, wild == 1 ? "is" : "are"));
  return track;
}

}  // namespace vantage
