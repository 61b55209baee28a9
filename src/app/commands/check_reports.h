// The marks of `vantage check`, in each format that it prints. docs/teaching.md describes them.
#pragma once

#include <span>

#include "app/marked_logs.h"
#include "base/json.h"

namespace vantage {

/// One log step by step, or several as a table.
std::string marks_as_text(std::span<const MarkedLog> logs);
std::string marks_as_csv(std::span<const MarkedLog> logs);
Json marks_as_json(std::span<const MarkedLog> logs);
Json marks_for_gradescope(std::span<const MarkedLog> logs);

}  // namespace vantage
