// What web/worker/program.js calls in Vantage.
#include <GLFW/glfw3.h>

#include "app/browser/browser_shell.h"
#include "base/page.h"

namespace {

std::optional<vantage::BrowserShell> shell;

}  // namespace

/// Gives the seconds until the next is due.
extern "C" double tick(bool has_slept) try {
  if (!shell) shell.emplace(vantage::ask_page("query"));
  return shell->tick(has_slept);
} catch (const std::exception& error) {
  vantage::ask_page("fail", vantage::error_text(error));
  return vantage::kInfinity;
}

extern "C" void lose_graphics() {
  if (shell) shell->lose_graphics();
}

extern "C" void rescue() {
  if (shell) shell->rescue();
}

extern "C" const char* report() {
  static std::string text;
  text = shell ? shell->report() : "null";
  return text.c_str();
}

// The browser shows what has been drawn when a tick ends.
void glfwSwapBuffers(GLFWwindow* /*window*/) {}
