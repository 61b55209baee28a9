// The route on the small map and in the instruments, and the credit for fetched ground.
#pragma once

#include <imgui.h>

#include <functional>

#include "ui/panel_layout.h"
#include "ui/requests.h"

namespace vantage {

/// `on_screen` takes a position on the map. These two require a route.
void draw_route_from_above(ImDrawList& canvas, const Stage& stage,
                           const std::function<ImVec2(const Vec2&)>& on_screen);
/// Its heights from end to end, with its length and its climb.
void draw_route_profile(ImDrawList& canvas, const Rect& strip, const Stage& stage);

/// What can be done with a route that has just been opened. Gives its height.
double draw_route_hint(const Rect& area, Requests& requests);

/// In the bottom right corner. A click shows all of it.
void draw_credit(const Credit& credit, Requests& requests);

}  // namespace vantage
