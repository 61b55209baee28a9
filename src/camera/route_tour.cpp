#include "camera/route_tour.h"

#include "camera/easing.h"
#include "camera/envelope.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

// Pitches are in degrees, and positive downward here.
constexpr double kFollowingPitch = 22, kOverviewPitch = 34, kSteepestPitch = 84;
constexpr double kFastestPan = 18;                              // Degrees a second.
constexpr double kFollowingShare = 0.84, kArrivedShare = 0.97;  // Of the tour's time.
/// Of half the picture's height. It leaves room for the land ahead, and the skyline.
constexpr double kMarkerBelowMiddle = 0.35;

/// A camera that hangs from a point of interest.
struct Boom {
  Vec3 focus;
  double heading = 0;
  double length = 1;
  double lift = 0;  ///< How far above the focus it looks, as a share of its length.

  [[nodiscard]] Frame frame(double pitch) const {
    Frame result = frame_at(focus, {heading, -pitch});
    result.origin += length * result.w;
    return result;
  }
  [[nodiscard]] LookAt pose(double pitch) const {
    const Frame hung = frame(pitch);
    return {hung.origin, focus + lift * length * hung.v};
  }
};

double half_height(const RouteFraming& framing) {
  return std::tan(glm::radians(std::min(framing.fov, 100.0)) / 2);
}

/// Long enough to hold the whole route, with a margin.
Boom overview_boom(const GroundLine& route, const Surface& surface, const RouteFraming& framing,
                   double heading, double pitch = kOverviewPitch) {
  constexpr int kChecks = 400;
  const Vec2 reach = 0.8 * half_height(framing) * Vec2(std::min(framing.aspect, 1.5), 1);
  Boom boom{route.bounds().centre(), heading, 0};
  const Frame axes = boom.frame(pitch);
  for (int check = 0; check <= kChecks; ++check) {
    const Vec3 offset = route.at(route.span() * check / kChecks) - boom.focus;
    const Vec2 needed = glm::abs(Vec2(glm::dot(offset, axes.u), glm::dot(offset, axes.v))) / reach;
    boom.length = std::max(boom.length, std::max(needed.x, needed.y) + glm::dot(offset, axes.w));
  }
  boom.length = std::max(boom.length, 8 * surface.cell_length());
  return boom;
}

/// From there on up, the eye is well clear of the ground and sees the marker.
double least_clear_pitch(const Boom& boom, const Vec3& marker, const Surface& surface, double lowest) {
  constexpr double kStep = 3;
  // Between its points the line may dip under a crease, from where nothing is seen.
  const Vec3 on_ground = at_height(on_map(marker), surface.floor_at(on_map(marker)));
  double pitch = kSteepestPitch;
  for (; pitch - kStep >= lowest - 2 * kStep; pitch -= kStep) {
    const Vec3 eye = boom.frame(pitch - kStep).origin;
    const Vec3 sight = on_ground - eye;
    if (eye.y < surface.floor_at(on_map(eye)) + 0.1 * boom.length ||
        cast_ray(surface, {eye, glm::normalize(sight)}, (1 - 1e-5) * glm::length(sight)))
      break;
  }
  return std::clamp(pitch + 2 * kStep, lowest, kSteepestPitch);
}

/// Along the route's general way, which is taken over several seconds. They run on past 360.
std::vector<double> following_headings(const std::vector<Vec3>& markers, double step_seconds) {
  const int count = static_cast<int>(markers.size());
  const int reach = std::min(static_cast<int>(5 / step_seconds), count / 3) + 1;
  const std::vector<Vec3> general = smoothed(markers, reach);
  const auto way_at = [&](int each) {
    return on_map(general[std::min(each + reach / 2 + 1, count - 1)] -
                  general[std::max(each - reach / 4, 0)]);
  };
  double longest = 0;
  for (int each = 0; each < count; ++each) longest = std::max(longest, glm::length(way_at(each)));
  std::vector<double> headings{heading_of(way_at(0))};
  for (int each = 1; each < count; ++each) {
    // Where the route doubles back, its general way means little.
    const double most =
        kFastestPan * step_seconds * std::min(3 * glm::length(way_at(each)) / (longest + 1e-9), 1.0);
    headings.push_back(headings.back() +
                       std::clamp(signed_angle(heading_of(way_at(each)) - headings.back()), -most, most));
  }
  return smoothed(headings, reach * 2 / 3);
}

