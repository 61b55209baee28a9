#pragma once

#include <filesystem>
#include <memory>
#include "base/parallel.h"
#include "elevation/gdal/library.h"
#include "elevation/raster.h"

namespace vantage {

using Dataset = std::unique_ptr<void, void (*)(void*)>;

/// Opens a local file. Null if GDAL does not know the format; throws FormatError if it does and the file is
/// broken.
Dataset open_dataset(const std::filesystem::path& file);

/// GDAL's names for the grids in a file that holds several.
std::vector<std::string> variables_of(const Dataset& dataset);
Dataset open_variable(const std::string& name);

Int2 size_of(const Dataset& dataset);
std::string driver_of(const Dataset& dataset);

/// Reads every `stride`th sample of a band into each `spacing`th T from `first` on. Throws FormatError
/// if any of it cannot be read.
template <class T>
void read_band(Gdal::Handle band, Int2 size, Int2 stride, T* first, int spacing, Progress& progress);

}  // namespace vantage
