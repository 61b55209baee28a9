// A scene as part of a document: a scene file's, or a lesson's. Only documents/ includes this.
#pragma once

#include "documents/json_document.h"

namespace vantage {

/// What settings are laid over: the opening scene, or plain defaults if they name a map of their own.
Scene scene_under(const Json& settings);

/// Where the paths in a file count from: its folder, or that of the file that it is a link to.
std::filesystem::path folder_of(const std::filesystem::path& file);

/// Lays a document's settings over a scene, with the paths in them taken from `folder`. An unknown key adds a
/// notice. Throws FormatError.
Scene overlaid(Scene scene, const Json& settings, const std::filesystem::path& folder,
               std::vector<std::string>& notices);

/// Every setting, by group, with paths that count from the folder of `file`. Throws FileError if that is one
/// of the scene's own files.
Json scene_to_json(Scene scene, const std::filesystem::path& file);

}  // namespace vantage
