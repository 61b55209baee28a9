// Lessons that come together: in a folder, or with their maps in one zip. docs/formats.md has that format.
#pragma once

#include "base/files.h"
#include "scene/lesson.h"

namespace vantage {

bool is_lesson_zip(const std::filesystem::path& file);

/// The lessons of some files, folders and zips, in that order. A zip is unpacked in the user's cache and
/// stays there, so a scene that is saved from one of its lessons keeps its map. Throws FileError.
std::vector<Lesson> open_lesson_sets(const FileList& paths, std::vector<std::string>& notices);

/// Each lesson must have a file. Throws FileError.
void save_lesson_zip(const std::filesystem::path& zip, const std::vector<Lesson>& lessons);

}  // namespace vantage
