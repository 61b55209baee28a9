#include "camera/scenic_tour.h"
#include <queue>
#include "camera/envelope.h"

namespace vantage {
namespace {

constexpr double kCircleRadius = 0.15;  // Of the chart's extent.
constexpr int kStepsAcross = 100;
constexpr int kSmoothingSteps = 9;

struct Waypoint {
  Vec2 place;
  Vec3 peak;          ///< That it circles,
  double regard = 0;  ///< and how far, 0..1, the gaze turns to it.
};
using Waypoints = std::vector<Waypoint>;

/// The map at a glance: each square's height from 0 to 1, and what it costs to fly over.
class Chart {
 public:
  Chart(const Surface& surface, const PlaceTest& is_real)
      : half_size_(0.92 * surface.half_size()), heights_(Int2(kSide)), costs_(Int2(kSide)) {
    const Land land = surface.land();
    for (int square = 0; square < kSide * kSide; ++square) {
      const double height = land.share_at(surface.floor_at(place_of(square)));
      const bool is_land = height > 0 && is_real(place_of(square));
      heights_.cells()[square] = is_land ? height : -1;
      costs_.cells()[square] = is_land ? 0.02 + height * height : 0.3;
    }
  }

  /// Between the map's two sides, and never so short that a long thin map is all turns.
  [[nodiscard]] double extent() const {
    return std::max(2 * std::sqrt(half_size_.x * half_size_.y), std::max(half_size_.x, half_size_.y) / 2);
  }

  /// On land, if there is any.
  template <class Merit>
  [[nodiscard]] Vec2 best_place(const Merit& merit) const {
    std::pair best(-kInfinity, 0);
    for (int square = 0; square < kSide * kSide; ++square) {
      const double height = heights_.cells()[square];
      best =
          std::max(best, {merit(place_of(square), std::max(height, 0.0)) - (height < 0 ? 100 : 0), square});
    }
    return place_of(best.second);
  }

  /// Extends the route by the lowest way to within `reach` of a goal (Dijkstra's algorithm).
  void follow_valleys(Waypoints& route, const Vec2& goal, double reach) {
    const Int2 first = glm::clamp(glm::round((route.back().place / half_size_ + 1.0) * (kSide - 1.0) / 2.0),
                                  0.0, kSide - 1.0);
    std::vector<int> came_from(costs_.cells().size(), -1);
    std::priority_queue<std::tuple<double, int, int>>
        frontier;  // Less the cost so far, a square, and the one before.
    frontier.emplace(0, first.y * kSide + first.x, first.y * kSide + first.x);
    int square = 0;
    while (!frontier.empty()) {
      const auto [credit, next, before] = frontier.top();
      frontier.pop();
      if (came_from[next] >= 0) continue;
      came_from[square = next] = before;
      if (glm::distance(place_of(square), goal) < reach) break;
      for (int step = 0; step < 9; ++step) {
        const Int2 beside(square % kSide + step % 3 - 1, square / kSide + step / 3 - 1);
        if (!costs_.contains(beside.x, beside.y)) continue;
        const int index = beside.y * kSide + beside.x;
        frontier.emplace(credit - costs_.cells()[index] * glm::distance(place_of(square), place_of(index)),
                         index, square);
      }
    }
    const auto end = std::ssize(route);
    for (; came_from[square] != square; square = came_from[square])
      route.insert(route.begin() + end, {place_of(square)});
    for (int each = 0; each < kSide * kSide; ++each) {  // The next leg does not cut back across this circle.
      if (glm::distance(place_of(each), goal) < reach)
        costs_.cells()[each] += 3 * (1 - glm::distance(place_of(each), goal) / reach);
    }
  }

 private:
  static constexpr int kSide = 72;

  [[nodiscard]] Vec2 place_of(int square) const {
    return (Vec2(Int2(square % kSide, square / kSide)) * 2.0 / (kSide - 1.0) - 1.0) * half_size_;
  }

