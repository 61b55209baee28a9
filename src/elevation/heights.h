#pragma once

#include "elevation/raster.h"

namespace vantage {

/// Works out which heights in metres a raster's samples stand for, from its scale, its unit and the way that
/// its vertical axis points. Depths are negated. Requires samples that are lengths. `step` is their
/// quantisation_step().
void settle_heights(Raster& raster, float step, const MapSource& source);

}  // namespace vantage
