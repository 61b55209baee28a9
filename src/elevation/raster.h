// What every elevation reader gives, and the steps that they share. Readers throw FormatError.
#pragma once

#include <variant>
#include "base/files.h"
#include "elevation/gis/georeference.h"
#include "stage/map.h"

namespace vantage {

struct Raster {
  /// Row 0 is north. Among floats, NaN is a void.
  std::variant<Grid<std::uint16_t>, Grid<float>> samples;
  /// For anything but an integer image, `values` and `heights` are left for the samples to settle.
  MapFacts facts;

  bool are_lengths = false;  ///< The samples measure something. A picture's only run from black to white.
  Declarations declared;
  Encoding encoding = Encoding::kAuto;  ///< How a picture was read.
  bool is_joined = false;               ///< From tiles.

  [[nodiscard]] Int2 size() const {
    return std::visit([](const auto& grid) { return grid.size(); }, samples);
  }
  /// Converts the samples first, if need be.
  Grid<float>& floats();
};

/// Throws unless a map may be this size.
void check_map_size(std::int64_t width, std::int64_t height, int largest_side);

/// Every how many samples to take, each way, of a grid that may be past the limit. Above 1 it adds a notice.
Int2 reduction_for(Int2 size, int largest_side, std::vector<std::string>& notices);

/// Which of a file's variables, columns or channels --layer means. Throws NotAMap, and lists them, if none.
std::size_t layer_named(const std::string& wanted, const std::vector<std::string>& names);

/// Numbers too large for a float become infinite.
inline float to_float(double number) {
  return static_cast<float>(std::abs(number) > std::numeric_limits<float>::max() ? number * kInfinity
                                                                                 : number);
}

}  // namespace vantage
