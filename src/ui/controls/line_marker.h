#pragma once

#include "teaching/shot.h"
#include "ui/requests.h"

namespace vantage {

/// Shows and edits the lines that the content-preserving projection keeps straight.
class LineMarker {
 public:
  /// In the control panel.
  void draw_controls(const Lens& lens, Requests& requests);
  /// Over the camera's view. While a line is being marked, it takes the clicks there.
  void draw_over(const Shot& shot, const Lens& lens, Requests& requests);
  /// False if no line was being marked.
  bool cancel();

 private:
  void take_clicks(const Shot& shot, const Lens& lens, Requests& requests);

  bool is_marking_ = false;
  std::optional<Vec3> first_end_;
  std::size_t chosen_ = ranges::kMostLines;  ///< Past the end means the last.
};

}  // namespace vantage
