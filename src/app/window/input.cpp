#include "app/window/input.h"

#include <GLFW/glfw3.h>

#include <span>
#include <utility>

#include "gl/keyboard_layout.h"
#include "scene/paths.h"

namespace vantage {

Input& Input::of(GLFWwindow* window) {
  Input& input = *static_cast<Input*>(glfwGetWindowUserPointer(window));
  input.stirred_ = true;
  return input;
}

Input::Input(const Window& window) {
  GLFWwindow* handle = window.handle();
  glfwGetCursorPos(handle, &latest_position_.x, &latest_position_.y);
  next_.pointer.position = latest_position_;
  glfwSetWindowUserPointer(handle, this);
  glfwSetCursorPosCallback(handle, [](GLFWwindow* source, double x, double y) {
    of(source).latest_position_ = {x, y};
    of(source).mouse_events_.push_back({.position = {x, y}});
  });
  glfwSetMouseButtonCallback(handle, [](GLFWwindow* source, int button, int action, int /*modifiers*/) {
    if (button > GLFW_MOUSE_BUTTON_MIDDLE) return;
    of(source).mouse_events_.push_back(
        {of(source).latest_position_, ButtonEvent{button, action == GLFW_PRESS, glfwGetTime()}});
  });
  glfwSetScrollCallback(handle, [](GLFWwindow* source, double /*across*/, double notches) {
    of(source).mouse_events_.push_back({.position = of(source).latest_position_, .wheel = notches});
  });
  glfwSetKeyCallback(handle, [](GLFWwindow* source, int key, int /*scancode*/, int action, int modifiers) {
    of(source).on_key(key, action, modifiers);
  });
  glfwSetDropCallback(handle, [](GLFWwindow* source, int count, const char** paths) {
    for (const char* path : std::span(paths, count)) of(source).next_.dropped.push_back(from_utf8(path));
  });
  glfwSetFramebufferSizeCallback(handle,
                                 [](GLFWwindow* source, int /*width*/, int /*height*/) { of(source); });
  glfwSetWindowIconifyCallback(handle, [](GLFWwindow* source, int /*minimised*/) { of(source); });
  glfwSetWindowRefreshCallback(handle, [](GLFWwindow* source) { of(source); });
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
    if (frame.wheel != 0 && event.position != frame.pointer.position) break;
    // A drag reaches its end before it is let go.
    if (event.button && !event.button->pressed && frame.motion != Vec2(0)) break;
    mouse_events_.pop_front();
    frame.motion += event.position - frame.pointer.position;
    frame.pointer.position = event.position;
    frame.wheel += event.wheel;
    frame.button = event.button;
  }
  if (frame.button) frame.pointer.held[frame.button->button] = frame.button->pressed;
  frame.keys.insert(held_keys_.begin(), held_keys_.end());
  next_.pointer = frame.pointer;
  stirred_ = false;
  return frame;
}

}  // namespace vantage
