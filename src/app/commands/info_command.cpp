#include <sstream>

#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/setup.h"
#include "base/files.h"
#include "stage/map_places.h"

namespace vantage {

namespace {

void print_heights(const std::filesystem::path& file, const Surface& surface) {
  constexpr std::uintmax_t kLargestFile = 256 << 20;
  std::istringstream lines(read_file(file, kLargestFile));
  std::string heights;
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    const Numbers position = parse_numbers(line.substr(0, line.find('\r')));
    if (position.size() != 2) throw FileError(file, fmt::format("line {} must be two numbers, X,Z", number));
    heights += fmt::format("{:.9g}\n", surface.height_at({position[0], position[1]}));
  }
  fmt::print("{}", heights);
}

/// What there is to say of --place and --route.
Json describe_place_and_route(const Map& map, const TerrainSettings& terrain) {
  const Surface surface = surface_of(map, terrain);
  Json json = Json::object();
  if (terrain.source.place)
    json["place"] = {{"position", to_json(position_of_place(map, surface, *terrain.source.place))}};
  if (map.credit) json["credit"] = map.credit->whole;
  if (map.route) {
    json["route"] = {{"points", map.route->recorded().points},
                     {"length", map.route->recorded().length},
                     {"climb", map.route->on(surface)->climb() / terrain.exaggeration}};
  }
  return json;
}

void print_place_and_route(const Json& json) {
  if (json.contains("place")) {
    const Json& position = json["place"]["position"];
    fmt::print("place      at x {:.1f}, z {:.1f}\n", position[0].get<double>(), position[1].get<double>());
  }
  if (!json.contains("route")) return;
  const Json& route = json["route"];
  fmt::print("route      {} points, {:.0f} m long, climbing {:.0f} m\n", route["points"].get<std::size_t>(),
             route["length"].get<double>(), route["climb"].get<double>());
}

}  // namespace

void info_command(const Options& options) {
  const Scene scene = scene_from(options, open_files(options));
  const std::shared_ptr<const Map> map = load_map(scene.terrain.source, options);
  const Surface surface = surface_of(*map, scene.terrain);
  if (!options.probe_file.empty()) return print_heights(options.probe_file, surface);
  const Vec2 reach = surface.half_size();
  if (options.probe && glm::any(glm::greaterThan(glm::abs(*options.probe), reach * (1 + 1e-6)))) {
    throw UsageError(fmt::format("--probe must be on the map, where x is within {:g} of 0 and z within {:g}",
                                 reach.x, reach.y));
  }
  const Int2 size = surface.field().size();
  const Vec2 cell = surface.scale().cell;
  const Box bounds = surface.bounds();
  std::vector<std::string> notices = notices_of(*map, scene.terrain);
  const double step = map->level_step * surface.scale().metres_per_value;
  if (step > 0 && !scene.terrain.source.smooth)
    notices.push_back(fmt::format(
        "with only 8 bits, heights rise in steps of {:.4g} m (take the terraces out with --smooth)", step));

  const Json place_and_route = describe_place_and_route(*map, scene.terrain);
  const bool is_void =
      options.probe && map->voids.at(surface.sample_at(*options.probe)) != SampleOrigin::kMeasured;
  if (options.json) {
    Json json{{"format", map->format},      {"width", size.x},     {"height", size.y},
              {"cell_size", to_json(cell)}, {"min", bounds.low.y}, {"max", bounds.high.y},
              {"voids", map->voids.count},  {"notices", notices}};
    json.update(place_and_route);
    if (step > 0) json["height_step"] = step;
    if (options.probe)
      json["probe"] = {{"height", surface.height_at(*options.probe)},
                       {"normal", to_json(surface.normal_at(*options.probe))},
                       {"void", is_void},
                       {"longitude_latitude", to_json(place_at(*map, surface.sample_at(*options.probe)))}};
    for (const std::string& notice : notices) print_notice(notice);
    print_json(json);
    return;
  }
  fmt::print("format     {}\n", map->format);
  fmt::print("samples    {} x {}\n", size.x, size.y);
  fmt::print("cell size  {:g} x {:g} m\n", cell.x, cell.y);
  fmt::print("extent     {:g} x {:g} m\n", 2 * reach.x, 2 * reach.y);
  fmt::print("heights    {:g} to {:g} m\n", bounds.low.y, bounds.high.y);
  fmt::print("voids      {}\n", map->voids.count);
  if (const std::optional<Vec2> centre = place_at(*map, Vec2(size - 1) / 2.0))
    fmt::print("centre     {}\n", place_text(*centre));
  print_place_and_route(place_and_route);
  if (options.probe) {
    const Vec3 normal = surface.normal_at(*options.probe) + 0.0;
    fmt::print("probe      height {:g} m, normal {:.5f}, {:.5f}, {:.5f}{}\n",
               surface.height_at(*options.probe), normal.x, normal.y, normal.z,
               is_void ? ", no data here" : "");
  }
  for (const std::string& notice : notices) fmt::print("note       {}\n", notice);
}

}  // namespace vantage
