#pragma once

#include "explain/code/machine.h"

namespace vantage {

/// A run of a text's bytes.
struct Stretch {
  std::size_t start = 0, end = 0;
};

/// Runs all the tokens on the machine, from the top down. Gives the statements that went into its results.
std::vector<Stretch> run_statements(const std::vector<Token>& tokens, Machine& machine);

}  // namespace vantage
