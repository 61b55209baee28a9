#pragma once

#include <variant>

#include "stage/stage.h"

namespace vantage {

/// What to put on stage next: what a file holds, a scene from its start, or a stage just as it was left.
using LoadRequest = std::variant<std::filesystem::path, Scene, Stage>;

}  // namespace vantage
