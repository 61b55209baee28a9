// A heuristic landform classifier. It goes by hypsometry, which is how a map's heights are distributed, and
// by the slope of its high ground. Neither depends on the map's scale.
#pragma once

#include "terrain/height_field.h"

namespace vantage {

enum class Landform {
  kPeaks,    ///< Its high ground is steep, as rain and rivers leave it.
  kPlateau,  ///< Much of it is high and level, and cut by canyons.
  kDomes,    ///< Its summits are smooth, and stand above rougher ground, as ice caps do.
};

/// Of the samples whose value is above `shore`.
Landform landform_of(const HeightField& field, double shore);

}  // namespace vantage
