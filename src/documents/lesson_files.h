// Lessons as files. docs/formats.md has the format.
#pragma once

#include <functional>

#include "base/files.h"
#include "scene/lesson.h"

namespace vantage {

/// From a lesson file's bytes, with paths taken from `folder`. `before` is the lesson that it may continue,
/// or null. Unknown keys add notices. Throws FormatError, which names the key.
Lesson parse_lesson(std::string_view bytes, const std::filesystem::path& folder, const Lesson* before,
                    std::vector<std::string>& notices);

/// Whether it is meant as a lesson. It may still have mistakes. Throws FileError if it cannot be read.
bool is_lesson_file(const std::filesystem::path& file);

/// The same, for JSON that could be anyone's, such as the notes in a download of elevation.
bool is_surely_lesson(std::string_view bytes);

/// These two throw FileError.
Lesson open_lesson(const std::filesystem::path& file, std::vector<std::string>& notices,
                   const Lesson* before = nullptr);
/// Those in a folder, in the order of their files' names. Scenes and tours among them are passed over.
std::vector<Lesson> open_lessons_in(const std::filesystem::path& folder, std::vector<std::string>& notices);

/// Writes its words, its controls and every setting of its scene, but not its parts.
void save_lesson(const std::filesystem::path& file, const Lesson& lesson);

/// The text of a lesson's file, for a copy that stands elsewhere. It names its maps as `renamed` says, and
/// holds its own code.
std::string relocated_lesson(const Lesson& lesson,
                             const std::function<std::string(const std::filesystem::path&)>& renamed);

/// The lessons of assets/lessons, in the order of their files' names.
const std::vector<Lesson>& all_lessons();

/// Among those. Null if there is none of that name.
const Lesson* find_lesson(std::string_view name);

}  // namespace vantage
