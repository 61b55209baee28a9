// A product whose factors are known, from the code or from the other matrices in the same text. Sixteen
// numbers alone often cannot be taken apart, but with the factors there is nothing to guess.
#pragma once

#include "explain/explanation.h"

namespace vantage {

/// Rewrites what was found in each product that has such factors.
void explain_products(std::vector<ExplainedMatrix>& matrices, std::optional<double> window_aspect);

}  // namespace vantage
