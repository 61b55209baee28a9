#include "app/window/controls.h"

#include <GLFW/glfw3.h>

#include "scene/ranges.h"

namespace vantage {
namespace {

// Lengths are in units of layout: pixels on an ordinary display.
constexpr double kJoystickRadius = 110;
constexpr double kClickSlack = 5;
constexpr double kHandleReach = 14;
constexpr double kDoubleClickSeconds = 0.45;
constexpr double kOrbitDegreesPerUnit = 0.25;
constexpr double kShiftBoost = 4;

/// A stick's deflection to -1..1: dead in the middle, so that one can go straight.
double beyond_dead_zone(double deflection, double dead_zone = 0.06) {
  return std::copysign(std::clamp((std::abs(deflection) - dead_zone) / (1 - dead_zone), 0.0, 1.0),
                       deflection);
}

/// Gentle near the middle.
double eased(double deflection) { return deflection * (0.4 + 0.6 * std::abs(deflection)); }

/// `deflection` is right and up, in radii of the joystick.
void read_joystick(const Vec2& deflection, const Stage& stage, Intent& intent) {
  constexpr double kLevelZone = 0.15;  // Wider than for steering, so that a turn is easy to keep level.
  if (stage.is_piloted()) {
    intent.yoke = {1, eased(beyond_dead_zone(deflection.y, kLevelZone)), beyond_dead_zone(deflection.x)};
  } else {
    intent.steer += eased(beyond_dead_zone(deflection.x));
    intent.throttle.z += eased(beyond_dead_zone(deflection.y));
  }
}

/// An aircraft that holds its height takes forward, and any steering with it, as its pilot's.
void hand_to_pilot(Intent& intent) {
  if (intent.throttle.z <= 0) return;
  intent.yoke.power = std::max(intent.yoke.power, std::exchange(intent.throttle.z, 0));
  intent.yoke.bank = std::clamp(intent.yoke.bank + std::exchange(intent.steer, 0), -1.0, 1.0);
}

void read_held_keys(const std::set<int>& keys, const Stage& stage, Intent& intent) {
  const CameraMode mode = stage.camera.mode;
  const auto axis = [&](int positive, int negative) {
    return (keys.contains(positive) ? 1 : 0) - (keys.contains(negative) ? 1 : 0);
  };
  intent.throttle.z += axis(GLFW_KEY_W, GLFW_KEY_S) + axis(GLFW_KEY_UP, GLFW_KEY_DOWN);
  (mode == CameraMode::kDrive ? intent.steer : intent.throttle.x) += axis(GLFW_KEY_D, GLFW_KEY_A);
  intent.steer = std::clamp(intent.steer + axis(GLFW_KEY_RIGHT, GLFW_KEY_LEFT), -1.0, 1.0);
  if (mode == CameraMode::kFly) intent.throttle.y += axis(GLFW_KEY_E, GLFW_KEY_Q);
  intent.throttle = glm::clamp(intent.throttle, -1.0, 1.0);
  if (stage.is_piloted() && stage.scene.camera.following.height) hand_to_pilot(intent);
  if (!keys.contains(GLFW_KEY_LEFT_SHIFT) && !keys.contains(GLFW_KEY_RIGHT_SHIFT)) return;
  intent.throttle *= kShiftBoost;
  intent.yoke.power *= kShiftBoost;
}

Vec2 window_position(const Vec2& mouse, const Controls::Screen& screen) {
  return flip_y(glm::floor(mouse * screen.scale.pixels_per_point) + 0.5, screen.shot.view.image_size.y);
}

bool is_in_observer(const Vec2& mouse, const Controls::Screen& screen) {
  const std::optional<Observer>& observer = screen.shot.observer;
  return observer && observer->pipeline.viewport.contains(window_position(mouse, screen));
}

void drag_handle(const Vec2& mouse, const Controls::Screen& screen, Requests& requests) {
  const Shot& shot = screen.shot;
  if (!shot.observer || !shot.observer->handle) return;
  Lens lens = screen.stage.scene.lens;
  lens.z_near = near_dragged_to(*shot.observer, shot.view.pipeline.camera, window_position(mouse, screen));
  requests.add_if_changed(screen.stage.scene.lens, lens);
}

/// With a frustum of the user's own there is no angle to change.
void zoom_lens(Lens lens, double notches, Requests& requests) {
  constexpr double kZoomPerNotch = 1.1;
  if (lens.bounds) return;
  const Interval& usual = ranges::kFov.slider;
  const Interval reach{std::min(usual.low, lens.fov), std::max(usual.high, lens.fov)};
  lens.fov = reach.clamp(lens.fov / std::pow(kZoomPerNotch, notches));
  requests.add(request::Change<Lens>{lens});
}

void read_scroll(const FrameInput& input, const Controls::Screen& screen, Intent& intent,
                 Requests& requests) {
  constexpr double kDegreesPerNotch = 3;
  const auto [wheel, sideways, pinch] = input.scroll;
  if (is_in_observer(input.pointer.position, screen)) {
    requests.add(request::MoveObserver{{sideways * kDegreesPerNotch, 0}, wheel + pinch});
  } else if (screen.stage.camera.mode == CameraMode::kOrbit) {
    intent.look.x += sideways * kDegreesPerNotch;
    intent.zoom = wheel + pinch;
  } else {
    intent.look.x -= sideways * kDegreesPerNotch;
    if (wheel != 0) requests.add(request::ChangeSpeed{wheel});
    if (pinch != 0) zoom_lens(screen.stage.scene.lens, pinch, requests);
  }
}

}  // namespace

void Controls::read_drags(const FrameInput& input, const Screen& screen, Intent& intent, Requests& requests) {
  const Scene& scene = screen.stage.scene;
  const ScreenScale& scale = screen.scale;
  const bool orbiting = screen.stage.camera.mode == CameraMode::kOrbit;
  // Looking turns the view by about as much as the mouse crosses of it, so it is finer when zoomed in.
  const double degrees_per_point =
      std::min(scene.lens.fov, 90.0) * 2 * scale.pixels_per_point.y / screen.shot.view.image_size.y;
  joystick_.reset();
  for (std::optional<Drag>& held : drags_) {
    if (!held) continue;
    Drag& drag = *held;
    const Vec2 offset = input.pointer.position - drag.origin;
    drag.has_moved = drag.has_moved || glm::length(offset) > kClickSlack * scale.layout;
    if (drag.holds_handle) {
      if (drag.has_moved) drag_handle(input.pointer.position, screen, requests);
    } else if (drag.in_observer) {
      if (drag.has_moved && input.motion != Vec2(0))
        requests.add(request::MoveObserver{input.motion * kOrbitDegreesPerUnit / scale.layout});
    } else if (drag.looks || (orbiting && drag.has_moved)) {
      intent.look += Vec2(input.motion.x, -input.motion.y) *
                     (orbiting ? kOrbitDegreesPerUnit / scale.layout : degrees_per_point);
    } else if (drag.has_moved && scene.teaching.mouse_drive) {
      const double radius = kJoystickRadius * scale.layout;
      read_joystick(Vec2(offset.x, -offset.y) / radius, screen.stage, intent);
      joystick_ = {drag.origin, drag.origin + offset / std::max(glm::length(offset) / radius, 1.0), radius};
    }
  }
}

void Controls::read_button(const FrameInput& input, const Screen& screen, Intent& intent,
                           Requests& requests) {
  const ButtonEvent& event = *input.button;
  const Vec2 position = input.pointer.position;
  std::optional<Drag>& drag = drags_[event.button];
  if (event.pressed) {
    const bool looks = event.button != GLFW_MOUSE_BUTTON_LEFT || event.with_alt;
    const std::optional<Observer>& observer = screen.shot.observer;
    const double reach = kHandleReach * screen.scale.layout * screen.scale.pixels_per_point.x;
    const bool on_handle =
        !looks && observer && is_on_handle(*observer, window_position(position, screen), reach);
    if (!screen.focus.mouse_is_on_panel)
      drag = Drag{position, is_in_observer(position, screen), looks, on_handle};
    return;
  }
  const bool clicked = drag && !drag->has_moved && !drag->looks;
  drag.reset();
  if (clicked)
    read_click({position, event.time, screen.stage.scene.teaching.point}, screen, intent, requests);
}

void Controls::read_click(const Click& click, const Screen& screen, Intent& intent, Requests& requests) {
  const Shot& shot = screen.shot;
  const bool in_observer = is_in_observer(click.position, screen);
  if (shot.comparison) return;
  if (in_observer && (shot.observer->deforms() || !shot.observer->shows_ground)) return;
  const View view = in_observer ? View{.pipeline = shot.observer->pipeline} : shot.shown_view();
  const Vec2 window = window_position(click.position, screen);
  if (click.time - last_click_.time < kDoubleClickSeconds &&
      glm::distance(click.position, last_click_.position) < 2 * kClickSlack * screen.scale.layout) {
    // The first half of a double-click marked a point. That was not meant, so it is undone.
    requests.add(request::MarkPoint{std::exchange(last_click_, {}).traced_before});
    requests.add(request::DropMessage{});
    intent.destination = pick(view, shot.surface, window, PickTarget::kGroundOrWater);
    return;
  }
  last_click_ = click;
  if (const std::optional<Vec3> ground = pick(view, shot.surface, window, PickTarget::kGround)) {
    requests.add(request::MarkPoint{ground});
    requests.add(request::OfferTrace{.is_first_point = !click.traced_before});
  }
}

Intent Controls::interpret(const FrameInput& input, const Screen& screen, Requests& requests) {
  const bool presses =
      (input.button && input.button->pressed) || !input.presses.empty() || !input.dropped.empty();
  const bool scrolls = input.scroll != Scroll{};
  if (presses || (scrolls && !is_wheeling_)) requests.add(request::BeginGesture{});
  is_wheeling_ = scrolls || (is_wheeling_ && !presses);

  Intent intent;
  read_drags(input, screen, intent, requests);
  if (input.button) read_button(input, screen, intent, requests);
  const bool dragging = std::ranges::any_of(drags_, [](const auto& drag) { return drag.has_value(); });
  if (scrolls && (dragging || !screen.focus.mouse_is_on_panel)) read_scroll(input, screen, intent, requests);
  if (!screen.focus.has_keys()) read_held_keys(input.keys, screen.stage, intent);
  return intent;
}

}  // namespace vantage
