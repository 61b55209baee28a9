#include "app/lesson_options.h"

#include <fmt/format.h>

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
  // Reading the built-in lessons takes a few milliseconds, and most commands need none.
  if (options.command == Command::kWindow || options.with_panels || asked.name_or_file ||
      !asked.folders.empty())
    course = Course(all_lessons());
  for (const std::filesystem::path& folder : asked.folders) {
    for (Lesson& lesson : open_lessons_in(folder, notices)) {
      if (course.find(lesson.name) != nullptr) {
        notices.push_back(fmt::format("{}: another lesson is named {}, so start this one by its file",
                                      to_utf8(lesson.file.filename()), lesson.name));
      }
      course.add(std::move(lesson));
    }
  }

  std::filesystem::path file;
  std::error_code ignored;
  if (asked.name_or_file) {
    options.lesson = course.find(*asked.name_or_file);
    if (options.lesson == nullptr) file = from_utf8(*asked.name_or_file);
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
