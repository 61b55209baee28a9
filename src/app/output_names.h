#pragma once

#include "app/options.h"

namespace vantage {

/// Throws UsageError if an output is named as a file of another format than the one that it would hold. A
/// picture whose name ends in something unknown gets a notice.
void check_output_names(const Options& options);

}  // namespace vantage
