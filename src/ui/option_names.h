#pragma once

#include <string>

namespace vantage {

/// A notice about a map names the command-line options that override it. This names the window's controls
/// instead. An option that has no control is left, and said to be for the command line.
std::string naming_controls(std::string notice);

}  // namespace vantage
