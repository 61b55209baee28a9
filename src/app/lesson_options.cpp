#include "app/lesson_options.h"

#include <fmt/format.h>

#include "app/lesson_sets.h"
#include "app/setup.h"
#include "base/text.h"
#include "documents/lesson_files.h"

namespace vantage {

std::string names_in(const Course& course) {
  std::string names;
  for (const Lesson* lesson : course.lessons())
    names += fmt::format("{}{}", names.empty() ? "" : ", ", lesson->name);
  return names;
}

void settle_lessons(const LessonsAskedFor& asked, Options& options) {
  std::vector<std::string> notices;
  Course& course = options.course;
  // A zip of lessons that is given as the file, or as the lesson, starts in its first.
  FileList sets = asked.folders;
  const bool names_zip = asked.name_or_file && is_lesson_zip(from_utf8(*asked.name_or_file));
  const bool gives_zip = options.files.size() == 1 && is_lesson_zip(options.files.front());
  if (gives_zip) sets.push_back(std::exchange(options.files, {}).front());
  if (names_zip) sets.push_back(from_utf8(*asked.name_or_file));
  // Reading the built-in lessons takes a few milliseconds, and most commands need none.
  if (options.command == Command::kWindow || options.with_panels || asked.name_or_file || !sets.empty())
    course = Course(all_lessons());
  std::filesystem::path file;
  for (const std::filesystem::path& set : sets) {
    std::vector<Lesson> lessons = open_lesson_sets({set}, notices);
    if (names_zip || gives_zip) file = lessons.front().file;
    for (Lesson& lesson : lessons) {
      if (course.find(lesson.name) != nullptr) {
        notices.push_back(fmt::format("{}: another lesson is named {}, so start this one by its file",
                                      to_utf8(lesson.file.filename()), lesson.name));
      }
      course.add(std::move(lesson));
    }
  }

  std::error_code ignored;
  if (asked.name_or_file && !names_zip) {
    options.lesson = course.find(*asked.name_or_file);
    file = options.lesson == nullptr ? from_utf8(*asked.name_or_file) : "";
    if (options.lesson == nullptr && extension_of(file) != ".json" &&
        !std::filesystem::is_regular_file(file, ignored))
      throw UsageError(fmt::format("--lesson must be one of {}; or a lesson's .json file", names_in(course)));
  } else if (options.files.size() == 1 && is_lesson_file(options.files.front())) {
    file = std::exchange(options.files, {}).front();
  }
  if (!file.empty()) {
    const auto known = std::ranges::find_if(course.lessons(), [&](const Lesson* lesson) {
      return std::filesystem::equivalent(lesson->file, file, ignored);
    });
    options.lesson = known != course.lessons().end() ? *known : &course.add(open_lesson(file, notices));
  }
  std::ranges::for_each(notices, print_notice);
}

}  // namespace vantage
