#pragma once

#include <variant>

#include "stage/stage.h"

namespace vantage {

/// What to put on stage next: what some files hold, a scene from its start, or a stage just as it was left.
using LoadRequest = std::variant<FileList, Scene, Stage>;

/// To follow a word such as "opening".
std::string name_of(const LoadRequest& request);

}  // namespace vantage
