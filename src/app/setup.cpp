#include "app/setup.h"

#include <fmt/format.h>

#include "io/map_reader.h"

namespace vantage {

Scene own_scene(const Options& options) {
  return options.file.empty() ? builtin_scene() : Scene{.terrain = {.source = {.file = options.file}}};
}

Scene scene_from(const Options& options) {
  const int parts = options.lesson != nullptr ? static_cast<int>(options.lesson->parts.size()) : 1;
  if (options.lesson_part > parts)
    throw UsageError(options.lesson != nullptr
                         ? fmt::format("--part must be at most {} in this lesson", parts)
                         : "--part needs a --lesson");
  Scene scene =
      options.lesson != nullptr ? options.lesson->parts[options.lesson_part - 1].scene : own_scene(options);
  if (options.lesson != nullptr && !options.file.empty())
    print_notice("a lesson has its own map; the file is shown when you leave it");

  // An option also displaces whatever in the scene would otherwise overrule it.
  if (options.gives("fov")) scene.lens.bounds.reset();
  if (options.gives("position") || options.gives("heading"))
    scene.camera.eye = scene.camera.target = std::nullopt;
  if (options.gives("eye") || options.gives("target")) scene.camera.up = kWorldUp;
  if (options.gives("warp") && scene.teaching.layout == Layout::kCamera)
    scene.teaching.layout = Layout::kObserver;
  for (const auto& [setting, value] : options.overrides) setting->set(scene, value);
  validate(scene);
  return scene;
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
