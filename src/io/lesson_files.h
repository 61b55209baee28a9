#pragma once

#include "teaching/lesson.h"

namespace vantage {

/// From the bytes of a lesson's file. `before` are the lessons that it may continue from. Throws a FileError
/// that names `file` and the mistake.
Lesson parse_lesson(std::string_view file, std::string_view bytes, const std::vector<Lesson>& before);

/// The lessons of assets/lessons, in the order of their files' names.
const std::vector<Lesson>& all_lessons();

/// Null if there is none of that name.
const Lesson* find_lesson(std::string_view name);

/// The lesson `step` places after this one, or null.
const Lesson* lesson_beside(const Lesson& lesson, int step);

}  // namespace vantage
