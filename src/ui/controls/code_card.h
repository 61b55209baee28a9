#pragma once

#include "scene/lesson.h"
#include "ui/panel_layout.h"

namespace vantage {

/// The lower part of a lesson's card: the code that does what the lesson shows. It lies under the picture,
/// where whole lines fit.
void draw_code_card(const Rect& area, const Lesson& lesson);

/// The height that shows all of it, up to a limit past which it scrolls. 0 if the lesson names no code.
double code_card_height(const Lesson& lesson);

}  // namespace vantage
