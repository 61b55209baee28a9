#include "app/window/file_requests.h"

#include "io/scene_files.h"
#include "io/tour_files.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

FileOutcome load_tour(const std::filesystem::path& file) {
  std::vector<std::string> notices;
  Tour tour = open_tour(file, notices);
  return {
      .tour = std::move(tour),
      .message = Message{notices.empty() ? "The tour is loaded. T flies it." : capitalised(notices.front())}};
}

Scene scene_read_as(const Stage& stage, const MapSource& source) {
  Scene scene = stage.as_scene_to_reopen();
  if (source.encoding != scene.terrain.source.encoding ||
      source.height_unit != scene.terrain.source.height_unit) {
    scene.camera = {};  // The map's scale must be worked out anew.
    scene.terrain = {.cell_size = stage.scene.terrain.cell_size};
  }
  scene.terrain.source = source;
  return scene;
}

}  // namespace

FileOutcome carry_out(const FileRequest& wanted, const Stage& stage, const Tour& tour, Int2 window_size) {
  if (const auto* read = std::get_if<request::ReadMapAs>(&wanted))
    return {.load = scene_read_as(stage, read->source)};
  const auto& [purpose, file] = std::get<request::UseFile>(wanted);
  Scene scene = stage.as_scene();
  switch (purpose) {
    case FilePurpose::kOpen: return is_tour_file(file) ? load_tour(file) : FileOutcome{.load = file};
    case FilePurpose::kOpenTour: return load_tour(file);
    case FilePurpose::kDrapeTexture:
      scene = stage.as_scene_to_reopen();
      scene.terrain.source.texture = file;
      return {.load = scene};
    case FilePurpose::kSaveScene:
      scene.picture.size = window_size;
      save_scene(file, scene);
      break;
    case FilePurpose::kSaveTour:
      if (tour.keyframes.empty()) throw FileError(file, "is not written, since the tour has no keyframes");
      save_tour(file, tour);
      break;
  }
  return {.message = Message{"Saved " + to_utf8(file)}};
}

}  // namespace vantage
