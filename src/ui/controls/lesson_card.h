#pragma once

#include "ui/requests.h"

namespace vantage {

/// The lesson's words, buttons and sliders.
void draw_lesson_card(const LessonPlace& place, const Course& course, const Stage& stage, Requests& requests);
/// A button, and the list that it opens. `present` may be null.
void draw_lesson_menu(const Course& course, const Lesson* present, float button_width, Requests& requests);

}  // namespace vantage
