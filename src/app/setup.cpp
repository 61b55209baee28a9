#include "app/setup.h"

#include <fmt/format.h>

#include "io/map_reader.h"

namespace vantage {

Scene scene_from(const Options& options) {
  Scene scene = options.file.empty() ? builtin_scene() : Scene{.terrain = {.source = {.file = options.file}}};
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
}

void print_notice(std::string_view line) {
  std::string text(line);
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');  // A file's name can hold anything.
  std::fputs(fmt::format("vantage: {}\n", text).c_str(), stderr);
}

}  // namespace vantage
