#include "io/scene_files.h"
#include "io/tour_files.h"
#include "scene/setting_value.h"
#include "ui/panels.h"

namespace vantage {

void ask_to_open(Workbench& bench) {
  bench.dialog = {"Open a heightmap, an elevation file or a scene", false,
                  [](Workbench& target, const std::filesystem::path& file) { target.request = file; }};
}

void ask_to_save_scene(Workbench& bench) {
  const auto save = [](Workbench& target, const std::filesystem::path& file) {
    Scene scene = target.stage.as_scene();
    scene.picture.size = target.view.image_size;
    save_scene(file, scene);
    target.message = {"Saved " + to_utf8(file)};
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

void ask_to_open_tour(Workbench& bench) {
  bench.dialog = {"Open a tour", false, [](Workbench& target, const std::filesystem::path& file) {
                    std::vector<std::string> notices;
                    Tour tour = open_tour(file, notices);
                    target.desk = {};
                    target.desk.tour = std::move(tour);
                    if (!notices.empty()) target.message = {notices.front()};
                  }};
}

void ask_to_save_tour(Workbench& bench) {
  const auto save = [tour = bench.desk.tour](Workbench& target, const std::filesystem::path& file) {
    save_tour(file, tour);
    target.message = {"Saved " + to_utf8(file)};
  };
  bench.dialog = {"Save the tour", true, save, "tour.json"};
}

}  // namespace vantage
