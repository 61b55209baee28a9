#pragma once

#include "base/paths.h"

namespace vantage {

/// Font files of this system that may have a letter, the likeliest first. Some may not exist.
FileList system_fonts_for(char32_t letter);

}  // namespace vantage
