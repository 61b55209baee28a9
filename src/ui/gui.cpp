#include "ui/gui.h"

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "gl/objects.h"
#include "ui/theme.h"
#include "ui/typed_entry.h"
#include "ui/widgets.h"

namespace vantage {

Gui::Gui(const Window* window) : window_(window) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;  // Nothing is written into the working folder unasked.
  ImGui::GetIO().LogFilename = nullptr;
  float density = 1;
  if (window != nullptr) {
    density = static_cast<float>(window->pixels_per_point().y);
    scale_ = window->content_scale() / density;
    ImGui_ImplGlfw_InitForOpenGL(window->handle(), true);
  }
  apply_theme(scale_, density);
  ImGui_ImplOpenGL3_Init("#version 330 core");
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  if (window_ != nullptr) ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

void Gui::begin_frame(Int2 image_size, [[maybe_unused]] const Pointer& pointer,
                      [[maybe_unused]] const std::set<int>& pressed_keys) {
  ImGuiIO& io = ImGui::GetIO();
  ImGui_ImplOpenGL3_NewFrame();
  if (window_ == nullptr) {
    io.DisplaySize = {static_cast<float>(image_size.x), static_cast<float>(image_size.y)};
  } else {
    ImGui_ImplGlfw_NewFrame();
#if IMGUI_VERSION_NUM < 18700
    // These versions sample input once a frame. On a slow frame a click would land where the mouse went
    // next, and a quick key would be missed.
    io.MousePos = {static_cast<float>(pointer.position.x), static_cast<float>(pointer.position.y)};
    std::ranges::copy(pointer.held, io.MouseDown);
    for (const int key : pressed_keys) {
      if (key >= 0 && !std::exchange(io.KeysDown[key], true)) tapped_keys_.push_back(key);
    }
#endif
  }
  ImGui::NewFrame();
  watch_mouse();
}

void Gui::end_frame() {
  ImGui::Render();
#if IMGUI_VERSION_NUM < 18700
  for (const int key : std::exchange(tapped_keys_, {})) ImGui::GetIO().KeysDown[key] = false;
#endif
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  check_gl("drawing the panels");
}

bool Gui::has_mouse() { return ImGui::GetIO().WantCaptureMouse; }
bool Gui::has_keyboard() { return ImGui::GetIO().WantTextInput || is_typing_a_number(); }

}  // namespace vantage
