#include "elevation/routes/laying.h"

#include <fmt/format.h>

#include "stage/map_places.h"

namespace vantage {
namespace {

/// The shares of the way along a step between which it is inside a box that starts at 0. Liang and Barsky, "A
/// New Concept and Method for Line Clipping", ACM TOG 1984.
Interval part_within(const Vec2& from, const Vec2& to, const Vec2& size) {
  Interval part{0, 1};
  for (int axis = 0; axis < 2; ++axis) {
    const double step = to[axis] - from[axis];
    if (step == 0 && (from[axis] < 0 || from[axis] > size[axis])) return {1, 0};
    if (step == 0) continue;
    const double one = -from[axis] / step, other = (size[axis] - from[axis]) / step;
    part = {std::max(part.low, std::min(one, other)), std::min(part.high, std::max(one, other))};
  }
  return part;
}

/// Longitude wraps round on the far side of the globe from the map, so a step across that is no line over the
/// map.
bool crosses_far_side(const Map& map, const Vec2& from, const Vec2& to) {
  const double middle = map.places(map.places.width() / 2, map.places.height() / 2).x;
  return std::abs(signed_angle(from.x - middle) - signed_angle(to.x - middle)) > 180;
}

}  // namespace

RouteLegs legs_on(const Map& map, const Track& track) {
  constexpr double kLeastStep = 1e-3;  // In cells.
  const Vec2 size = map.terrain->field.size() - 1;
  RouteLegs legs;
  for (const Track::Segment& places : track.segments) {
    bool is_open = false;  // The last leg ends at the last place.
    std::optional<Vec2> from;
    for (std::size_t each = 0; each < places.size(); ++each) {
      const std::optional<Vec2> to = sample_of_place(map, places[each]);
      if (from && to && glm::distance(*from, *to) < kLeastStep) continue;
      const bool is_step = from && to && !crosses_far_side(map, places[each - 1], places[each]);
      const Interval part = is_step ? part_within(*from, *to, size) : Interval{1, 0};
      const bool is_seen = part.span() > 0 && part.span() * glm::distance(*from, *to) >= kLeastStep / 2;
      if (is_seen && !is_open) legs.push_back({glm::mix(*from, *to, part.low)});
      if (is_seen) legs.back().push_back(glm::mix(*from, *to, part.high));
      is_open = is_seen && part.high == 1;
      from = to;
    }
  }
  return legs;
}

void add_route(Map& map, const std::filesystem::path& file) {
  const Track recorded = open_track(file);
  if (map.places.empty())
    throw FileError(file, fmt::format("needs a map with coordinates, and {} has none", map.name));
  const Track track = cleaned(recorded);
  RouteLegs legs = legs_on(map, track);
  if (legs.empty()) {
    const Vec2& start = recorded.segments.front().front();
    throw FileError(file, is_on_map(map, sample_of_place(map, start))
                              ? "is too short to show on this map"
                              : "is off the map: it starts " + how_far_off(map, start));
  }
  std::ranges::copy(track.notices, std::back_inserter(map.notices));
  Track kept;
  for (const std::vector<Vec2>& leg : legs) {
    kept.segments.emplace_back();
    for (const Vec2& sample : leg) kept.segments.back().push_back(place_at(map, sample).value());
  }
  if (const double whole = track.length(); kept.length() < 0.9999 * whole - 1)
    map.notices.push_back(
        fmt::format("the route leaves the map, and is cut there: {:.3g} of its {:.3g} km are shown",
                    kept.length() / 1000, whole / 1000));
  map.route = std::make_shared<const Route>(
      Route::AsRecorded{to_utf8(file.filename()), recorded.points(), recorded.length()}, std::move(legs));
}

}  // namespace vantage
