#include "documents/scene_json.h"

#include "base/page.h"
#include "base/system.h"
#include "documents/byte_escapes.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// `change` also gets the name of the setting that holds the path.
template <class Change>
void change_paths(Scene& scene, const Change& change) {
  MapSource& source = scene.terrain.source;
  if (!source.file.empty()) source.file = change(source.file, "file");
  if (!source.texture.empty()) source.texture = change(source.texture, "texture");
  if (!source.route.empty()) source.route = change(source.route, "route");
  for (fs::path& path : source.more_files) path = change(path, "more_files");
}

fs::path file_named(const fs::path& name, const fs::path& folder) {
  std::error_code ignored;
  // A page is told nothing of the folders that its files came from.
  if (kIsBrowser && !fs::exists(folder / name, ignored)) return name.filename();
  const bool is_as_written = this_system() == System::kWindows || fs::exists(folder / name, ignored);
  return folder / (is_as_written ? name : from_utf8(with_bytes_restored(to_utf8(name))));
}

}  // namespace

Scene scene_under(const Json& settings) {
  for (const char* key : {"/terrain/file", "/terrain/place", "/terrain/route"}) {
    if (const Json::json_pointer own(key); settings.contains(own) && !settings[own].is_null()) return {};
  }
  return builtin_scene();
}

fs::path folder_of(const fs::path& file) {
  std::error_code ignored;
  return (fs::is_symlink(file, ignored) ? fs::weakly_canonical(file) : file).parent_path();
}

Scene overlaid(Scene scene, const Json& settings, const fs::path& folder, std::vector<std::string>& notices) {
  try {
    apply_settings(settings, scene, notices);
    validate(scene);
  } catch (const InvalidSetting& error) {
    throw FormatError(error.with_key());
  }
  change_paths(scene, [&](const fs::path& path, const char* key) {
    return settings.contains("terrain") && settings["terrain"].contains(key) ? file_named(path, folder)
                                                                             : path;
  });
  scene.terrain.source.layer = with_bytes_restored(scene.terrain.source.layer);
  return scene;
}

Json scene_to_json(Scene scene, const fs::path& file) {
  const fs::path folder = fs::weakly_canonical(fs::absolute(folder_of(file) / "."));
  change_paths(scene, [&](const fs::path& path, const char* /*key*/) {
    if (std::error_code ignored; fs::equivalent(path, file, ignored))
      throw FileError(file, "is one of the scene's own files; choose another name");
    const std::u8string name = (fs::weakly_canonical(fs::absolute(path).parent_path()) / path.filename())
                                   .lexically_proximate(folder)
                                   .generic_u8string();
    return from_utf8(with_bytes_escaped(std::string(name.begin(), name.end())));
  });
  scene.terrain.source.layer = with_bytes_escaped(scene.terrain.source.layer);
  Json groups = Json::object();
  for (const Setting& setting : all_settings())
    groups[setting.group][setting.key().substr(setting.group.size() + 1)] = value_to_json(setting.get(scene));
  return groups;
}

}  // namespace vantage
