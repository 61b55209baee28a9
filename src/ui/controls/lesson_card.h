#pragma once

#include "ui/requests.h"

namespace vantage {

/// The lesson's words, buttons and sliders.
void draw_lesson_card(const LessonPlace& place, const Course& course, const Stage& stage, bool shows_code,
                      Requests& requests);
/// What the Lessons menu holds. `present` may be null.
void draw_lesson_entries(const Course& course, const Lesson* present, Requests& requests);

}  // namespace vantage
