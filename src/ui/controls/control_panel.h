#pragma once

#include "ui/readings.h"

namespace vantage {

/// On the left: the camera's mode, the lens, the sections, and in a lesson its card.
class ControlPanel {
 public:
  /// The other panels that it has buttons for.
  struct Neighbours {
    bool pipeline_is_open = false;
    bool help_is_open = false;
  };

  void draw(const Readings& readings, const Neighbours& neighbours, Requests& requests);
  /// Leaves only the card in sight, when a lesson starts.
  void fold_for_lesson() { open_in_lesson_ = -1; }

 private:
  void draw_settings(const Readings& readings, Requests& requests);

  int open_section_ = -1;    ///< -1 is none.
  int open_in_lesson_ = -1;  ///< 0 while "All controls" is open.
};

}  // namespace vantage
