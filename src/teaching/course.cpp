#include "teaching/course.h"

#include <algorithm>
#include <utility>

namespace vantage {
namespace {

auto is_same_lesson_as(const Lesson& lesson) {
  return [&lesson](const Lesson* other) {
    std::error_code ignored;
    return other == &lesson ||
           (!other->file.empty() && std::filesystem::equivalent(other->file, lesson.file, ignored));
  };
}

bool shows_solution(const Lesson& lesson) {
  return !lesson.has_own_code && lesson.file_to_read == "examples/assignment/main.cpp";
}

}  // namespace

Course::Course(const std::vector<Lesson>& built_in) {
  for (const Lesson& lesson : built_in) lessons_.push_back(&lesson);
}

const Lesson& Course::keep(Lesson lesson) {
  if (hides_solution_ && shows_solution(lesson)) {
    lesson.functions_to_read.clear();
    lesson.code.clear();
  }
  return *added_.emplace_back(std::make_shared<const Lesson>(std::move(lesson)));
}

const Lesson& Course::add(Lesson lesson) {
  if (lesson.hides_solution && !std::exchange(hides_solution_, true)) {
    for (const Lesson*& earlier : lessons_) earlier = shows_solution(*earlier) ? &keep(*earlier) : earlier;
  }
  const Lesson& added = keep(std::move(lesson));
  const auto earlier = std::ranges::find_if(lessons_, is_same_lesson_as(added));
  (earlier != lessons_.end() ? *earlier : lessons_.emplace_back()) = &added;
  return added;
}

std::vector<Lesson> Course::own_lessons() const {
  std::vector<Lesson> own;
  for (const Lesson* lesson : lessons_) {
    if (!lesson->file.empty()) own.push_back(*lesson);
  }
  return own;
}

const Lesson* Course::find(std::string_view name) const {
  const auto found = std::ranges::find(lessons_, name, &Lesson::name);
  return found == lessons_.end() ? nullptr : *found;
}

const Lesson* Course::beside(const Lesson& lesson, int step) const {
  auto place = std::ranges::find(lessons_, &lesson);
  if (place == lessons_.end()) place = std::ranges::find_if(lessons_, is_same_lesson_as(lesson));
  const std::ptrdiff_t index = place - lessons_.begin() + step;
  return index >= 0 && index < std::ssize(lessons_) ? lessons_[index] : nullptr;
}

}  // namespace vantage
