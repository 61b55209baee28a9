#include "stage/history.h"

#include <fmt/format.h>

#include <utility>

#include "scene/settings.h"

namespace vantage {
namespace {

std::vector<std::string> names_of_changes(const Scene& one, const Scene& other) {
  std::vector<std::string> names;
  for (const Setting& setting : all_settings()) {
    if (setting.get(one) != setting.get(other)) names.push_back(setting.name);
  }
  return names;
}

/// Switching the view, or circling the observer, is looking and not editing. It is neither recorded nor
/// undone.
Scene seen_as(Scene scene, const Teaching& now) {
  scene.teaching.layout = now.layout;
  scene.teaching.observer = now.observer;
  scene.teaching.rover_axes = now.rover_axes;
  return scene;
}

bool needs_reading(const Scene& one, const Scene& other) {
  return one.terrain.source != other.terrain.source;
}

/// What brings a stage back, from one whose scene is `other`.
Scene scene_to_keep(const Stage& stage, const Scene& other) {
  return needs_reading(stage.scene, other) ? stage.as_scene_to_reopen() : stage.scene;
}

}  // namespace

History::Step& History::step_of_gesture() {
  constexpr std::size_t kMostSteps = 200;
  redo_.clear();
  if (!std::exchange(is_gesture_recorded_, true)) undo_.emplace_back();
  if (undo_.size() > kMostSteps) undo_.pop_front();
  return undo_.back();
}

void History::record(const Stage& before, const Stage& after) {
  if (seen_as(before.scene, after.scene.teaching) == after.scene) return;
  Step& step = step_of_gesture();
  if (!step.scene) step.scene = scene_to_keep(before, after.scene);
  // A change of scale carries the camera along, and so will its undoing.
  const bool has_moved = before.camera.frame != after.camera.frame || before.camera.mode != after.camera.mode;
  if (has_moved && before.scene.terrain == after.scene.terrain && !step.camera) step.camera = before.camera;
}

void History::record(const Tour& before, const Tour& after) {
  if (before == after) return;
  Step& step = step_of_gesture();
  if (!step.tour) step.tour = before;
}

History::Outcome History::go(Way way, Stage& stage, TourEditor& editor) {
  std::deque<Step>& steps = way == Way::kUndo ? undo_ : redo_;
  Step step = std::move(steps.back());
  steps.pop_back();
  Step& reverse = (way == Way::kUndo ? redo_ : undo_).emplace_back();
  begin_gesture();
  editor.stop(stage);

  Outcome outcome;
  if (step.camera) reverse.camera = stage.camera;
  if (step.scene) {
    step.scene = seen_as(*step.scene, stage.scene.teaching);
    reverse.scene = scene_to_keep(stage, *step.scene);
    outcome.changed = names_of_changes(*reverse.scene, *step.scene);
    if (needs_reading(stage.scene, *step.scene)) {
      outcome.to_load = step.scene;
    } else {
      stage.set_terrain(step.scene->terrain);
      stage.set_camera_settings(step.scene->camera);
      stage.scene = *step.scene;
      editor.follow(stage);
    }
  }
  if (step.camera) stage.camera = *step.camera;
  if (step.tour) {
    reverse.tour = editor.tour;
    editor.replace(*step.tour);
    outcome.changed.push_back(fmt::format("keyframes, now {}", editor.tour.keyframes.size()));
  }
  return outcome;
}

}  // namespace vantage
