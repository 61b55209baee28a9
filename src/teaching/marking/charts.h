// A logged camera beside the true ground, as three charts. ui/overlays/log_charts.cpp draws them.
#pragma once

#include "camera/pose_log.h"
#include "teaching/marking/series.h"
#include "terrain/surface.h"

namespace vantage {

struct LogChart {
  const char* title = "";
  Series camera, ground;
};

struct LogCharts {
  Series metres;  ///< Driven so far, at each row.
  std::array<LogChart, 3> charts;
};
LogCharts charts_of(const PoseLog& log, const Surface& surface);

}  // namespace vantage
