#pragma once

#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// Whether the instruments fit in an area.
bool has_room_for_instruments(const Rect& area);
/// At the bottom of `area`. Each mode has its own.
void draw_instruments(const Rect& area, const Stage& stage, Requests& requests);

}  // namespace vantage
