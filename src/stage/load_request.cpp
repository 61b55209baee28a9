#include "stage/load_request.h"

#include "base/files.h"

namespace vantage {

std::string name_of(const LoadRequest& request) {
  if (const auto* stage = std::get_if<Stage>(&request)) return stage->map->name;
  FileList files;
  if (const auto* given = std::get_if<FileList>(&request)) files = *given;
  const auto* scene = std::get_if<Scene>(&request);
  if (scene != nullptr && scene->terrain.source.is_fetched()) return "the ground";
  if (scene != nullptr) files = scene->terrain.source.files();
  return files.empty() ? "a built-in map" : name_of_files(files);
}

}  // namespace vantage