/// 0..1 to 0..1: at an even pace, but for starting and stopping.
double even_with_eased_ends(double share) {
  constexpr double kEnds = 0.06;
  const auto from_rest = [](double part) {
    return part < kEnds ? part * part / (2 * kEnds) : part - kEnds / 2;
  };
  return share < 0.5 ? from_rest(share) / (1 - kEnds) : 1 - from_rest(std::max(1 - share, 0.0)) / (1 - kEnds);
}

}  // namespace

double usual_route_seconds(const GroundLine& route) {
  return std::round(std::clamp(15 + 8 * std::sqrt(route.span() / 1000), 20.0, 120.0));
}

LookAt route_overview(const GroundLine& route, const Surface& surface, const RouteFraming& framing) {
  const Boom boom = overview_boom(route, surface, framing, 0);
  return boom.pose(least_clear_pitch(boom, route.at(route.span() / 2), surface, kOverviewPitch));
}

Tour plan_route_tour(const GroundLine& route, const Surface& surface, const RouteFraming& framing,
                     std::optional<double> seconds) {
  Tour tour{.seconds = seconds.value_or(usual_route_seconds(route))};
  const int steps = static_cast<int>(std::clamp(8 * *tour.seconds, 64.0, 4000.0));
  const double step_seconds = *tour.seconds / steps;
  const auto steps_in = [&](double time) {
    return std::min(static_cast<int>(time / step_seconds), steps / 8);
  };
  std::vector<double> shares;
  std::vector<Vec3> markers;
  for (int step = 0; step <= steps; ++step) {
    shares.push_back(even_with_eased_ends(step / (kFollowingShare * steps)));
    markers.push_back(route.at(shares.back() * route.span()));
  }
  const std::vector<Vec3> foci = smoothed(markers, steps_in(2.2));
  const std::vector<double> headings = following_headings(markers, step_seconds);
  const Boom overview = overview_boom(route, surface, framing, headings.back());

  // The picture is some seconds of the route high, and holds the marker wherever that strays from the focus.
  double height = std::max(7 * route.span() / (kFollowingShare * *tour.seconds), 24 * surface.cell_length());
  height = std::min(height, 1.2 * overview.length * half_height(framing));
  for (int step = 0; step <= steps; ++step)
    height = std::max(height, 5 * glm::distance(markers[step], foci[step]) / std::min(framing.aspect, 1.0));

  const auto drawn_back_at = [&](int step) {
    return glm::smoothstep(kFollowingShare - 0.04, kArrivedShare, static_cast<double>(step) / steps);
  };
  std::vector<Boom> booms;
  std::vector<double> pitches;
  for (int step = 0; step <= steps; ++step) {
    const double drawn_back = drawn_back_at(step);
    const double length = height / (2 * half_height(framing));
    booms.push_back({glm::mix(foci[step], overview.focus, drawn_back), headings[step],
                     glm::mix(length, std::max(length, overview.length), drawn_back),
                     kMarkerBelowMiddle * half_height(framing) * (1 - drawn_back)});
    pitches.push_back(least_clear_pitch(booms.back(), markers[step], surface,
                                        glm::mix(kFollowingPitch, kOverviewPitch, drawn_back)));
  }
  pitches = smooth_envelope(pitches, steps_in(3));
  // From a steeper end, the whole route takes more room.
  const double further = std::max(
      overview_boom(route, surface, framing, headings.back(), pitches.back()).length - booms.back().length,
      0.0);
  for (int step = 0; step <= steps; ++step) {
    booms[step].length += further * drawn_back_at(step);
    tour.keyframes.push_back({.pose = booms[step].pose(pitches[step]),
                              .time = *tour.seconds * step / steps,
                              .route = shares[step]});
  }
  tour.keyframes.back().time = tour.seconds;
  return tour;
}

}  // namespace vantage
