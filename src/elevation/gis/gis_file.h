// An open GIS file, whichever library reads it. Failures throw FormatError.
#pragma once

#include <memory>
#include <variant>

#include "base/parallel.h"
#include "elevation/gis/side_files.h"
#include "elevation/raster.h"

namespace vantage {

enum class SampleType { kByte, kUInt16, kOther };

/// What a file says about its samples. A band is one grid of them, such as a picture's red.
struct GisHeader : Declarations {
  MapFacts facts;  ///< Its format, and any notices.
  /// If it holds several grids and is none itself: GDAL's name for each.
  std::vector<std::string> variables;
  Int2 size{0};
  SampleType type = SampleType::kOther;
  int bands = 1;
  std::vector<Rgba> palette;  ///< The colour of each value, if it has a table of them.
  bool is_coloured = false;   ///< Its first three bands are red, green and blue.
  bool is_tiff = false;
  bool has_mask = false;
  bool has_overviews = false;    ///< Smaller copies of itself.
  bool gdal_knows_more = false;  ///< It can be read without GDAL, but not all that it says.
};

/// Where samples are to go: row by row, with each pixel's bands together.
struct SampleTarget {
  std::variant<std::uint8_t*, std::uint16_t*, float*> first;
  Int2 stride{1};  ///< Only the middle sample of each block of this size is kept.
  int bands = 1;
};

class GisFile {
 public:
  virtual ~GisFile() = default;
  [[nodiscard]] const GisHeader& header() const { return header_; }
  virtual void read(const SampleTarget& target, Progress& progress) = 0;
  /// 0 where there is no data. Requires `has_mask`.
  virtual void read_mask(const SampleTarget& /*target*/, Progress& /*progress*/) {}

  void take_side_files(const std::filesystem::path& file) { read_side_files(file, header_); }

  /// GDAL drops a TIFF's vertical system unless it is of version 1.1, and a code that it does not know.
  void fill_in_from(const GisHeader& own) {
    if (!header_.where || !own.where || !own.where->crs) return;
    std::optional<Crs>& crs = header_.where->crs;
    if (!crs || (!crs->is_geographic && !crs->place_of)) crs = own.where->crs;
    const Vertical& vertical = own.where->crs->vertical;
    crs->vertical =
        crs->vertical.way == Vertical::Way::kUnsaid ? vertical.or_else(crs->vertical) : crs->vertical;
  }
  void take_prj(const std::filesystem::path& file) { read_prj(file, header_); }

  /// There is more to it that GDAL would read. Without GDAL, the user gets the notice, unless it is empty.
  void leave_to_gdal(const std::string& notice = "") {
    header_.gdal_knows_more = true;
    if (!notice.empty()) header_.facts.notices.push_back(notice);
  }

 protected:
  GisHeader header_;
};

}  // namespace vantage