  Vec2 half_size_;
  Grid<double> heights_;
  Grid<double> costs_;
};

/// Spirals in and goes round a peak, by at least `least_sweep` degrees and until it heads for `onward`.
void circle(Waypoints& route, const Vec3& peak, double radius, double least_sweep, const Vec2& onward) {
  constexpr double kDegreesPerStep = 5;
  const Vec2 outward = route.back().place - on_map(peak);
  const Vec2 approach =
      route.back().place - route[route.size() - std::min<std::size_t>(route.size(), 5)].place;
  const double first = heading_of(outward);
  const double sense = glm::dot(approach, heading_direction(first + 90)) >= 0 ? 1 : -1;
  for (int step = 1; step * kDegreesPerStep < least_sweep + 360; ++step) {
    const double swept = step * kDegreesPerStep;
    const Vec2 place = on_map(peak) + glm::mix(glm::length(outward), radius, std::min(swept / 60, 1.0)) *
                                          heading_direction(first + sense * swept);
    route.push_back({place, peak, 1});
    const bool heads_onward =
        std::abs(signed_angle(heading_of(onward - place) - first - sense * (swept + 90))) < 60;
    if (swept >= least_sweep && (heads_onward || onward == on_map(peak))) break;
  }
}

/// Chases the route in even steps, and turns no tighter than an aircraft would.
Waypoints flown(Waypoints route, double spacing, const Vec2& bounds) {
  constexpr double kSharpestTurn = 13;  // Degrees a step.
  constexpr double kLead = 7;           // Steps.
  for (Waypoint& waypoint : route) waypoint.place = glm::clamp(waypoint.place, -bounds, bounds);
  Waypoints even{route.front()};
  std::optional<double> heading;
  for (const Waypoint& next : route) {
    for (int step = 0; step < kStepsAcross && glm::distance(even.back().place, next.place) >= kLead * spacing;
         ++step) {
      const double wanted = heading_of(next.place - even.back().place);
      heading = heading
                    ? *heading + std::clamp(signed_angle(wanted - *heading), -kSharpestTurn, kSharpestTurn)
                    : wanted;
      even.push_back({even.back().place + spacing * heading_direction(*heading), next.peak, next.regard});
    }
  }
  return even;
}

/// Ahead along the route, and toward a peak while it is circled. They run on past 360.
std::vector<double> gaze_headings(const std::vector<Vec2>& places, const std::vector<Vec4>& peaks) {
  const int count = static_cast<int>(places.size());
  std::vector<double> headings;
  for (int each = 0; each < count; ++each) {
    const double ahead =
        heading_of(places[std::min(each + kSmoothingSteps, count - 1)] - places[std::max(each - 2, 0)]);
    const double regard = peaks[each].w;
    const double heading =
        ahead +
        (regard > 0
             ? 0.8 * regard * signed_angle(heading_of(on_map(peaks[each] / regard) - places[each]) - ahead)
             : 0);
    headings.push_back(headings.empty() ? heading
                                        : headings.back() + signed_angle(heading - headings.back()));
  }
  return headings;
}

std::vector<Keyframe> keyframes_along(const Waypoints& route, const Surface& surface, double extent) {
  constexpr int kStepsPerKeyframe = 5;
  const int count = static_cast<int>(route.size());
  std::vector<Vec2> places(count);
  std::vector<double> heights(count);
  std::vector<Vec4> peaks(count);  // Homogeneous, weighted by regard.
  for (int each = 0; each < count; ++each) {
    places[each] = glm::clamp(route[each].place, -0.97 * surface.half_size(), 0.97 * surface.half_size());
    peaks[each] = route[each].regard * Vec4(route[each].peak, 1);
  }
  places = smoothed(places, kSmoothingSteps);
  peaks = smoothed(peaks, 2 * kSmoothingSteps);
  const double relief = surface.bounds().size().y;
  for (int each = 0; each < count; ++each) {
    heights[each] = std::max(surface.floor_at(places[each]) + extent / 90 + relief / 25,
                             route[each].regard > 0 ? route[each].peak.y - relief / 12 : -kInfinity);
  }
  heights = smoothed(smooth_envelope(heights, kSmoothingSteps / 2), kSmoothingSteps / 2);

  const std::vector<double> headings = smoothed(gaze_headings(places, peaks), kSmoothingSteps);
  std::vector<Keyframe> keyframes;
  for (int each = std::min(kSmoothingSteps / 2, count - 1);
       keyframes.empty() || each < count - kSmoothingSteps / 2; each += kStepsPerKeyframe) {
    const Vec3 eye = at_height(places[each], heights[each]);
    const Vec3 gaze = frame_at(eye, {headings[each], -7 - 5 * peaks[each].w}).forward();
    keyframes.push_back({{eye, eye + kCircleRadius * extent * gaze}});
  }
  return keyframes;
}

}  // namespace

std::vector<Keyframe> plan_scenic_tour(const Surface& surface, const PlaceTest& is_real) {
  Chart chart(surface, is_real);
  const Vec2 summit = find_summit(surface, is_real);
  const Vec2 second = chart.best_place([&](const Vec2& place, double height) {
    return height - 3 * std::abs(glm::distance(place, summit) / chart.extent() - 0.42);
  });
  const Vec2 start = chart.best_place([&](const Vec2& place, double height) {
    const double southward = (place.y - summit.y) / chart.extent();  // With the sun behind the camera.
    return -height - 4 * std::abs(glm::distance(place, summit) / chart.extent() - 0.42) +
           std::min(glm::distance(place, second) / chart.extent(), 0.6) -
           glm::length(place / surface.half_size()) / 2 + southward;
  });
  Waypoints route{{start}};
  for (const auto& [peak, sweep] : {std::pair{summit, 210.0}, {second, 120.0}}) {
    chart.follow_valleys(route, peak, 1.3 * kCircleRadius * chart.extent());
    circle(route, at_height(peak, surface.floor_at(peak)), kCircleRadius * chart.extent(), sweep, second);
  }
  return keyframes_along(flown(route, chart.extent() / kStepsAcross, 0.88 * surface.half_size()), surface,
                         chart.extent());
}

}  // namespace vantage
