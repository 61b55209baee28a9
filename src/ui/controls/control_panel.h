#pragma once

#include "ui/controls/lens_controls.h"
#include "ui/controls/line_marker.h"
#include "ui/controls/menu_bar.h"
#include "ui/controls/place_page.h"

namespace vantage {

/// On the left: the menus, what a demo needs or else a lesson's card, and then the page that is open.
///
/// No control may move when it is used. So whatever grows or shrinks comes last, and a control that does not
/// apply is greyed and not taken away.
class ControlPanel {
 public:
  /// Gives the part of `area` that it leaves free.
  Rect draw(const Rect& area, const Readings& readings, PanelsShown shown, Requests& requests);
  /// Leaves only the card in sight, when a lesson starts.
  void fold_for_lesson() {
    is_unfolded_in_lesson_ = false;
    page_.reset();
  }
  void show(PanelPage page) {
    page_ = page;
    is_page_new_ = true;
  }
  /// The plane whose slider the user was holding in the last draw().
  [[nodiscard]] std::optional<CutPlane> held_plane() const { return held_plane_; }
  /// False if no line was being marked.
  bool cancel_marking() { return marker_.cancel(); }

 private:
  void draw_marked_lines(const Readings& readings, Requests& requests);
  void draw_lesson(const LessonPlace& place, const Readings& readings, bool shows_code, Requests& requests);
  void draw_basics(const Readings& readings, Requests& requests);
  void draw_lens(const Readings& readings, Requests& requests);
  void draw_open_page(const Readings& readings, Requests& requests);

  std::optional<PanelPage> page_;
  bool is_page_new_ = false;
  bool is_unfolded_in_lesson_ = false;
  std::optional<CutPlane> held_plane_;
  LensControls lens_;
  LineMarker marker_;
  PlacePage place_;
};

}  // namespace vantage
