#include "ui/gui.h"

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "gl/keyboard_layout.h"
#include "gl/objects.h"
#include "ui/theme.h"
#include "ui/typed_entry.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

#if IMGUI_VERSION_NUM < 18700
/// A text field's Ctrl+A, Ctrl+V and so on follow the keyboard's letters. Later versions see to that.
void find_editing_letters(ImGuiIO& io) {
  const KeyboardLayout layout = KeyboardLayout::current();
  for (const auto& [key, letter] : {std::pair{ImGuiKey_A, 'A'},
                                    {ImGuiKey_C, 'C'},
                                    {ImGuiKey_V, 'V'},
                                    {ImGuiKey_X, 'X'},
                                    {ImGuiKey_Y, 'Y'},
                                    {ImGuiKey_Z, 'Z'}})
    io.KeyMap[key] = layout.position_of(letter);
}
#endif

}  // namespace

Gui::Gui(const Window* window, double zoom)
    : window_(window), first_zoom_(zoom), zoom_(zoom), themed_zoom_(zoom) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;  // Nothing is written into the working folder unasked.
  ImGui::GetIO().LogFilename = nullptr;
  if (window != nullptr) {
    density_ = static_cast<float>(window->pixels_per_point().y);
    scale_ = window->content_scale() / density_;
    ImGui_ImplGlfw_InitForOpenGL(window->handle(), true);
  }
  apply_theme(scale_ * static_cast<float>(zoom_), density_);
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
  if (std::exchange(themed_zoom_, zoom_) != zoom_) {
    apply_theme(scale_ * static_cast<float>(zoom_), density_);
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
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
    if (io.KeyCtrl || io.KeySuper) find_editing_letters(io);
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

void Gui::step_zoom(int step) {
  constexpr double kZoomPerStep = 1.125;
  zoom_ = step == 0 ? first_zoom_ : kPanelZooms.clamp(zoom_ * std::pow(kZoomPerStep, step));
}

bool Gui::has_mouse() { return ImGui::GetIO().WantCaptureMouse; }
bool Gui::has_keyboard() {
  return ImGui::GetIO().WantTextInput || is_typing_a_number() ||
         ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace vantage
