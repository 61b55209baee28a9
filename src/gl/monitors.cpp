#include "gl/monitors.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <span>
#include <string_view>

#include "base/system.h"

namespace vantage {
namespace {

bool is_wayland() {
#ifdef GLFW_PLATFORM_WAYLAND
  return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
  return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

ScreenArea work_area_of(GLFWmonitor* monitor) {
  ScreenArea area;
  glfwGetMonitorWorkarea(monitor, &area.corner.x, &area.corner.y, &area.size.x, &area.size.y);
  if (!is_wayland()) return area;
  // There it is given in pixels, and a window is never told its own place.
  float scale = 1;
  glfwGetMonitorContentScale(monitor, &scale, nullptr);
  return {Int2(0), Vec2(area.size) / std::max<double>(scale, 1)};
}

}  // namespace

bool counts_in_points() { return kIsMac || is_wayland(); }

ScreenArea area_of(GLFWwindow* window) {
  ScreenArea area;
  glfwGetWindowPos(window, &area.corner.x, &area.corner.y);
  glfwGetWindowSize(window, &area.size.x, &area.size.y);
  return area;
}

GLFWmonitor* monitor_under(const ScreenArea& area) {
  const Int2 point = area.corner + area.size / 2;
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  for (GLFWmonitor* monitor : std::span(monitors, count)) {
    Int2 corner;
    glfwGetMonitorPos(monitor, &corner.x, &corner.y);
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode != nullptr && point == glm::clamp(point, corner, corner + Int2(mode->width, mode->height)))
      return monitor;
  }
  return glfwGetPrimaryMonitor();
}

ScreenArea fitted_into(const ScreenArea& room, const ScreenArea& window) {
  const Int2 overflow = glm::max(window.corner - room.corner, 0) + window.size - room.size;
  if (std::max(overflow.x, overflow.y) <= 0 || std::min(room.size.x, room.size.y) <= 0) return window;
  const Vec2 shares = Vec2(room.size) / Vec2(window.size);
  const Int2 size = glm::max(Int2(glm::round(Vec2(window.size) * std::min({shares.x, shares.y, 1.0}))), 1);
  return {room.corner + (room.size - size) / 2, size};
}

void fit_to_work_area(GLFWwindow* window) {
  const ScreenArea area = area_of(window);
  GLFWmonitor* monitor = monitor_under(area);
  if (monitor == nullptr) return;
  Int2 before;  // The frame: left and above, then right and below.
  Int2 after;
  glfwGetWindowFrameSize(window, &before.x, &before.y, &after.x, &after.y);
  const ScreenArea work = work_area_of(monitor);
  const ScreenArea fitted = fitted_into({work.corner + before, work.size - before - after}, area);
  if (fitted == area) return;
  glfwSetWindowSize(window, fitted.size.x, fitted.size.y);
  glfwSetWindowPos(window, fitted.corner.x, fitted.corner.y);
}

}  // namespace vantage
