#include "parsers.h"
#include "elevation/ascii_grid_reader.h"
#include "elevation/gis/gis_reader.h"
#include "elevation/gis/tiff_file.h"
#include "elevation/map_builder.h"
#include "elevation/map_reader.h"
#include "elevation/pgm_reader.h"
#include "elevation/raw_reader.h"
#include "io/scene_files.h"
#include "io/tour_files.h"
#include "scene/settings.h"
#include "teaching/observer.h"

namespace vantage {
namespace {

void require_finite(const Mat4& matrix) {
  if (!std::isfinite(glm::dot(matrix * Vec4(1), Vec4(1)))) throw std::logic_error("a matrix is not finite");
}

const std::shared_ptr<const Map>& hills() {
  Progress unwatched;
  static const std::shared_ptr<const Map> map =
      read_map({.builtin = BuiltinMap::kHills}, kLargestSide, unwatched);
  return map;
}

template <class Read>
bool try_map(const Read& read) {
  try {
    const MapSource source{.file = "map.raw"};
    const Map map = build_map("map", read(source), source, kLargestSide);
    const Surface surface = surface_of(map, {});
    require_finite(surface.world_from_model() * translation(surface.bounds().size()) * surface.height_at({}));
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

}  // namespace

bool try_pgm(std::string_view bytes) {
  return try_map([&](const MapSource& source) { return read_pgm(bytes, source.encoding, kLargestSide); });
}

bool try_raw(std::string_view bytes) {
  return try_map([&](const MapSource& source) { return read_raw(bytes, source, kLargestSide); });
}

bool try_ascii_grid(std::string_view bytes) {
  return try_map([&](const MapSource& /*source*/) { return read_ascii_grid(bytes, kLargestSide); });
}

bool try_tiff(std::string_view bytes) {
  constexpr int kSmallSide = 256;  // A few bytes can describe a vast, empty map.
  return try_map([&](const MapSource& source) {
    Progress unwatched;
    return read_gis(*open_tiff(source_in_memory("map.tif", std::string(bytes))), source, kSmallSide,
                    unwatched);
  });
}

bool try_scene(std::string_view bytes) {
  std::vector<std::string> notices;
  try {
    Stage stage = make_stage(parse_scene(bytes, "", notices).scene, hills());
    stage.advance({.throttle = {0, 0, 1}}, 0.02);
    const View view = stage.view(stage.scene.picture.size);
    require_finite(view.pipeline.clip_from_world());
    if (const std::optional<Observer> observer = make_observer(stage, view))
      require_finite(observer->pipeline.clip_from_world());
    return true;
  } catch (const FormatError&) {
    return false;
  } catch (const InvalidSetting&) {  // It starts off the map.
    return false;
  }
}

bool try_tour(std::string_view bytes) {
  std::vector<std::string> notices;
  try {
    Tour tour = parse_tour(bytes, notices);
    tour.seconds = std::min(tour.seconds.value_or(1), 1.0);  // Only so that each try is quick.
    Stage stage = make_stage({.camera = {.position = Vec2(0)}}, hills());
    const Flight flight = stage.flight_of(tour);
    for (const double share : {0.0, 0.3, 1.0}) {
      stage.take_pose(flight.at(share * flight.seconds()));
      require_finite(stage.view({16, 9}).pipeline.clip_from_world());
    }
    return true;
  } catch (const FormatError&) {
    return false;
  }
}

}  // namespace vantage
