// The grids in several files, and what to say of the files that hold none.
#pragma once

#include "elevation/tiles/found_files.h"

namespace vantage {

/// Those that --layer asks for, or else all. Each file that gives none gets its `problem`. Throws FileError
/// if there is no grid at all, and so does a layer's `read` if it fails.
std::vector<Layer> find_layers(std::vector<FoundFile>& files, const Reading& reading);

/// A notice for each file with a problem that may have been meant as part of this map. Throws FileError if
/// such a file is damaged: the map would be only half read.
std::vector<std::string> judge_unread(const std::vector<FoundFile>& files, const Layer& chosen);

}  // namespace vantage
