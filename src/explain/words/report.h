// An explanation, set out for a person.
#pragma once

#include "explain/explanation.h"

namespace vantage {

/// Such as {"far", "100 (rounding allows 80 to 134)"}.
struct MatrixFact {
  std::string name;
  std::string value;
};
std::vector<MatrixFact> facts_in(const Recognition& found);

/// Whether rounding leaves a larger error in it than a few per cent.
bool is_uncertain(const Rounded& number);

/// All of it, in lines that fit a terminal.
std::string report_on(const ExplainedMatrix& explained);

}  // namespace vantage
