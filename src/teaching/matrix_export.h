#pragma once

#include <string>

#include "stage/view.h"

namespace vantage {

/// Source code that sets up this view, or LaTeX for its matrices.
std::string as_glm_calls(const View& view);
std::string as_classic_gl_calls(const View& view);
std::string as_latex(const View& view, const Surface& surface);

}  // namespace vantage
