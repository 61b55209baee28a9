// Samples that are not ground, although the file does not say so.
#pragma once

#include "elevation/survey.h"

namespace vantage {

/// Finds lone samples that lie far from all their neighbours. They get a notice, and with `remove` they also
/// become voids.
void find_spikes(Raster& raster, const Survey& survey, bool remove);

/// Cutting a map to a shape often leaves zeros round it. They differ from a sea in that they meet the ground
/// in a cliff. They get a notice, and in a map of real heights and places they also become voids.
void find_zero_border(Raster& raster, const Survey& survey);

}  // namespace vantage
