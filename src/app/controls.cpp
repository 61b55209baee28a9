#include "app/controls.h"

#include <GLFW/glfw3.h>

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
    if (button != GLFW_MOUSE_BUTTON_LEFT || (orbiting && drag.has_moved)) {
      intent.look += Vec2(input.motion.x, -input.motion.y) *
                     (orbiting ? kOrbitDegreesPerUnit / scale.layout : degrees_per_point);
    } else if (drag.has_moved) {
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
    if (!Gui::has_mouse()) drag = Drag{position};
    return;
  }
  const bool clicked = drag && !drag->has_moved && event.button == GLFW_MOUSE_BUTTON_LEFT;
  drag.reset();
  if (!clicked) return;
  const Vec2 window = flip_y(position * scale.pixels_per_point, bench.view.image_size.y);
  const bool doubled = event.time - last_click_.time < kDoubleClickSeconds &&
                       glm::distance(position, last_click_.position) < 2 * kClickSlack * scale.layout;
  last_click_ = doubled ? Click{} : Click{position, event.time};
  if (doubled) intent.destination = pick_floor(bench.view.pipeline, bench.stage.surface(), window);
}

void Controls::apply_shortcut(const KeyPress& press, Workbench& bench) {
  if (press.with_control) {
    if (press.key == GLFW_KEY_Q || press.key == GLFW_KEY_W) wants_to_quit_ = true;
    return;
  }
  switch (press.key) {
    case GLFW_KEY_1: bench.stage.set_mode(CameraMode::kDrive); break;
    case GLFW_KEY_2: bench.stage.set_mode(CameraMode::kFly); break;
    case GLFW_KEY_3: bench.stage.set_mode(CameraMode::kOrbit); break;
    case GLFW_KEY_R: bench.stage.reset_camera(); break;
    case GLFW_KEY_P: bench.show_pipeline = !bench.show_pipeline; break;
    case GLFW_KEY_TAB: bench.show_panels = !bench.show_panels; break;
    case GLFW_KEY_H:
    case GLFW_KEY_F1: bench.show_help = !bench.show_help; break;
    case GLFW_KEY_F12: bench.wants_screenshot = true; break;
    case GLFW_KEY_ESCAPE:
      bench.show_help = false;
      bench.message.reset();
      break;
    default: break;
  }
}

Intent Controls::interpret(const FrameInput& input, const ScreenScale& scale, Workbench& bench) {
  Intent intent;
  apply_drags(input, scale, bench, intent);
  if (input.button) apply_button(input, scale, bench, intent);
  const bool dragging = std::ranges::any_of(drags_, [](const auto& drag) { return drag.has_value(); });
  if (input.wheel != 0 && (dragging || !Gui::has_mouse())) apply_wheel(input.wheel, bench.stage, intent);
  if (!Gui::has_keyboard()) {
    apply_held_keys(input.keys, bench.stage.camera.mode, intent);
    for (const KeyPress& press : input.presses) apply_shortcut(press, bench);
  }
  if (intent.throttle != Vec3(0) || intent.destination) bench.show_hint = false;
  return intent;
}

}  // namespace vantage
