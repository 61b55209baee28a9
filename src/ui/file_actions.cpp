#include "io/scene_files.h"
#include "io/tour_files.h"
#include "scene/paths.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

namespace {

void load_tour(Workbench& bench, const std::filesystem::path& file) {
  std::vector<std::string> notices;
  bench.editor.replace(open_tour(file, notices));
  bench.messages.post({notices.empty() ? "The tour is loaded. T flies it." : capitalised(notices.front())});
}

}  // namespace

void open_file(Workbench& bench, const std::filesystem::path& file) {
  try {
    if (is_tour_file(file)) return load_tour(bench, file);
    bench.request = file;
  } catch (const FileError& error) {
    bench.messages.post(error_message(error));
  }
}

void ask_to_open(Workbench& bench) {
  bench.dialog = {"Open a heightmap, an elevation file or a scene", false, open_file};
}

void ask_to_save_scene(Workbench& bench) {
  const auto save = [](Workbench& target, const std::filesystem::path& file) {
    Scene scene = target.stage.as_scene();
    scene.picture.size = target.view.image_size;
    save_scene(file, scene);
    target.messages.post({"Saved " + to_utf8(file)});
  };
  bench.dialog = {"Save the scene", true, save, "scene.json"};
}

void ask_for_texture(Workbench& bench) {
  bench.dialog = {"Drape a colour image over the map", false,
                  [](Workbench& target, const std::filesystem::path& file) {
                    Scene scene = target.stage.as_scene();
                    scene.terrain.source.texture = file;
                    target.request = scene;
                  }};
}

void ask_to_open_tour(Workbench& bench) { bench.dialog = {"Open a tour", false, load_tour}; }

void ask_to_save_tour(Workbench& bench) {
  const auto save = [tour = bench.editor.tour](Workbench& target, const std::filesystem::path& file) {
    save_tour(file, tour);
    target.messages.post({"Saved " + to_utf8(file)});
  };
  bench.dialog = {"Save the tour", true, save, "tour.json"};
}

}  // namespace vantage
