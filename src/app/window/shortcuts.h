#pragma once

#include "app/window/input.h"
#include "ui/requests.h"

namespace vantage {

/// Turns key presses and dropped files into requests. ui/overlays/help.cpp lists the keys for the user.
void interpret_shortcuts(const FrameInput& input, const InputFocus& focus, Requests& requests);

}  // namespace vantage
