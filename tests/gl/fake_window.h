#pragma once

#include <GLFW/glfw3.h>

#include "app/window/controls.h"
#include "app/window/session.h"
#include "app/window/shortcuts.h"
#include "documents/lesson_files.h"
#include "support/fixtures.h"

namespace vantage {

/// The window's loop, without the window.
struct FakeWindow {
  Panels panels;
  Session session{panels, {}, Course(all_lessons())};
  Controls controls;
  ScreenScale scale;

  explicit FakeWindow(Stage stage) {
    session.take_load();
    session.put_on_stage(std::move(stage));
  }

  [[nodiscard]] const Stage& stage() const { return session.stage(); }
  [[nodiscard]] Shot shot() const { return make_shot(stage(), {320, 200}); }
  void ask(const Request& wanted) { session.carry_out(wanted, shot().view); }

  Intent give(const FrameInput& input, bool is_typing = false) {
    const InputFocus focus{.is_typing = is_typing, .dialog_is_open = panels.has_dialog()};
    Requests requests;
    Intent intent = controls.interpret(input, {stage(), shot(), scale, focus}, requests);
    interpret_shortcuts(input, focus, requests);
    for (const Request& each : requests.take()) ask(each);
    return intent;
  }
  Intent click(const Vec2& position, double time) {
    give({.pointer = {position}, .button = ButtonEvent{0, true, time}});
    return give({.pointer = {position}, .button = ButtonEvent{0, false, time}});
  }
  void press(int key) { give({.presses = {{key}}}); }
};

inline Stage from_above() {
  Stage stage = rough_stage({131, 77}, 1);
  stage.camera = start_looking({{-70, 170, 110}, {0, 0, 0}}, CameraMode::kFly);
  return stage;
}

}  // namespace vantage
