// Undo and redo, for settings and keyframes. Driving is not in it: undoing a setting leaves the camera where
// it is, unless that edit moved the camera too.
#pragma once

#include <deque>

#include "stage/tour_editor.h"

namespace vantage {

class History {
 public:
  enum class Way { kUndo, kRedo };

  /// What one undo or redo did.
  struct Outcome {
    std::vector<std::string> changed;  ///< The names of the settings, and how many keyframes there now are.
    std::optional<Scene> to_load;  ///< Set if the map must be read again. The stage is then left as it is.
  };

  /// The edits from here to the next call are undone together, such as all those of one drag.
  void begin_gesture() { is_gesture_recorded_ = false; }
  /// Each records nothing if nothing changed.
  void record(const Stage& before, const Stage& after);
  void record(const Tour& before, const Tour& after);

  [[nodiscard]] bool can_go(Way way) const { return !(way == Way::kUndo ? undo_ : redo_).empty(); }
  /// Requires can_go(way).
  Outcome go(Way way, Stage& stage, TourEditor& editor);

 private:
  /// What to put back. A part that is empty did not change.
  struct Step {
    std::optional<Scene> scene;
    std::optional<CameraState> camera;
    std::optional<Tour> tour;
  };
  Step& step_of_gesture();

  std::deque<Step> undo_;
  std::deque<Step> redo_;
  bool is_gesture_recorded_ = false;
};

}  // namespace vantage
