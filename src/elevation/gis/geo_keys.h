// GeoTIFF's table of numbered keys, which says what a TIFF's coordinates mean.
#pragma once

#include <map>

#include "elevation/gis/georeference.h"
#include "elevation/gis/tiff.h"

namespace vantage {

class GeoKeys {
 public:
  explicit GeoKeys(const Tiff& tiff);

  /// Empty if it names none.
  [[nodiscard]] std::optional<Crs> crs() const;
  [[nodiscard]] Vertical vertical() const;
  /// Whether coordinates are those of a sample itself, and not of its cell's corner.
  [[nodiscard]] bool places_samples() const;

 private:
  /// The first of these keys that it has.
  [[nodiscard]] double number(std::initializer_list<int> keys, double otherwise) const;
  [[nodiscard]] int code(int key) const;
  void set_linear_unit(Crs& crs) const;
  void project(Crs& crs) const;

  std::map<int, double> numbers_;
  std::string names_;  ///< Of the coordinate systems.
};

}  // namespace vantage
