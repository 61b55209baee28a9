#pragma once

#include "ui/controls/control_panel.h"
#include "ui/overlays/file_dialog.h"
#include "ui/overlays/lesson_dialog.h"
#include "ui/overlays/messages.h"
#include "ui/overlays/minimap.h"
#include "ui/overlays/unsaved_question.h"
#include "ui/pipeline/pipeline_panel.h"

namespace vantage {

/// Owns the panels, and knows which of them are in sight.
class Panels {
 public:
  // These three go between Gui::begin_frame() and Gui::end_frame(), in this order.

  /// Lays the panels out, and gives the shot to draw behind them, whose views lie in the room that they
  /// leave.
  Shot arrange(const Stage& stage, const std::optional<LessonPlace>& lesson, Int2 image_size);
  void draw(const Readings& readings, Requests& requests);
  /// The message and the dialogs. It needs neither of the others, since there may be no stage to show.
  void draw_dialogs(Requests& requests);

  void carry_out(const PanelRequest& wanted);
  /// Closes a dialog, the help or an error. False if there was none.
  bool dismiss();
  /// `is_another` is false for another part of the same lesson, which leaves the user's tab as it is.
  void arrange_for(const Lesson& lesson, bool is_another);
  void ask_about_unsaved(const TourEditor& editor, const std::string& before);
  /// The user's own scene. A lesson is never offered its name.
  void offer_to_save_as(const std::filesystem::path& scene_file) { scene_file_ = scene_file; }
  void use_system_dialogs() { dialog_.asks_system = true; }
  /// Before their GL context goes.
  void drop_textures() { minimap_ = {}; }
  void close_pipeline() { pipeline_.is_open = false; }
  void close_lesson_dialog() { lesson_dialog_.close(); }
  /// A mode's hint goes once the user has had a few seconds of it.
  void count_use_of(CameraMode mode, double seconds) {
    seconds_used_.at(static_cast<std::size_t>(mode)) += seconds;
  }

  [[nodiscard]] bool shows_trace() const { return pipeline_.is_open && pipeline_.tab == PipelineTab::kTrace; }
  [[nodiscard]] bool has_dialog() const {
    return dialog_.is_open() || question_.is_open() || lesson_dialog_.is_open();
  }
  [[nodiscard]] bool awaits_system_dialog() const { return dialog_.awaits_system(); }
  MessageBoard& messages() { return messages_; }

 private:
  void draw_main_panels(const PanelLayout& layout, const Readings& readings, Requests& requests);
  [[nodiscard]] bool has_minimap() const {
    return shows_minimap_ && !pipeline_.is_open && !keeps_views_clear_ && !shows_replay_;
  }
  /// For the hint, the message and the help: between the panels, and beside the minimap.
  [[nodiscard]] Rect room_for_words() const;
  void draw_mode_hint(const Readings& readings, Requests& requests);
  void toggle(request::Toggle which);
  void offer_trace(bool is_first_point);

  std::optional<PanelLayout> layout_;
  bool is_in_lesson_ = false;
  bool had_yours_ = false;
  bool keeps_views_clear_ = false;
  std::filesystem::path scene_file_;
  ControlPanel controls_;
  PipelinePanel pipeline_;
  Minimap minimap_;
  FileDialog dialog_;
  LessonDialog lesson_dialog_;
  UnsavedQuestion question_;
  MessageBoard messages_;
  bool shows_panels_ = true;
  bool shows_minimap_ = true;
  bool shows_replay_ = false;  ///< In the pipeline panel's place.
  std::optional<bool> wants_code_;
  double hint_height_ = 0;  ///< In this frame.
  std::optional<HelpTopic> help_;
  std::array<double, kModeNames.size()> seconds_used_{};
};

}  // namespace vantage
