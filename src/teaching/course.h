#pragma once

#include <memory>

#include "scene/lesson.h"

namespace vantage {

/// The lessons on offer, in the menu's order. A pointer to one stays good as long as the course, or any copy.
class Course {
 public:
  Course() = default;
  /// They must outlive it.
  explicit Course(const std::vector<Lesson>& built_in);

  /// It goes last, or in place of the lesson that came from the same file.
  const Lesson& add(Lesson lesson);

  [[nodiscard]] const std::vector<const Lesson*>& lessons() const { return lessons_; }
  /// Copies of those that are not built in.
  [[nodiscard]] std::vector<Lesson> own_lessons() const;
  /// The first of that name, so a built-in one is never hidden. Null if there is none.
  [[nodiscard]] const Lesson* find(std::string_view name) const;
  /// The one `step` places after this one, or null.
  [[nodiscard]] const Lesson* beside(const Lesson& lesson, int step) const;

 private:
  const Lesson& keep(Lesson lesson);

  bool hides_solution_ = false;
  std::vector<const Lesson*> lessons_;
  std::vector<std::shared_ptr<const Lesson>> added_;
};

}  // namespace vantage
