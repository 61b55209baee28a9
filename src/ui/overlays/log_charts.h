#pragma once

#include <optional>

#include "teaching/marking/charts.h"

namespace vantage {

/// One above the other, in the panel that is open. A line marks the row `shown`. Gives the row that the mouse
/// holds.
std::optional<std::size_t> draw_log_charts(const LogCharts& charts, const Vec2& size,
                                           std::optional<std::size_t> shown);

}  // namespace vantage
