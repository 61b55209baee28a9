#include "app/window/controls.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include "io/lesson_files.h"
#include "ui/panels.h"

namespace vantage {
namespace {

// Lengths are in units of layout: pixels on an ordinary display.
constexpr double kJoystickRadius = 110;
constexpr double kClickSlack = 5;
constexpr double kDoubleClickSeconds = 0.45;
constexpr double kOrbitDegreesPerUnit = 0.25;
constexpr double kSpeedPerNotch = 1.25;
constexpr double kShiftBoost = 4;

/// A stick's deflection to -1..1: dead in the middle, so that one can go straight, and gentle near it.
double response(double deflection) {
  constexpr double kDeadZone = 0.06;
  const double beyond = std::clamp((std::abs(deflection) - kDeadZone) / (1 - kDeadZone), 0.0, 1.0);
  return std::copysign(beyond * (0.4 + 0.6 * beyond), deflection);
}

void apply_held_keys(const std::set<int>& keys, CameraMode mode, Intent& intent) {
  const auto axis = [&](int positive, int negative) {
    return (keys.contains(positive) ? 1 : 0) - (keys.contains(negative) ? 1 : 0);
  };
  intent.throttle.z += axis(GLFW_KEY_W, GLFW_KEY_S) + axis(GLFW_KEY_UP, GLFW_KEY_DOWN);
  (mode == CameraMode::kDrive ? intent.steer : intent.throttle.x) += axis(GLFW_KEY_D, GLFW_KEY_A);
  intent.steer = std::clamp(intent.steer + axis(GLFW_KEY_RIGHT, GLFW_KEY_LEFT), -1.0, 1.0);
  if (mode == CameraMode::kFly) intent.throttle.y += axis(GLFW_KEY_E, GLFW_KEY_Q);
  intent.throttle = glm::clamp(intent.throttle, -1.0, 1.0);
  if (keys.contains(GLFW_KEY_LEFT_SHIFT) || keys.contains(GLFW_KEY_RIGHT_SHIFT))
    intent.throttle *= kShiftBoost;
}

Vec2 window_position(const Vec2& mouse, const ScreenScale& scale, const Workbench& bench) {
  return flip_y(glm::floor(mouse * scale.pixels_per_point) + 0.5, bench.view.image_size.y);
}

bool is_in_observer(const Vec2& mouse, const ScreenScale& scale, const Workbench& bench) {
  return bench.shot && bench.shot->observer &&
         bench.shot->observer->pipeline.viewport.contains(window_position(mouse, scale, bench));
}

void move_observer(const Vec2& degrees, double notches, Teaching& teaching) {
  constexpr double kObserverZoomPerNotch = 1.3;
  ObserverPose& observer = teaching.observer;
  observer = {signed_angle(observer.turn + degrees.x), std::clamp(observer.pitch - degrees.y, -89.0, 89.0),
              std::clamp(observer.zoom * std::pow(kObserverZoomPerNotch, notches), 0.1, 1e6)};
  if (degrees != Vec2(0)) teaching.head_on = false;
}

void step_lesson(Workbench& bench, int step) {
  if (const Lesson* other = bench.lesson ? lesson_beside(*bench.lesson->lesson, step) : nullptr)
    bench.go_to_lesson(*other);
}

/// Any input to the view ends a tour, but for the keys that only change what is shown.
bool takes_over(const FrameInput& input) {
  constexpr std::array kOnlookers{GLFW_KEY_T, GLFW_KEY_TAB, GLFW_KEY_F12,     GLFW_KEY_P,
                                  GLFW_KEY_O, GLFW_KEY_M,   GLFW_KEY_LEFT_ALT};
  const bool by_mouse = !Gui::has_mouse() && (input.wheel != 0 || (input.button && input.button->pressed));
  return by_mouse || std::ranges::any_of(input.presses, [&](const KeyPress& press) {
           return std::ranges::count(kOnlookers, press.key) == 0;
         });
}

/// Closes the one thing that is most in the way.
void dismiss(Workbench& bench) {
  if (!bench.show_help && !bench.messages.has_error()) bench.stage.scene.teaching.point.reset();
  bench.show_help = false;
  bench.messages.clear();
}

void apply_wheel(double notches, Stage& stage, Intent& intent) {
  if (stage.camera.mode == CameraMode::kOrbit) {
    intent.zoom = notches;
    return;
  }
  const double extent = stage.surface().extent();
  stage.scene.camera.speed =
      std::clamp(stage.rules().speed * std::pow(kSpeedPerNotch, notches), extent / 1e5, extent / 2);
}

}  // namespace

void Controls::apply_drags(const FrameInput& input, const ScreenScale& scale, Workbench& bench,
                           Intent& intent) {
  const bool orbiting = bench.stage.camera.mode == CameraMode::kOrbit;
  // Looking turns the view by about as much as the mouse crosses of it, so it is finer when zoomed in.
  const double degrees_per_point =
      std::min(bench.stage.scene.lens.fov, 90.0) * 2 * scale.pixels_per_point.y / bench.view.image_size.y;
  bench.joystick.reset();
  for (std::size_t button = 0; button < drags_.size(); ++button) {
    if (!drags_[button]) continue;
    Drag& drag = *drags_[button];
    const Vec2 offset = input.pointer.position - drag.origin;
    drag.has_moved = drag.has_moved || glm::length(offset) > kClickSlack * scale.layout;
    if (drag.in_observer) {
      if (drag.has_moved)
        move_observer(input.motion * kOrbitDegreesPerUnit / scale.layout, 0, bench.stage.scene.teaching);
    } else if (button != GLFW_MOUSE_BUTTON_LEFT || (orbiting && drag.has_moved)) {
      intent.look += Vec2(input.motion.x, -input.motion.y) *
                     (orbiting ? kOrbitDegreesPerUnit / scale.layout : degrees_per_point);
    } else if (drag.has_moved && bench.stage.scene.teaching.mouse_drive) {
      const double radius = kJoystickRadius * scale.layout;
      intent.steer += response(offset.x / radius);
      intent.throttle.z += response(-offset.y / radius);
      bench.joystick = {drag.origin, drag.origin + offset / std::max(glm::length(offset) / radius, 1.0),
                        radius};
    }
  }
}

void Controls::apply_button(const FrameInput& input, const ScreenScale& scale, Workbench& bench,
                            Intent& intent) {
  const ButtonEvent& event = *input.button;
  const Vec2 position = input.pointer.position;
  std::optional<Drag>& drag = drags_[event.button];
  if (event.pressed) {
    if (!Gui::has_mouse()) drag = Drag{position, is_in_observer(position, scale, bench)};
    return;
  }
  const bool clicked = drag && !drag->has_moved && event.button == GLFW_MOUSE_BUTTON_LEFT;
  drag.reset();
  if (clicked) apply_click({position, event.time, bench.stage.scene.teaching.point}, scale, bench, intent);
}

void Controls::apply_click(const Click& click, const ScreenScale& scale, Workbench& bench, Intent& intent) {
  const bool in_observer = is_in_observer(click.position, scale, bench);
  if (in_observer && bench.shot->observer->deforms()) return;
  const View view = in_observer ? View{.pipeline = bench.shot->observer->pipeline} : bench.view;
  const Vec2 window = window_position(click.position, scale, bench);
  std::optional<Vec3>& traced = bench.stage.scene.teaching.point;
  if (click.time - last_click_.time < kDoubleClickSeconds &&
      glm::distance(click.position, last_click_.position) < 2 * kClickSlack * scale.layout) {
    traced = std::exchange(last_click_, {}).traced_before;  // Its first half was not meant as a mark.
    if (bench.messages.is_counting_down()) bench.messages.clear();
    intent.destination = pick(view, bench.stage.surface(), window, PickTarget::kGroundOrWater);
    return;
  }
  last_click_ = click;
  const std::optional<Vec3> ground = pick(view, bench.stage.surface(), window, PickTarget::kGround);
  if (!ground) return;
  if (!traced && !bench.pipeline.is_open && bench.messages.is_empty())
    bench.messages.post({"Point marked. Press P to follow it through the pipeline, or Escape to clear it."});
  traced = ground;
  if (!bench.pipeline.is_open || bench.pipeline.tab == PipelineTab::kMatrices)
    bench.pipeline.tab = PipelineTab::kTrace;
}

void Controls::apply_shortcut(const KeyPress& press, Workbench& bench) {
  if (press.with_control) {
    if (press.key == GLFW_KEY_Q || press.key == GLFW_KEY_W) wants_to_quit_ = true;
    if (press.key == GLFW_KEY_O) ask_to_open(bench);
    if (press.key == GLFW_KEY_S) ask_to_save_scene(bench);
    return;
  }
  switch (press.key) {
    case GLFW_KEY_1: bench.stage.set_mode(CameraMode::kDrive); break;
    case GLFW_KEY_2: bench.stage.set_mode(CameraMode::kFly); break;
    case GLFW_KEY_3: bench.stage.set_mode(CameraMode::kOrbit); break;
    case GLFW_KEY_R: bench.stage.restart(); break;
    case GLFW_KEY_P: bench.pipeline.is_open = !bench.pipeline.is_open; break;
    case GLFW_KEY_O: {
      constexpr std::array kNext{Layout::kSplit, Layout::kCamera, Layout::kObserver};
      Layout& layout = bench.stage.scene.teaching.layout;
      layout = kNext[static_cast<std::size_t>(layout)];
      break;
    }
    case GLFW_KEY_L: bench.lesson ? bench.leave_lesson() : bench.go_to_lesson(all_lessons().front()); break;
    case GLFW_KEY_PAGE_UP: step_lesson(bench, -1); break;
    case GLFW_KEY_PAGE_DOWN: step_lesson(bench, 1); break;
    case GLFW_KEY_M: bench.show_minimap = !bench.show_minimap; break;
    case GLFW_KEY_T:
      bench.editor.is_playing() ? bench.editor.stop(bench.stage) : bench.editor.play(bench.stage);
      break;
    case GLFW_KEY_K:
      bench.editor.add_keyframe(bench.stage);
      bench.messages.post(
          {fmt::format("Keyframe {} added. T flies through them.", bench.editor.tour.keyframes.size())});
      break;
    case GLFW_KEY_TAB: bench.show_panels = !bench.show_panels; break;
    case GLFW_KEY_H:
    case GLFW_KEY_F1: bench.show_help = !bench.show_help; break;
    case GLFW_KEY_F12: bench.wants_screenshot = true; break;
    case GLFW_KEY_ESCAPE: dismiss(bench); break;
    default: break;
  }
}

Intent Controls::interpret(const FrameInput& input, const ScreenScale& scale, Workbench& bench) {
  if (bench.editor.is_playing() && takes_over(input)) bench.editor.stop(bench.stage);
  Intent intent{.destination = std::exchange(bench.destination, std::nullopt)};
  apply_drags(input, scale, bench, intent);
  if (input.button) apply_button(input, scale, bench, intent);
  const bool dragging = std::ranges::any_of(drags_, [](const auto& drag) { return drag.has_value(); });
  if (input.wheel != 0 && (dragging || !Gui::has_mouse())) {
    if (is_in_observer(input.pointer.position, scale, bench)) {
      move_observer({}, input.wheel, bench.stage.scene.teaching);
    } else {
      apply_wheel(input.wheel, bench.stage, intent);
    }
  }
  if (!input.dropped.empty()) open_file(bench, input.dropped.front());
  if (std::ranges::count(input.presses, GLFW_KEY_ESCAPE, &KeyPress::key) > 0 && bench.dialog) {
    bench.dialog.reset();
  } else if (!Gui::has_keyboard()) {
    apply_held_keys(input.keys, bench.stage.camera.mode, intent);
    for (const KeyPress& press : input.presses) apply_shortcut(press, bench);
  }
  if (intent.throttle != Vec3(0) || intent.destination) bench.show_hint = false;
  if (bench.editor.is_playing() && intent != Intent{}) bench.editor.stop(bench.stage);
  return intent;
}

}  // namespace vantage
