#pragma once

#include "app/options.h"

namespace vantage {

/// What --lesson and --lessons were given.
struct LessonsAskedFor {
  std::optional<std::string> name_or_file;
  FileList folders;
};

/// Such as "step1, step2".
std::string names_in(const Course& course);

/// Fills the options' course, and finds their lesson. A FILE that is a lesson counts as --lesson. Throws
/// UsageError and FileError.
void settle_lessons(const LessonsAskedFor& asked, Options& options);

}  // namespace vantage
