#pragma once

#include "ui/controls/line_marker.h"
#include "ui/readings.h"

namespace vantage {

/// On the left: what a demo needs, then the pages of settings, and in a lesson its card.
///
/// No control may move when it is used. So whatever grows or shrinks comes last, and a control that does not
/// apply is greyed and not taken away.
class ControlPanel {
 public:
  /// The other panels that it has buttons for.
  struct Neighbours {
    bool pipeline_is_open = false;
    bool help_is_open = false;
  };

  /// Gives the part of `area` that it leaves free.
  Rect draw(const Rect& area, const Readings& readings, const Neighbours& neighbours, Requests& requests);
  /// Leaves only the card in sight, when a lesson starts.
  void fold_for_lesson() { is_unfolded_in_lesson_ = false; }
  /// The plane whose slider the user was holding in the last draw().
  [[nodiscard]] std::optional<CutPlane> held_plane() const { return held_plane_; }
  /// False if no line was being marked.
  bool cancel_marking() { return marker_.cancel(); }

 private:
  void draw_marked_lines(const Readings& readings, Requests& requests);
  void draw_lesson(const LessonPlace& place, const Readings& readings, Requests& requests);
  void draw_basics(const Readings& readings, Requests& requests);
  void draw_lens(const Readings& readings, Requests& requests);
  void draw_pages(const Readings& readings, Requests& requests);

  std::optional<std::size_t> open_page_;
  bool is_unfolded_in_lesson_ = false;
  std::optional<CutPlane> held_plane_;
  LineMarker marker_;
};

}  // namespace vantage
