#pragma once

#include <vector>
#include "base/files.h"
#include "camera/tour.h"
#include "scene/scene.h"

namespace vantage {

struct SceneFile {
  Scene scene;
  Tour tour;  ///< The keyframes that were saved with it, if any.
};

/// What FILE gives on the command line: a scene file's scene, a plain scene on an elevation file, or for
/// an empty path the built-in one. Unknown keys add notices. Throws FileError.
SceneFile open_scene(const std::filesystem::path& file, std::vector<std::string>& notices);

/// The same for FILE...: several files are the tiles of one map.
SceneFile open_scene_or_tiles(const FileList& files, std::vector<std::string>& notices);

/// From a scene file's bytes, with paths taken from `folder`. Throws FormatError.
SceneFile parse_scene(std::string_view bytes, const std::filesystem::path& folder,
                      std::vector<std::string>& notices);

/// Whether the file's content, or failing that its name, says that it is a scene or a tour.
bool is_json_file(const std::filesystem::path& file);

/// FILE itself if it is a scene, and otherwise an empty path.
inline std::filesystem::path scene_file_in(const FileList& files) {
  return files.size() == 1 && is_json_file(files.front()) ? files.front() : std::filesystem::path();
}

/// Writes every setting, so that the scene does not depend on a later release's defaults.
void save_scene(const std::filesystem::path& file, const Scene& scene, const Tour& tour = {});

}  // namespace vantage
