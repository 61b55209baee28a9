// The functions of GLM, GLU, DirectXMath, gl-matrix and three.js, and those of plain mathematics, as far as
// they only give a value. machine.h has those that change something.
#pragma once

#include <span>

#include "explain/code/tokens.h"
#include "explain/code/values.h"

namespace vantage {

/// What changes the meaning of a call.
struct Conventions {
  Language language = Language::kUnsure;
  bool is_left_handed = false;  ///< These two are from GLM's GLM_FORCE_... macros.
  bool depth_starts_at_zero = false;
};

/// Such as M_PI.
std::optional<double> constant_named(std::string_view name);

/// Empty if no function has that name. A matrix before its numbers, as in glm::translate(m, v), is multiplied
/// by the one that they make.
std::optional<CodeValue> call_function(std::string_view name, const std::vector<CodeValue>& arguments,
                                       const Conventions& conventions = {});

/// The numbers of all the values in turn. Empty if one is neither a number nor a list.
std::optional<std::vector<CodeNumber>> numbers_in(std::span<const CodeValue> values);

}  // namespace vantage
