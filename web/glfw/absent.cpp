// The calls of GLFW, and of POSIX, that have nothing to do in a web page. It has no monitors, gamepads or
// other programs to ask about, its window is never moved or closed, and the worker makes its GL context.
#include <GLFW/glfw3.h>
#include <spawn.h>

#include <cerrno>

// NOLINTBEGIN(readability-named-parameter)
int glfwInit() { return GLFW_TRUE; }
void glfwInitHint(int, int) {}
void glfwTerminate() {}
const char* glfwGetVersionString() { return "3.3 for a web page"; }
void glfwWindowHint(int, int) {}
void glfwWindowHintString(int, const char*) {}
void glfwMakeContextCurrent(GLFWwindow*) {}
void glfwSwapInterval(int) {}
void glfwShowWindow(GLFWwindow*) {}
void glfwRestoreWindow(GLFWwindow*) {}
int glfwWindowShouldClose(GLFWwindow*) { return GLFW_FALSE; }
void glfwSetWindowShouldClose(GLFWwindow*, int) {}
int glfwGetWindowAttrib(GLFWwindow*, int) { return GLFW_FALSE; }
void glfwGetWindowPos(GLFWwindow*, int* xpos, int* ypos) { *xpos = *ypos = 0; }

GLFWmonitor** glfwGetMonitors(int* count) {
  *count = 0;
  return nullptr;
}
GLFWmonitor* glfwGetPrimaryMonitor() { return nullptr; }
void glfwGetMonitorPos(GLFWmonitor*, int* xpos, int* ypos) { *xpos = *ypos = 0; }
const GLFWvidmode* glfwGetVideoMode(GLFWmonitor*) { return nullptr; }

GLFWcursor* glfwCreateStandardCursor(int) { return nullptr; }
void glfwDestroyCursor(GLFWcursor*) {}
void glfwSetCursor(GLFWwindow*, GLFWcursor*) {}
void glfwSetCursorPos(GLFWwindow*, double, double) {}
int glfwGetInputMode(GLFWwindow*, int) { return GLFW_CURSOR_NORMAL; }
void glfwSetInputMode(GLFWwindow*, int, int) {}
const float* glfwGetJoystickAxes(int, int* count) {
  *count = 0;
  return nullptr;
}
const unsigned char* glfwGetJoystickButtons(int, int* count) {
  *count = 0;
  return nullptr;
}

GLFWerrorfun glfwSetErrorCallback(GLFWerrorfun) { return nullptr; }
GLFWmonitorfun glfwSetMonitorCallback(GLFWmonitorfun) { return nullptr; }
GLFWcursorenterfun glfwSetCursorEnterCallback(GLFWwindow*, GLFWcursorenterfun) { return nullptr; }
GLFWwindowfocusfun glfwSetWindowFocusCallback(GLFWwindow*, GLFWwindowfocusfun) { return nullptr; }
GLFWwindowiconifyfun glfwSetWindowIconifyCallback(GLFWwindow*, GLFWwindowiconifyfun) { return nullptr; }
GLFWwindowrefreshfun glfwSetWindowRefreshCallback(GLFWwindow*, GLFWwindowrefreshfun) { return nullptr; }
GLFWwindowcontentscalefun glfwSetWindowContentScaleCallback(GLFWwindow*, GLFWwindowcontentscalefun) {
  return nullptr;
}

int posix_spawnp(pid_t*, const char*, const posix_spawn_file_actions_t*, const posix_spawnattr_t*,
                 char* const*, char* const*) {
  return ENOSYS;
}
// NOLINTEND(readability-named-parameter)
