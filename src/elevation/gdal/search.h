// Where each system keeps GDAL.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "base/system.h"

namespace vantage {

/// The libraries to try, in order. A bare name is left for the system's loader to find.
/// `variable` reads the environment, where VANTAGE_GDAL_LIBRARY names the only one to try.
std::vector<std::filesystem::path> gdal_libraries(System system,
                                                  const std::function<std::string(const char*)>& variable);

/// The folder of proj.db that came with a library. QGIS's own GDAL does not find it when started from outside
/// QGIS. Empty if there is none.
std::filesystem::path projection_data_beside(const std::filesystem::path& library);

}  // namespace vantage
