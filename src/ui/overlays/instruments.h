#pragma once

#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// At the bottom of `area`, if the camera is driving and there is room.
void draw_instruments(const Rect& area, const Stage& stage, Requests& requests);

}  // namespace vantage
