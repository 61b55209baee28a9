// Runs the source code in a text, as its own language would, to find the matrices that it makes.
//
// Code may stand among prose and logs, so nothing is a syntax error. What is not understood has an unknown
// value, which spreads to all that is made from it, and is named if that is a matrix.
#pragma once

#include "explain/code/tokens.h"
#include "explain/text/matrix_text.h"

namespace vantage {

struct CodeReading {
  std::vector<FoundMatrix> matrices;
  std::string problem;  ///< The first matrix that cannot be worked out, and why. It may be empty.
  std::string rest;     ///< The text, with blanks for the statements that made those matrices.
};

CodeReading read_code(const std::string& text, Comments comments);

}  // namespace vantage
