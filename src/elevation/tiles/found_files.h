// From what the user named, to the plain files in it: folders are walked, and archives unpacked.
#pragma once

#include "elevation/archives/unpack_folder.h"
#include "elevation/layer.h"

namespace vantage {

struct FoundFile {
  std::filesystem::path path;   ///< Where it can be read.
  std::filesystem::path shown;  ///< What an error calls it, such as maps/tiles.zip/a.tif.
  std::string name;             ///< Its path in the folder or archive.
  bool is_named = false;        ///< By the user, and not found in something.
  std::string problem;          ///< Why it gave no map, if it has been tried.
  bool is_damaged = false;      ///< It has a problem, and is not simply something else than a map.
};

/// In order of name, and without the files that only belong to another. An archive that cannot be unpacked is
/// itself listed, with its problem. Throws FileError.
std::vector<FoundFile> find_files(const Reading& reading, UnpackFolder& unpacked);

/// The files in a folder and its subfolders, but none that is hidden or empty. Throws FileError past the
/// limit.
std::vector<std::filesystem::path> files_under(const std::filesystem::path& folder);

}  // namespace vantage
