// The part of GLFW that Vantage, the assignment and Dear ImGui use: the window and its events. Emscripten has
// a GLFW too, but it cannot run in a worker, and has no touch, clipboard or keyboard layout.
//
// As on Windows, a screen coordinate is a pixel, and the content scale says how dense they are.
#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_internal.h>

#include <chrono>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "base/page.h"

struct GLFWwindow {
  int width = 0, height = 0;
  float scale = 1;
  double mouse_x = -1e6, mouse_y = -1e6;
  std::set<int> held_buttons, held_keys;
  bool is_pinching = false;  ///< GLFW knows a pinch only as the wheel with Ctrl.
  void* user_pointer = nullptr;

  GLFWcursorposfun on_move = nullptr;
  GLFWmousebuttonfun on_button = nullptr;
  GLFWscrollfun on_scroll = nullptr;
  GLFWkeyfun on_key = nullptr;
  GLFWcharfun on_letter = nullptr;
  GLFWdropfun on_drop = nullptr;
  GLFWframebuffersizefun on_resize = nullptr;
};

namespace {

using nlohmann::json;
using vantage::ask_page;

GLFWwindow the_window;
std::map<int, std::string> key_names;  // What each key has been seen to type.

template <class Callback, class... Arguments>
void notify(Callback callback, Arguments... arguments) {
  if (callback != nullptr) callback(&the_window, arguments...);
}

/// Gives GLFW's word for it.
int hold(std::set<int>& held, int which, bool is_down) {
  is_down ? void(held.insert(which)) : void(held.erase(which));
  return is_down ? GLFW_PRESS : GLFW_RELEASE;
}

int modifiers() {
  const auto bit = [](int key, int modifier) { return the_window.held_keys.contains(key) ? modifier : 0; };
  return bit(GLFW_KEY_LEFT_SHIFT, GLFW_MOD_SHIFT) | bit(GLFW_KEY_LEFT_CONTROL, GLFW_MOD_CONTROL) |
         bit(GLFW_KEY_LEFT_ALT, GLFW_MOD_ALT);
}

void deliver_drop(const std::vector<std::string>& names) {
  std::vector<const char*> paths;
  paths.reserve(names.size());
  for (const std::string& name : names) paths.push_back(name.c_str());
  notify(the_window.on_drop, static_cast<int>(paths.size()), paths.data());
}

/// web/worker/events.js has their forms.
void deliver(const json& event) {
  GLFWwindow& window = the_window;
  const std::string type = event["type"];
  if (type == "move") {
    window.mouse_x = event["x"];
    window.mouse_y = event["y"];
    notify(window.on_move, window.mouse_x, window.mouse_y);
  } else if (type == "button") {
    const int button = event["button"];
    notify(window.on_button, button, hold(window.held_buttons, button, event["isDown"]), modifiers());
  } else if (type == "scroll") {
    window.is_pinching = event["pinches"];
    notify(window.on_scroll, event["x"].get<double>(), event["y"].get<double>());
    window.is_pinching = false;
  } else if (type == "key") {
    const int key = event["key"];
    if (event.contains("name")) key_names[key] = event["name"];
    const int action = hold(window.held_keys, key, event["isDown"]);
    notify(window.on_key, key, 0, action, modifiers());
  } else if (type == "letter") {
    notify(window.on_letter, event["code"].get<unsigned>());
  } else if (type == "drop") {
    deliver_drop(event["paths"]);
  }
}

void take_size() {
  const json size = json::parse(ask_page("size"));
  const auto before = std::tuple(the_window.width, the_window.height, the_window.scale);
  the_window.width = size["width"];
  the_window.height = size["height"];
  the_window.scale = size["scale"];
  if (before != std::tuple(the_window.width, the_window.height, the_window.scale))
    notify(the_window.on_resize, the_window.width, the_window.height);
}

}  // namespace

/// For touch: how many pixels a notch of the wheel scrolls the panel at a point. 0 if there is none.
extern "C" float panel_scroll_step(float x, float y) {
  if (ImGui::GetCurrentContext() == nullptr) return 0;
  for (const ImGuiWindow* panel : ImGui::GetCurrentContext()->Windows) {
    if (panel->Active && !panel->Hidden && (panel->Flags & ImGuiWindowFlags_NoMouseInputs) == 0 &&
        panel->Rect().Contains(ImVec2(x, y)))
      return 5 * panel->CalcFontSize();
  }
  return 0;
}

