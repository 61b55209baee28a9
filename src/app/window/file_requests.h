#pragma once

#include "ui/requests.h"

namespace vantage {

/// What a request about a file leaves for the window to do.
struct FileOutcome {
  // A map is slow to read, so these are left for another thread.
  std::optional<FileList> files_to_open;
  std::optional<Scene> scene_to_reopen;
  std::optional<Scene> scene_to_open;  ///< On another map.
  bool may_fetch = false;              ///< Its ground, without asking.

  FileList lessons_to_open;
  std::optional<std::filesystem::path> log_to_open;
  std::optional<Tour> tour;   ///< To replace the one being edited.
  std::optional<Tour> saved;  ///< Keyframes that are now safe in a file.
  std::optional<Message> message;
  std::optional<std::filesystem::path> scene_file;  ///< That has just been written.
};

/// `stage`, `editor` and `window_size` are what there is to save. Throws FileError.
FileOutcome carry_out(const FileRequest& wanted, const Stage& stage, const TourEditor& editor,
                      Int2 window_size);

/// Saves the stage as a lesson, and reads that back. It keeps the controls of the `present` lesson, and if
/// wanted its parts, of which the stage replaces the one that is shown. Throws FileError.
Lesson write_lesson(const request::SaveLesson& wanted, const Stage& stage,
                    const std::optional<LessonPlace>& present, Int2 window_size);

}  // namespace vantage
