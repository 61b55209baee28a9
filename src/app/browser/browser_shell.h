#pragma once

#include "app/links/link_reader.h"
#include "app/window/viewer.h"

namespace vantage {

/// Vantage in a web page. The page owns the loop, and calls tick() for each frame.
class BrowserShell {
 public:
  /// `query` is what follows the page's own address.
  explicit BrowserShell(std::string_view query);

  /// Gives the seconds until the next tick is due, if no input comes. It throws only if it cannot go on.
  double tick(bool has_slept);
  /// The browser has taken the GL context. The next tick starts anew, with all that the user had.
  void lose_graphics();
  /// Downloads any keyframes that are in no file yet.
  void rescue() const;
  /// For the page's tests, as window_report.h is for the window's.
  [[nodiscard]] std::string report() const;

 private:
  void open();
  /// Only its map and the driver can show some faults of a link. False if the link is not to blame.
  bool open_without_fault(const std::exception& error);
  void tell_page();

  QueryFields fields_;
  OpenedLink link_;
  std::vector<std::string> faults_;  ///< Not yet shown.
  std::optional<Workspace> workspace_;
  std::optional<Viewer> viewer_;  ///< Empty without a GL context.
  bool has_lost_film_ = false;
  std::exception_ptr failure_;  ///< Not yet acted on.
  Stopwatch since_failure_;
};

}  // namespace vantage
