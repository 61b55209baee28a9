#include "app/window/input.h"

#include <GLFW/glfw3.h>

#include <span>
#include <utility>

#include "base/paths.h"
#include "base/system.h"
#include "gl/keyboard_layout.h"

namespace vantage {
namespace {

bool is_control_held(GLFWwindow* window) {
  constexpr std::array kKeys{GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL, GLFW_KEY_LEFT_SUPER,
                             GLFW_KEY_RIGHT_SUPER};
  return std::ranges::any_of(kKeys, [&](int key) { return glfwGetKey(window, key) == GLFW_PRESS; });
}

Input& owner_of(GLFWwindow* window) { return *static_cast<Input*>(glfwGetWindowUserPointer(window)); }

}  // namespace

Input& Input::of(GLFWwindow* window) {
  Input& input = owner_of(window);
  input.stirred_ = true;
  return input;
}

Input::Input(const Window& window, bool counts_pings) : counts_pings_(counts_pings) {
  GLFWwindow* handle = window.handle();
  glfwGetCursorPos(handle, &latest_position_.x, &latest_position_.y);
  next_.pointer.position = latest_position_;
  glfwSetWindowUserPointer(handle, this);
  glfwSetCursorEnterCallback(
      handle, [](GLFWwindow* source, int /*entered*/) { owner_of(source).knows_position_ = false; });
  glfwSetCursorPosCallback(handle, [](GLFWwindow* source, double x, double y) {
    of(source).on_move({x, y});
  });
  glfwSetMouseButtonCallback(handle, [](GLFWwindow* source, int button, int action, int modifiers) {
    if (button > GLFW_MOUSE_BUTTON_MIDDLE) return;
    Vec2 position;
    glfwGetCursorPos(source, &position.x, &position.y);
    of(source).on_button({button, action == GLFW_PRESS, glfwGetTime(), (modifiers & GLFW_MOD_ALT) != 0},
                         position);
  });
  glfwSetScrollCallback(handle, [](GLFWwindow* source, double across, double notches) {
    of(source).on_scroll({across, notches}, is_control_held(source));
  });
  glfwSetKeyCallback(handle, [](GLFWwindow* source, int key, int /*scancode*/, int action, int modifiers) {
    Input& input = owner_of(source);
    if (!input.counts_pings_ || key != GLFW_KEY_PAUSE) return of(source).on_key(key, action, modifiers);
    if (action != GLFW_RELEASE) ++input.pings_;
  });
  glfwSetDropCallback(handle, [](GLFWwindow* source, int count, const char** paths) {
    for (const char* path : std::span(paths, count)) of(source).next_.dropped.push_back(from_utf8(path));
  });
  glfwSetFramebufferSizeCallback(handle,
                                 [](GLFWwindow* source, int /*width*/, int /*height*/) { of(source); });
  glfwSetWindowIconifyCallback(handle, [](GLFWwindow* source, int /*minimised*/) { of(source); });
  glfwSetWindowContentScaleCallback(handle, [](GLFWwindow* source, float /*x*/, float /*y*/) { of(source); });
  glfwSetWindowRefreshCallback(handle, [](GLFWwindow* source) {
    if (const Input& input = of(source); input.on_refresh) input.on_refresh();
  });
}

void Input::on_move(const Vec2& position) {
  latest_position_ = position;
  knows_position_ = true;
  if (unplaced_press_) mouse_events_.push_back({position, std::exchange(unplaced_press_, std::nullopt)});
  mouse_events_.push_back({position});
}

// On Wayland, GLFW learns where the pointer is only when it moves. A press before that waits for the move, or
// a drag would seem to start in the window's corner.
void Input::on_button(const ButtonEvent& event, const Vec2& reported_position) {
  if (unplaced_press_) on_move(reported_position);
  if (event.pressed && !knows_position_) {
    unplaced_press_ = event;
  } else {
    mouse_events_.push_back({latest_position_, event});
  }
}

// Two fingers never move quite straight, so only the stronger direction counts.
void Input::on_scroll(const Vec2& notches, bool with_control) {
  // A Mac reports a notch for every 10 points that the fingers move, and goes on after they lift.
  constexpr double kVerticalShare = kIsMac ? 0.25 : 1;
  const bool is_sideways = std::abs(notches.x) > std::abs(notches.y);
  Scroll scroll;
  if (is_sideways) {
    scroll.sideways = notches.x;
  } else {
    (with_control ? scroll.pinch : scroll.wheel) = kVerticalShare * notches.y;
  }
  mouse_events_.push_back({.position = latest_position_, .scroll = scroll});
}

void Input::on_key(int key, int action, int modifiers) {
  if (action == GLFW_RELEASE) held_keys_.erase(key);
  if (action != GLFW_PRESS) return;
  // Windows reports AltGr as Ctrl with Alt, and a German keyboard types @ with that and Q.
  const bool with_alt = (modifiers & GLFW_MOD_ALT) != 0;
  const bool with_control = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 && !with_alt;
  const bool only_drives = is_driving_position(key) && !with_control && !with_alt;
  const int meaning = only_drives ? key : KeyboardLayout::current().meaning_at(key);
  next_.presses.push_back({meaning, with_control, (modifiers & GLFW_MOD_SHIFT) != 0});
  if (with_control || (with_alt && meaning != key)) return;
  held_keys_.insert(key);
  next_.keys.insert(key);
}

FrameInput Input::take() {
  FrameInput frame = std::exchange(next_, {.pointer = next_.pointer});
  while (!mouse_events_.empty() && !frame.button) {
    const MouseEvent event = mouse_events_.front();
    // A turn of the wheel belongs to where the mouse was then.
    if (frame.scroll != Scroll{} && event.position != frame.pointer.position) break;
    // A drag reaches its end before it is let go.
    if (event.button && !event.button->pressed && frame.motion != Vec2(0)) break;
    mouse_events_.pop_front();
    frame.motion += event.position - frame.pointer.position;
    frame.pointer.position = event.position;
    frame.scroll.wheel += event.scroll.wheel;
    frame.scroll.sideways += event.scroll.sideways;
    frame.scroll.pinch += event.scroll.pinch;
    frame.button = event.button;
  }
  if (frame.button) frame.pointer.held[frame.button->button] = frame.button->pressed;
  frame.keys.insert(held_keys_.begin(), held_keys_.end());
  next_.pointer = frame.pointer;
  stirred_ = false;
  return frame;
}

}  // namespace vantage
