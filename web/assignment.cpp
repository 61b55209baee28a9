// All that the assignment needs beyond web/glfw, to run in a page unchanged.
#include <GLFW/glfw3.h>

extern "C" void vantage_wait_for_frame();  // In imports.js.

void glfwSwapBuffers(GLFWwindow* /*window*/) { vantage_wait_for_frame(); }
