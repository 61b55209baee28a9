// The marks of `vantage check`, in each format that it prints. docs/teaching.md describes them.
#pragma once

#include <span>

#include "base/json.h"
#include "teaching/marking/verdict.h"

namespace vantage {

struct MarkedLog {
  std::string file;
  Verdict verdict;
  std::string error;  ///< Why it could not be read, if so. It then has no marks.
};

/// One log step by step, or several as a table.
std::string marks_as_text(std::span<const MarkedLog> logs);
std::string marks_as_csv(std::span<const MarkedLog> logs);
Json marks_as_json(std::span<const MarkedLog> logs);
Json marks_for_gradescope(std::span<const MarkedLog> logs);

}  // namespace vantage
