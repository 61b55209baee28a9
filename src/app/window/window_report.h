// Lets a test of the real window know when its input has had its effect, and where the controls are.
//
// The test presses the Pause key as a ping. That queues behind its other input. So once the report counts
// that ping and says that the window is idle, nothing is left to wait for.
#pragma once

#include <filesystem>
#include <optional>
#include <utility>

#include "base/json.h"

namespace vantage {

/// Each control that is in sight: its panel, name, corner and size.
Json report_controls();

/// A JSON file, named by the environment variable VANTAGE_WINDOW_REPORT. Without that it does nothing.
class WindowReport {
 public:
  WindowReport();

  [[nodiscard]] bool is_wanted() const { return !file_.empty(); }
  /// Call it between frames. It writes the file anew if either has changed.
  void update(int pings, bool is_idle);

 private:
  std::filesystem::path file_;
  std::optional<std::pair<int, bool>> written_;
};

}  // namespace vantage
