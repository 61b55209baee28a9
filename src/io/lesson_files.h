#pragma once

#include "teaching/lesson.h"

namespace vantage {

/// The lessons of assets/lessons, in the order of their files' names.
const std::vector<Lesson>& all_lessons();

/// Null if there is none of that name.
const Lesson* find_lesson(std::string_view name);

/// The lesson `step` places after this one, or null.
const Lesson* lesson_beside(const Lesson& lesson, int step);

}  // namespace vantage
