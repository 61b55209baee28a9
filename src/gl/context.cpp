#include "gl/context.h"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glad/gl.h>
#ifdef VANTAGE_HAS_EGL
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/page.h"
#include "base/platform.h"
#include "base/system.h"
#include "gl/objects.h"

namespace vantage {
namespace {

std::runtime_error needs_newer_gl() {
  return std::runtime_error("OpenGL 3.3 is not available; " + how_to_get(Extra::kOpenGl));
}

bool load_gl(GLADloadfunc loader) {
  if (gladLoadGL(loader) < GLAD_MAKE_VERSION(3, 3)) return false;
  forget_gl_errors();  // A browser's restored context still has those of its last moments.
  // Rows are packed tightly. With GL's default of 4, one-channel images of odd width would skew.
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  return true;
}

#ifdef VANTAGE_HAS_EGL
void close_egl(EGLDisplay display) {
  eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
  eglTerminate(display);
}

/// The display of a context that is now current, or null.
EGLDisplay open_egl() {
  constexpr std::array<EGLint, 7> kAttributes{EGL_CONTEXT_MAJOR_VERSION,
                                              3,
                                              EGL_CONTEXT_MINOR_VERSION,
                                              3,
                                              EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                              EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                              EGL_NONE};
  EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
  if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE) return nullptr;
  eglBindAPI(EGL_OPENGL_API);
  EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, kAttributes.data());
  if (context != EGL_NO_CONTEXT &&
      eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE &&
      load_gl(eglGetProcAddress)) {
    return display;
  }
  close_egl(display);
  return nullptr;
}
#else
void close_egl(void* /*display*/) {}
void* open_egl() { return nullptr; }
#endif

}  // namespace

Window::Window(Int2 size, Visibility visibility) {
  const bool shown = visibility == Visibility::kShown;
  keep_gamepad_library();
  glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
#ifdef GLFW_PLATFORM_X11
  // GLFW 3.4 would try Wayland even so, whose library then prints an error of its own.
  if (environment_variable("WAYLAND_DISPLAY").empty() &&
      glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE) {
    if (!shown) throw needs_newer_gl();
    throw std::runtime_error(
        "there is no display to open a window on; use 'vantage render -o view.png' to draw without one");
  }
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
  glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);  // Until it has its size.
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // It stays on the projector while notes are read elsewhere.
  glfwWindowHint(GLFW_DEPTH_BITS, 24);
  glfwWindowHint(GLFW_STENCIL_BITS, 8);  // Unused. Cleared with the depth, it lets a driver fill whole words.
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "vantage");
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "vantage");
#ifdef GLFW_WAYLAND_APP_ID  // From GLFW 3.4. The desktop finds the icon by it.
  glfwWindowHintString(GLFW_WAYLAND_APP_ID, "vantage");
#endif
  handle_ = glfwCreateWindow(size.x, size.y, "Vantage", nullptr, nullptr);
  if (handle_ != nullptr) glfwMakeContextCurrent(handle_);
  if (handle_ == nullptr || !load_gl(glfwGetProcAddress)) {
    glfwTerminate();
    throw needs_newer_gl();
  }
  glfwSwapInterval(1);
  if (!shown) return;
  if (!kIsBrowser) fit_to_work_area(handle_);
  glfwShowWindow(handle_);
}

Window::~Window() { glfwTerminate(); }

Int2 Window::framebuffer_size() const {
  Int2 size(0);
  if (glfwGetWindowAttrib(handle_, GLFW_ICONIFIED) == GLFW_FALSE)
    glfwGetFramebufferSize(handle_, &size.x, &size.y);
  return size;
}

// Not the ratio of its two sizes: they are read one after the other, and during a resize they disagree.
Vec2 Window::pixels_per_point() const { return Vec2(counts_in_points() ? content_scale() : 1); }

float Window::content_scale() const {
  float scale = 1;
  glfwGetWindowContentScale(handle_, &scale, nullptr);
  return std::clamp(scale, 1.0F, 4.0F);
}

int Window::refresh_rate() const {
  GLFWmonitor* monitor = monitor_under(area_of(handle_));
  const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
  return mode != nullptr && mode->refreshRate > 0 ? mode->refreshRate : 60;
}

void Window::toggle_full_screen() {
  if (kIsBrowser) return void(ask_page("full-screen"));
  if (windowed_) {
    const auto [corner, size] = *windowed_;
    glfwSetWindowMonitor(handle_, nullptr, corner.x, corner.y, size.x, size.y, GLFW_DONT_CARE);
    windowed_.reset();
    return;
  }
  const ScreenArea place = area_of(handle_);
  GLFWmonitor* monitor = monitor_under(place);
  const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
  if (mode == nullptr) return;
  windowed_ = place;
  glfwSetWindowMonitor(handle_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

OffscreenContext::OffscreenContext() : egl_display_(open_egl()) {
  if (egl_display_ == nullptr)
    hidden_window_ = std::make_unique<Window>(Int2(16), Window::Visibility::kHidden);
}

OffscreenContext::~OffscreenContext() {
  if (egl_display_ != nullptr) close_egl(egl_display_);
}

}  // namespace vantage
