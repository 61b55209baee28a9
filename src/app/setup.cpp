#include "app/setup.h"

#include <fmt/format.h>

#include <thread>

#include "app/loading_line.h"
#include "base/text.h"
#include "documents/tour_files.h"
#include "elevation/map_reader.h"
#include "stage/rescale.h"
#include "stage/turntable.h"

namespace vantage {
namespace {

/// The scene that FILE or the lesson gives.
Scene base_scene(const Options& options, const SceneFile& opened) {
  if (options.lesson == nullptr) {
    if (options.lesson_part > 1) throw UsageError("--part needs a --lesson");
    return opened.scene;
  }
  const std::vector<Lesson::Part>& parts = options.lesson->parts;
  if (options.lesson_part > std::ssize(parts))
    throw UsageError(fmt::format("--part must be at most {} in this lesson", parts.size()));
  if (!options.files.empty()) print_notice("a lesson has its own map; the file is shown when you leave it");
  return parts[options.lesson_part - 1].scene;
}

/// Clears whatever in the scene would overrule an option.
void make_way(const Options& options, Scene& scene) {
  CameraSettings& camera = scene.camera;
  if (options.gives("fov")) scene.lens.bounds.reset();
  const MapSource& source = scene.terrain.source;
  if ((options.gives("place") || options.gives("route")) && source.is_builtin() &&
      source.builtin == BuiltinMap::kIsland) {
    scene.terrain.water.reset();  // Fetched ground does not take over the island's sea and snow.
    scene.look.biome = Biome::kAuto;
  }
  if (options.gives("place")) camera.position = std::nullopt;
  if (options.gives("position") || options.gives("heading") || options.gives("place")) {
    if (camera.eye) camera.mode.reset();
    camera.eye = camera.target = std::nullopt;
    camera.subject_distance = camera.altitude = std::nullopt;
  }
  if (options.gives("eye") || options.gives("target")) camera.up = kWorldUp;
  if (options.gives("warp") && !has_observer(scene.teaching.layout))
    scene.teaching.layout = Layout::kObserver;
}

bool overlaps_image(const Viewport& viewport, Int2 size) {
  const Int2 corner(viewport.x, viewport.y);
  return glm::all(glm::lessThan(glm::max(corner, 0), glm::min(corner + Int2(viewport.size()), size)));
}

}  // namespace

SceneFile open_files(const Options& options) {
  std::vector<std::string> notices;
  SceneFile opened = open_scene_or_tiles(options.files, notices);
  std::ranges::for_each(notices, print_notice);
  return opened;
}

void lay_options_over(Scene& scene, const Options& options) {
  const std::optional<Vec2> own_cell = scene.terrain.cell_size;
  make_way(options, scene);
  for (const auto& [setting, value] : options.overrides) setting->set(scene, value);

  // On a map of another size, the scene's camera stays over the same spot.
  if (scene.camera.position && !options.gives("position") && own_cell && scene.terrain.cell_size)
    *scene.camera.position *= *scene.terrain.cell_size / *own_cell;
}

Scene scene_from(const Options& options, const SceneFile& opened) {
  Scene scene = base_scene(options, opened);
  lay_options_over(scene, options);
  validate(scene);
  if (scene.terrain.source.is_fetched() && options.gives("builtin"))
    throw InvalidSetting("builtin",
                         "island has no coordinates, which a place or a route needs; leave it out");
  if (options.gives("radius") && !scene.terrain.source.is_fetched())
    print_notice("--radius is for ground that is fetched, and does nothing with a map");
  if (scene.lens.viewport && !overlaps_image(*scene.lens.viewport, scene.picture.size))
    print_notice("the viewport lies wholly outside the image, so nothing will show");
  return scene;
}

Scene driving_scene_from(const Options& options, const SceneFile& opened) {
  Scene scene = scene_from(options, opened);
  if (options.gives("eye"))
    throw UsageError("drive starts on the ground: give --position and --heading, not --eye");
  scene.camera.mode = CameraMode::kDrive;
  scene.camera.eye = scene.camera.target = std::nullopt;
  return scene;
}

Tour GivenTour::on(const Stage& stage) const {
  if (is_turntable) return plan_turntable(stage, tour.seconds);
  return made_for ? Rescale{surface_of(*stage.map, *made_for), stage.surface()}.carried(tour) : tour;
}

GivenTour tour_in_scene(const Options& options, const SceneFile& opened) {
  if (options.lesson != nullptr) return {};
  return {opened.tour, opened.scene.terrain};
}

GivenTour tour_from(const Options& options, const SceneFile& opened) {
  if (options.circles_subject) return {.tour = {.seconds = options.seconds}, .is_turntable = true};
  std::vector<std::string> notices;
  GivenTour given = options.tour_file.empty() ? tour_in_scene(options, opened)
                                              : GivenTour{open_tour(options.tour_file, notices)};
  std::ranges::for_each(notices, print_notice);
  if (options.seconds) given.tour.set_length(options.seconds);
  return given;
}

std::shared_ptr<const Map> load_map(const MapSource& source, const Options& options, int largest_side) {
  LoadingLine line;
  Progress progress([&line](const char* stage, double fraction) { line.show(stage, fraction); });
  if (!source.is_fetched()) return read_map(source, largest_side, progress);
  TileFetch tiles(window_for(source), options.tile_server);
  if (tiles.needs_network() && !options.may_fetch)
    throw std::runtime_error(
        fmt::format("this scene needs {}; add --fetch to allow that", tiles.what_it_needs()));
  for (; tiles.needs_network(); std::this_thread::sleep_for(std::chrono::milliseconds(5))) {
    tiles.poll();
    line.show("Fetching", tiles.fraction());
  }
  std::shared_ptr<const Map> map = read_map(source, largest_side, progress, tiles);
  line.wipe();
  print_notice("credit: " + map->credit.value().whole);
  return map;
}

Stage load_stage(const Scene& scene, const Options& options, int largest_side) {
  Stage stage = make_stage(scene, load_map(scene.terrain.source, options, largest_side));
  for (const std::string& notice : notices_of(*stage.map, scene.terrain)) print_notice(notice);
  return stage;
}

void check_driver(const Scene& scene, const Driver& driver) {
  const Int2 size = scene.picture.size;
  if (std::max(size.x, size.y) > driver.largest_image) {
    throw UsageError(fmt::format("--size {}x{} is too large: this GL driver draws at most {} pixels a side",
                                 size.x, size.y, driver.largest_image));
  }
  if (scene.lens.reversed_z && !driver.has_clip_control) {
    throw std::runtime_error(
        "reversed z needs clip control (ARB_clip_control), which this GL driver lacks; leave --reversed-z "
        "out");
  }
}

void print_notice(std::string_view line) {
  std::fputs(fmt::format("vantage: {}\n", on_one_line(std::string(line))).c_str(), stderr);
}

}  // namespace vantage
