// The ways in which programs look a height up: the sound ones, and the usual bugs.
#pragma once

#include <span>

#include "terrain/surface.h"

namespace vantage {

enum class Interpolation {
  kTriangles,
  kOtherDiagonal,
  kBilinear,
  kNearest,
  kTruncated,
  kWeightsSwapped,
  kWrongTriangle
};

struct LookupBug {
  const char* id;
  const char* mend;
};

struct Lookup {
  Interpolation interpolation = Interpolation::kTriangles;
  /// The column and row that it reads in place of the true ones. `last` is the map's last column and row.
  Vec2 (*place)(const Vec2& sample, const Vec2& last) = [](const Vec2& sample, const Vec2& /*last*/) {
    return sample;
  };
  const LookupBug* bug = nullptr;  ///< Null if it is sound.
  const char* words = "";          ///< They follow "the map read".

  /// The y that it finds, or the water's where that is higher.
  [[nodiscard]] double height_at(const Surface& surface, const Vec2& position) const;
};

/// The sound ones come first.
std::span<const Lookup> known_lookups();

}  // namespace vantage
