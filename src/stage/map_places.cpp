#include "stage/map_places.h"

#include <fmt/format.h>

#include "scene/settings.h"

namespace vantage {
namespace {

/// Cubic Lagrange interpolation of Map::places, at a fractional column and row of that grid. On a large map,
/// a bilinear one would be out by a cell. Beyond the edge, the cubic runs on.
Vec2 interpolated_place(const Grid<Vec2>& places, const Vec2& at) {
  const Int2 first = glm::clamp(glm::floor(at) - 1.0, Vec2(0), Vec2(places.size() - 4));
  const Vec2 t = at - Vec2(first);
  const std::array<Vec2, 4> weights{(t - 1.0) * (t - 2.0) * (t - 3.0) / -6.0, t * (t - 2.0) * (t - 3.0) / 2.0,
                                    t * (t - 1.0) * (t - 3.0) / -2.0, t * (t - 1.0) * (t - 2.0) / 6.0};
  Vec2 place(0);
  for (int row = 0; row < 4; ++row) {
    for (int col = 0; col < 4; ++col)
      place += weights[col].x * weights[row].y * places(first.x + col, first.y + row);
  }
  return place;
}

Vec2 samples_per_step(const Map& map) {
  return Vec2(map.terrain->field.size() - 1) / Vec2(map.places.size() - 1);
}

}  // namespace

std::optional<Vec2> place_at(const Map& map, const Vec2& sample) {
  if (map.places.empty()) return std::nullopt;
  const Vec2 place = interpolated_place(map.places, sample / samples_per_step(map));
  return Vec2(signed_angle(place.x), place.y);
}

// Newton's method, from the middle. The slopes are those of the grid's nearest square.
std::optional<Vec2> sample_of_place(const Map& map, const Vec2& place) {
  constexpr int kMostRounds = 40;
  const Grid<Vec2>& places = map.places;
  if (places.empty()) return std::nullopt;
  const Vec2 last = places.size() - 1;
  Vec2 at = last / 2.0;
  const double middle = interpolated_place(places, at).x;
  const Vec2 wanted(middle + signed_angle(place.x - middle), place.y);
  for (int round = 0; round < kMostRounds; ++round) {
    const Vec2 within = glm::clamp(at, Vec2(0), last);
    const Int2 square = glm::min(within, last - 1.0);
    const Vec2& corner = places(square.x, square.y);
    const glm::dmat2 slopes(places(square.x + 1, square.y) - corner, places(square.x, square.y + 1) - corner);
    const Vec2 next = within + glm::inverse(slopes) * (wanted - interpolated_place(places, within));
    if (!std::isfinite(next.x + next.y)) break;
    if (glm::distance(std::exchange(at, next), next) < 1e-9) return at * samples_per_step(map);
  }
  return std::nullopt;
}

bool is_on_map(const Map& map, const std::optional<Vec2>& sample) {
  return sample && glm::clamp(*sample, Vec2(-0.5), Vec2(map.terrain->field.size()) - 0.5) == *sample;
}

std::string how_far_off(const Map& map, const Vec2& place) {
  constexpr int kSteps = 2000;
  const Vec2 last = map.places.size() - 1;
  Vec2 nearest = map.places(0, 0);
  for (int step = 0; step <= kSteps; ++step) {
    const double share = static_cast<double>(step) / kSteps;
    for (const Vec2& edge : {Vec2(share, 0), Vec2(share, 1), Vec2(0, share), Vec2(1, share)}) {
      const Vec2 there = interpolated_place(map.places, edge * last);
      if (metres_between(there, place) < metres_between(nearest, place)) nearest = there;
    }
  }
  const double metres = metres_between(nearest, place);
  const std::string length = metres < 995 ? fmt::format("{:.0f} m", metres)
                                          : fmt::format("{:.{}f} km", metres / 1000, metres < 1e4 ? 1 : 0);
  return fmt::format("{} {} of the map", length, way_between(nearest, place));
}

Vec2 position_of_place(const Map& map, const Surface& surface, const LatLon& wanted) {
  if (map.places.empty())
    throw InvalidSetting("place", "needs a map with coordinates, and this one has none");
  const std::optional<Vec2> sample = sample_of_place(map, wanted.place());
  if (is_on_map(map, sample)) return surface.clamp(surface.position_of(*sample));
  const bool is_swapped = is_on_map(map, sample_of_place(map, {wanted.latitude, wanted.longitude}));
  throw InvalidSetting(
      "place", fmt::format("is off the map: {} is {}{}", place_text(wanted.place()),
                           how_far_off(map, wanted.place()), is_swapped ? "; give the latitude first" : ""));
}

}  // namespace vantage
