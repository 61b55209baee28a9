#pragma once

#include "base/picture.h"
#include "teaching/marking/charts.h"

namespace vantage {

/// For `vantage check -o`. It makes a GL context of its own.
Picture picture_of(const LogCharts& charts);

}  // namespace vantage
