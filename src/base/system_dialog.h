// The system's own file dialog. On a Mac and on Linux another program shows it: osascript, or zenity or
// kdialog. In a browser, the page does.
#pragma once

#include "base/paths.h"
#include "base/platform.h"

namespace vantage {

class SystemDialog {
 public:
  /// On Windows this waits for the answer.
  explicit SystemDialog(const FileQuestion& question);

  struct Answer {
    bool was_shown = false;  ///< False if the system has no dialog, or it failed.
    FileList files;          ///< Empty if it was cancelled.
  };
  /// Empty while the user chooses. Destroying this closes the dialog.
  std::optional<Answer> poll();

 private:
  std::unique_ptr<ChildProcess> program_;
  bool awaits_page_ = false;
  Answer answer_;
};

}  // namespace vantage
