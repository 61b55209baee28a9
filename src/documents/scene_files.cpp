#include "documents/scene_files.h"
#include "base/image_format.h"
#include "base/text.h"
#include "documents/scene_json.h"
#include "documents/tour_json.h"
#include "scene/settings.h"

namespace vantage {

namespace fs = std::filesystem;

bool is_json_file(const fs::path& file) {
  if (std::error_code ignored; fs::is_directory(file, ignored)) return false;
  const std::string start = read_start(file, 4096);
  std::string text = decode_text(start);
  std::erase_if(text, is_space);
  const auto has = [&](const std::string& key) { return text.find('"' + key + "\":") != std::string::npos; };
  // GeoJSON, glTF and a server's error under a map's name are left for the map reader to name.
  if (!has("terrain") && !has("keyframes") && (has("features") || has("asset"))) return false;
  if (extension_of(file) == ".json") return image_format(start) == nullptr;
  const auto has_its_group = [&](const Setting& setting) { return has(setting.group); };
  return text.starts_with("{\"") && !has("error") && !has("message") &&
         (has("version") || has("keyframes") || std::ranges::any_of(all_settings(), has_its_group));
}

SceneFile parse_scene(std::string_view bytes, const fs::path& folder, std::vector<std::string>& notices) {
  Json document = parse_document(bytes);
  if (document.contains("keyframes")) throw FormatError("is a tour, not a scene; play it with --tour");
  Tour tour;
  if (document.contains("tour") && document["tour"].is_object()) {
    tour = tour_in_json(document["tour"], "tour.", notices);
    document.erase("tour");
  }
  Scene scene = scene_under(document);
  scene.camera.ride = Ride::kHigh;  // Scenes that were saved before there was a choice must keep their pose.
  return {overlaid(scene, document, folder, notices), tour};
}

SceneFile open_scene(const fs::path& file, std::vector<std::string>& notices) {
  if (file.empty()) return {builtin_scene()};
  if (!is_json_file(file)) return {.scene = {.terrain = {.source = {.file = file}}}};
  try {
    return parse_scene(read_file(file, kLargestDocument), folder_of(file), notices);
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

SceneFile open_scene_or_tiles(const FileList& files, std::vector<std::string>& notices) {
  if (files.size() < 2) return open_scene(files.empty() ? fs::path() : files.front(), notices);
  for (const fs::path& file : files) {
    if (extension_of(file) == ".json" && is_json_file(file))
      throw FileError(file, "is not a tile, so it cannot be joined to other files; open it alone");
  }
  return {.scene = {.terrain = {
                        .source = {.file = files.front(), .more_files = {files.begin() + 1, files.end()}}}}};
}

void save_scene(const fs::path& file, const Scene& scene, const Tour& tour) {
  Json document{{"version", kFormatVersion}};
  document.update(scene_to_json(scene, file));
  if (!tour.keyframes.empty()) document["tour"] = tour_to_json(tour);
  write_file(file, print_document(document));
}

}  // namespace vantage