// It starts at the size that is asked for, and takes the page's when events are first polled.
GLFWwindow* glfwCreateWindow(int width, int height, const char* /*title*/, GLFWmonitor* /*monitor*/,
                             GLFWwindow* /*share*/) {
  the_window = {};
  take_size();
  the_window.width = static_cast<int>(static_cast<float>(width) * the_window.scale);
  the_window.height = static_cast<int>(static_cast<float>(height) * the_window.scale);
  return &the_window;
}

void glfwPollEvents() {
  take_size();
  for (const json& event : json::parse(ask_page("events"))) deliver(event);
}

void glfwGetWindowSize(GLFWwindow* window, int* width, int* height) {
  if (width != nullptr) *width = window->width;
  if (height != nullptr) *height = window->height;
}
void glfwGetFramebufferSize(GLFWwindow* window, int* width, int* height) {
  glfwGetWindowSize(window, width, height);
}
void glfwGetWindowContentScale(GLFWwindow* window, float* xscale, float* yscale) {
  if (xscale != nullptr) *xscale = window->scale;
  if (yscale != nullptr) *yscale = window->scale;
}
void glfwGetCursorPos(GLFWwindow* window, double* xpos, double* ypos) {
  *xpos = window->mouse_x;
  *ypos = window->mouse_y;
}
int glfwGetMouseButton(GLFWwindow* window, int button) {
  return window->held_buttons.contains(button) ? GLFW_PRESS : GLFW_RELEASE;
}
int glfwGetKey(GLFWwindow* window, int key) {
  const bool is_held =
      window->held_keys.contains(key) || (key == GLFW_KEY_LEFT_CONTROL && window->is_pinching);
  return is_held ? GLFW_PRESS : GLFW_RELEASE;
}
const char* glfwGetKeyName(int key, int /*scancode*/) {
  const auto known = key_names.find(key);
  return known != key_names.end() ? known->second.c_str() : nullptr;
}
double glfwGetTime() {
  static const auto start = std::chrono::steady_clock::now();
  static double last = 0;  // A browser's clock is coarse, and Dear ImGui needs each frame to take some time.
  return last = std::max(last + 1e-6,
                         std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}

void glfwSetWindowTitle(GLFWwindow* /*window*/, const char* title) { ask_page("title", title); }
void glfwSetClipboardString(GLFWwindow* /*window*/, const char* string) { ask_page("copy", string); }
const char* glfwGetClipboardString(GLFWwindow* /*window*/) {
  static std::string text;
  text = ask_page("clipboard");
  return text.c_str();
}

void glfwSetWindowUserPointer(GLFWwindow* window, void* pointer) { window->user_pointer = pointer; }
void* glfwGetWindowUserPointer(GLFWwindow* window) { return window->user_pointer; }

GLFWcursorposfun glfwSetCursorPosCallback(GLFWwindow* window, GLFWcursorposfun callback) {
  return std::exchange(window->on_move, callback);
}
GLFWmousebuttonfun glfwSetMouseButtonCallback(GLFWwindow* window, GLFWmousebuttonfun callback) {
  return std::exchange(window->on_button, callback);
}
GLFWscrollfun glfwSetScrollCallback(GLFWwindow* window, GLFWscrollfun callback) {
  return std::exchange(window->on_scroll, callback);
}
GLFWkeyfun glfwSetKeyCallback(GLFWwindow* window, GLFWkeyfun callback) {
  return std::exchange(window->on_key, callback);
}
GLFWcharfun glfwSetCharCallback(GLFWwindow* window, GLFWcharfun callback) {
  return std::exchange(window->on_letter, callback);
}
GLFWdropfun glfwSetDropCallback(GLFWwindow* window, GLFWdropfun callback) {
  return std::exchange(window->on_drop, callback);
}
GLFWframebuffersizefun glfwSetFramebufferSizeCallback(GLFWwindow* window, GLFWframebuffersizefun callback) {
  return std::exchange(window->on_resize, callback);
}
