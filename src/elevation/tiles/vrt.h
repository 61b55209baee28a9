// GDAL's virtual raster: XML that says where other files go in one grid. GDAL's own reader would also fetch
// addresses and run Python, so only the part that joins local files is read, and here.
#pragma once

#include "base/files.h"
#include "elevation/gis/georeference.h"

namespace vantage {

/// In cells, from the outer corner of a grid's first.
struct CellBox {
  Vec2 corner{0};
  Vec2 size{0};
};

struct VrtSource {
  std::filesystem::path file;
  std::optional<CellBox> from;  ///< The part of the file that is used. Empty for all of it.
  std::optional<CellBox> to;    ///< Where that goes. Empty for the first corner, at its own size.
  Declarations declared;        ///< Its marker for no data, and what its samples are scaled and shifted by.
};

struct Vrt {
  Int2 size{0};
  Declarations declared;
  bool is_8_bit = false;
  bool is_coloured = false;
  std::vector<VrtSource> sources;  ///< Later ones lie over earlier ones.
};

bool is_vrt(std::string_view start);

/// `folder` is where the VRT lies. Throws FormatError.
Vrt parse_vrt(std::string_view bytes, const std::filesystem::path& folder);

}  // namespace vantage
