#include "io/scene_files.h"
#include "io/image_format.h"
#include "io/json_document.h"
#include "io/text.h"
#include "scene/settings.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// Where the file really is, if it is a link.
fs::path folder_of(const fs::path& file) {
  std::error_code ignored;
  return (fs::is_symlink(file, ignored) ? fs::weakly_canonical(file) : file).parent_path();
}

template <class Change>
void change_paths(Scene& scene, const Change& change) {
  for (fs::path* path : {&scene.terrain.source.file, &scene.terrain.source.texture}) {
    if (!path->empty()) *path = change(*path);
  }
}

}  // namespace

bool is_json_file(const fs::path& file) {
  const std::string start = read_start(file, 4096);
  std::string text = decode_text(start);
  std::erase_if(text, is_space);
  return text.starts_with("{\"") || (extension_of(file) == ".json" && image_format(start) == nullptr);
}

Scene parse_scene(std::string_view bytes, const fs::path& folder, std::vector<std::string>& notices) {
  const Json document = parse_document(bytes);
  if (document.contains("keyframes")) throw FormatError("is a tour, not a scene; play it with --tour");
  const Json::json_pointer file("/terrain/file");
  Scene scene = document.contains(file) && !document[file].is_null() ? Scene{} : builtin_scene();
  scene.camera.ride = Ride::kHigh;  // Scenes that were saved before there was a choice must keep their pose.
  try {
    apply_settings(document, scene, notices);
    validate(scene);
  } catch (const InvalidSetting& error) {
    throw FormatError(error.with_key());
  }
  change_paths(scene, [&](const fs::path& path) { return folder / path; });
  return scene;
}

Scene open_scene(const fs::path& file, std::vector<std::string>& notices) {
  if (file.empty()) return builtin_scene();
  if (!is_json_file(file)) return {.terrain = {.source = {.file = file}}};
  try {
    return parse_scene(read_file(file, kLargestDocument), folder_of(file), notices);
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

void save_scene(const fs::path& file, Scene scene) {
  const fs::path folder = fs::weakly_canonical(fs::absolute(folder_of(file) / "."));
  change_paths(scene, [&](const fs::path& path) {
    if (std::error_code ignored; fs::equivalent(path, file, ignored))
      throw FileError(file, "is one of the scene's own files; choose another name");
    return fs::path((fs::weakly_canonical(fs::absolute(path).parent_path()) / path.filename())
                        .lexically_proximate(folder)
                        .generic_u8string());
  });
  Json document{{"version", kFormatVersion}};
  for (const Setting& setting : all_settings())
    document[setting.group][setting.key().substr(setting.group.size() + 1)] =
        json_from_value(setting.get(scene));
  write_file(file, print_document(document));
}

}  // namespace vantage
