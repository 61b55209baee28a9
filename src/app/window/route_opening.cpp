#include "app/window/route_opening.h"

#include "elevation/routes/laying.h"
#include "stage/map_places.h"

namespace vantage {
namespace {

/// Ground that was fetched can be fetched again, so it will do only if it holds all of the route.
bool suits_route(const Stage& stage, const Track& track) {
  const MapSource& source = stage.scene.terrain.source;
  const Map& map = *stage.map;
  if (!source.is_fetched()) return !map.places.empty() && !legs_on(map, track).empty();
  const auto is_on_it = [&](const Vec2& place) { return is_on_map(map, sample_of_place(map, place)); };
  return source.place && std::ranges::all_of(track.segments, [&](const auto& places) {
           return std::ranges::all_of(places, is_on_it);
         });
}

}  // namespace

FileOutcome open_route(const std::filesystem::path& route, const FileList& maps, const Stage& stage) {
  Scene scene{{.source = {.route = route}}};
  if (!maps.empty()) {
    scene.terrain.source.file = maps.front();
    scene.terrain.source.more_files = {maps.begin() + 1, maps.end()};
    return {.scene_to_open = scene};
  }
  const MapSource& present = stage.scene.terrain.source;
  // To drop it on one's own map is not to ask for another, so that gets a question.
  if (!suits_route(stage, cleaned(open_track(route))))
    return {.scene_to_open = scene, .may_fetch = present.file.empty()};
  scene = stage.as_scene_to_reopen();
  scene.camera = {.eye_height = scene.camera.eye_height,
                  .speed = scene.camera.speed,
                  .following = scene.camera.following};
  scene.terrain.source.route = route;
  if (!present.is_fetched()) scene.terrain.source.place.reset();
  return {.scene_to_reopen = scene};
}

}  // namespace vantage
