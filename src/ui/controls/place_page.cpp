#include "ui/controls/place_page.h"

#include <fmt/format.h>

#include "stage/map_places.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

std::optional<LatLon> place_on_the_globe(std::string_view typed) {
  const std::optional<LatLon> place = parse_place(typed);
  if (!place || !ranges::kLatitude.valid.contains(place->latitude) ||
      !ranges::kLongitude.valid.contains(place->longitude))
    return std::nullopt;
  return place;
}

/// Ground that was fetched for the route stays.
MapSource without_route(const Stage& stage) {
  MapSource source = stage.scene.terrain.source;
  if (source.is_fetched() && !source.place) {
    const Surface surface = stage.surface();
    const Vec2 middle = place_at(*stage.map, surface.sample_at({})).value();
    source.place = {middle.y, middle.x};
    source.radius =
        ranges::kRadius.valid.clamp(stage.map->cell_size.value().x * (surface.field().size().x - 3) / 2);
  }
  source.route.clear();
  return source;
}

void draw_route_controls(const Stage& stage, const TourEditor& editor, Requests& requests) {
  const float width = shared_width(4);
  if (button("Route...", "Open a GPX, KML, KMZ, GeoJSON or CSV line. Or drop it on the window.", width))
    requests.add(request::ChooseFile{FilePurpose::kOpenRoute});
  const DisabledScope unless_there_is_one(!stage.map->route);
  ImGui::SameLine();
  if (button("Fly it", "Follow a marker along it. Undo brings back any keyframes that this replaces.", width,
             editor.is_playing() && stage.route_marker))
    requests.add(request::PlayRouteTour{});
  ImGui::SameLine();
  if (button("Drive it", "The rover follows it by itself, until you take over.", width,
             stage.route_driver.has_value())) {
    requests.add(request::InterruptTour{});
    requests.add(request::DriveRoute{});
  }
  ImGui::SameLine();
  if (button("Remove", "Take the route off the map.", width))
    requests.add(request::ReadMapAs{without_route(stage)});
  if (stage.map->route) note(stage.map->route->recorded().name);
}

}  // namespace

void PlacePage::draw_place(const Stage& stage, bool has_just_opened, Requests& requests) {
  text_field("Place", typed_, has_just_opened);
  const bool is_entered = ImGui::IsItemDeactivated() && is_enter_pressed();
  tooltip("A latitude and a longitude, in any usual form, or the address of a web map.");
  const std::optional<LatLon> place = place_on_the_globe(typed_);
  double kilometres = radius_ / 1000;
  const auto in_km = [](const Interval& range) { return Interval{range.low / 1000, range.high / 1000}; };
  if (slider("Radius", kilometres,
             {in_km(ranges::kRadius.slider), "%.3g km", true, in_km(ranges::kRadius.valid)},
             "How far each way to fetch."))
    radius_ = ranges::kRadius.valid.clamp(1000 * kilometres);

  const bool has_coordinates = !stage.map->places.empty();
  {
    const DisabledScope unless_it_can_be_found(!place || !has_coordinates);
    if (button("Go there", "On this map.", shared_width(2)) || (is_entered && place && has_coordinates))
      requests.add(request::GoToPlace{place.value()});
  }
  ImGui::SameLine();
  const DisabledScope unless_it_is_a_place(!place);
  if (button("Fetch its ground", "From the network, in place of this map.", shared_width(1)) ||
      (is_entered && place && !has_coordinates))
    requests.add(request::FetchGround{place.value(), radius_});
  text(place            ? place_text(place->place())
       : typed_.empty() ? "Such as 46.56, 7.96 or 46°33'N 7°58'E"
                        : "That is not a latitude and a longitude.");
}

void PlacePage::draw(const Stage& stage, const TourEditor& editor, bool has_just_opened, Requests& requests) {
  draw_place(stage, has_just_opened, requests);
  ImGui::Separator();
  draw_route_controls(stage, editor, requests);
}

}  // namespace vantage
