#pragma once

#include "app/window/file_requests.h"

namespace vantage {

/// Lays a route on the maps that came with it, or else on the present map if it lies there. Otherwise its
/// ground is fetched. Throws FileError.
FileOutcome open_route(const std::filesystem::path& route, const FileList& maps, const Stage& stage);

}  // namespace vantage
