#pragma once

#include "stage/tour_editor.h"

namespace vantage {

/// For a window that cannot go on. Writes each tour that is in no file yet into the working folder, or else
/// the temporary one, and says where on standard error.
void rescue_keyframes(const TourEditor& editor);

}  // namespace vantage
