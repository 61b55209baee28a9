#include "app/setup.h"

#include <fmt/format.h>

#include "io/map_reader.h"
#include "io/scene_files.h"
#include "io/tour_files.h"

namespace vantage {

Scene scene_from(const Options& options) {
  const int parts = options.lesson != nullptr ? static_cast<int>(options.lesson->parts.size()) : 1;
  if (options.lesson_part > parts)
    throw UsageError(options.lesson != nullptr
                         ? fmt::format("--part must be at most {} in this lesson", parts)
                         : "--part needs a --lesson");
  std::vector<std::string> notices;
  Scene scene = open_scene(options.file, notices);
  for (const std::string& notice : notices) print_notice(notice);
  if (options.lesson != nullptr) scene = options.lesson->parts[options.lesson_part - 1].scene;
  if (options.lesson != nullptr && !options.file.empty())
    print_notice("a lesson has its own map; the file is shown when you leave it");

  // An option also displaces whatever in the scene would otherwise overrule it.
  if (options.gives("fov")) scene.lens.bounds.reset();
  if (options.gives("position") || options.gives("heading")) {
    if (scene.camera.eye) scene.camera.mode.reset();
    scene.camera.eye = scene.camera.target = std::nullopt;
    scene.camera.subject_distance = scene.camera.altitude = std::nullopt;
  }
  if (scene.camera.position && options.gives("cell-size") && !options.gives("position") &&
      scene.terrain.cell_size) {
    Scene resized;
    for (const auto& [setting, value] : options.overrides) setting->set(resized, value);
    if (resized.terrain.cell_size)
      *scene.camera.position *= *resized.terrain.cell_size / *scene.terrain.cell_size;
  }
  if (options.gives("eye") || options.gives("target")) scene.camera.up = kWorldUp;
  if (options.gives("warp") && scene.teaching.layout == Layout::kCamera)
    scene.teaching.layout = Layout::kObserver;
  for (const auto& [setting, value] : options.overrides) setting->set(scene, value);
  validate(scene);
  if (const std::optional<Viewport>& box = scene.lens.viewport) {
    const Int2 corner(box->x, box->y);
    if (glm::any(glm::greaterThanEqual(glm::max(corner, 0),
                                       glm::min(corner + Int2(box->size()), scene.picture.size))))
      print_notice("the viewport lies wholly outside the image, so nothing will show");
  }
  return scene;
}

Tour tour_from(const Options& options) {
  std::vector<std::string> notices;
  Tour tour = options.tour_file.empty() ? Tour{} : open_tour(options.tour_file, notices);
  for (const std::string& notice : notices) print_notice(notice);
  if (options.seconds) tour.seconds = options.seconds;
  return tour;
}

Stage load_stage(const Scene& scene, int largest_side) {
  Progress unwatched;
  Stage stage = make_stage(scene, read_map(scene.terrain.source, largest_side, unwatched));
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
  std::string text(line);
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');  // A file's name can hold anything.
  std::fputs(fmt::format("vantage: {}\n", text).c_str(), stderr);
}

}  // namespace vantage
