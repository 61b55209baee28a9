// From a text to all that can be said about its matrices. `vantage explain` and the Your matrix tab both
// start here.
#pragma once

#include "explain/recognition.h"
#include "explain/text/matrix_text.h"

namespace vantage {

struct ExplainedMatrix {
  FoundMatrix written;
  Recognition found;
};

/// Each is recognised with the help of its label, its code, and the other matrices.
std::vector<ExplainedMatrix> explain_matrices(const std::vector<FoundMatrix>& matrices,
                                              std::optional<double> window_aspect = {});

}  // namespace vantage
