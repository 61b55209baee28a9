// A quick look at some of a raster's samples, to judge whether a reading makes sense.
#pragma once

#include "elevation/raster.h"

namespace vantage {

/// In the samples' own values.
struct Survey {
  /// Where all but the strays lie. The very lowest and highest values are left out: they may mark no data.
  Interval usual;
  double step = 0;  ///< The change from one sample to the next on the steeper ground.
  int levels = 0;   ///< How many different values were seen.
};

Survey survey_of(const Raster& raster);

}  // namespace vantage
