#include "ui/gui.h"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>
#include <span>

#include "gl/keyboard_layout.h"
#include "gl/objects.h"
#include "ui/control_names.h"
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

#if IMGUI_VERSION_NUM >= 18600 && IMGUI_VERSION_NUM < 18900
/// These versions write each panel's vertices over the last one's, which some drivers are then still drawing.
/// So after each panel, its buffers are orphaned: given new memory, enough for the largest panel so far.
void orphan_buffers_between(const ImDrawData& panels) {
  static GLsizeiptr vertex_bytes = 0, index_bytes = 0;  // To ask GL for the sizes would stall a browser.
  const auto orphan = [](const ImDrawList* panel, const ImDrawCmd* /*command*/) {
    vertex_bytes = std::max<GLsizeiptr>(vertex_bytes, panel->VtxBuffer.size_in_bytes());
    index_bytes = std::max<GLsizeiptr>(index_bytes, panel->IdxBuffer.size_in_bytes());
    glBufferData(GL_ARRAY_BUFFER, vertex_bytes, nullptr, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, index_bytes, nullptr, GL_STREAM_DRAW);
  };
  ImDrawCmd command;
  command.UserCallback = orphan;
  for (ImDrawList* panel : std::span(panels.CmdLists, panels.CmdListsCount))
    panel->CmdBuffer.push_back(command);
}
#else
void orphan_buffers_between(const ImDrawData& /*panels*/) {}
#endif

/// ImGui takes the keys and the wheel from GLFW. The pointer's callbacks stay as they were.
void connect_to(GLFWwindow* window) {
  const GLFWcursorposfun on_move = glfwSetCursorPosCallback(window, nullptr);
  const GLFWcursorenterfun on_enter = glfwSetCursorEnterCallback(window, nullptr);
  const GLFWmousebuttonfun on_button = glfwSetMouseButtonCallback(window, nullptr);
  ImGui_ImplGlfw_InitForOpenGL(window, true);
  glfwSetCursorPosCallback(window, on_move);
  glfwSetCursorEnterCallback(window, on_enter);
  glfwSetMouseButtonCallback(window, on_button);
}

/// So the panels and the camera see each click in the same frame and at the same place, however slow frames
/// are.
void give_pointer(ImGuiIO& io, const Gui::Pointer& pointer) {
  const glm::vec2 position = pointer.position;
  io.MousePos = {position.x, position.y};
  std::ranges::copy(pointer.held, io.MouseDown);
#if IMGUI_VERSION_NUM >= 18700
  // Not through ImGui's queue, where a drag that waits behind keys is merged with its own end.
  ImVector<ImGuiInputEvent>& queue = ImGui::GetCurrentContext()->InputEventsQueue;
  const auto is_move = [](const ImGuiInputEvent& event) {
    return event.Type == ImGuiInputEventType_MousePos;
  };
  queue.shrink(static_cast<int>(std::remove_if(queue.begin(), queue.end(), is_move) - queue.begin()));
#endif
}

}  // namespace

Gui::Gui(const Driver& driver, const Window* window, double zoom)
    : window_(window), plain_fills_(driver), first_zoom_(zoom), zoom_(zoom) {
  IMGUI_CHECKVERSION();
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;  // Nothing is written into the working folder unasked.
  ImGui::GetIO().LogFilename = nullptr;
  if (window != nullptr) connect_to(window->handle());
  ImGui_ImplOpenGL3_Init("#version 330 core");
}

Gui::~Gui() {
  ImGui_ImplOpenGL3_Shutdown();
  if (window_ != nullptr) ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

// The scale can change at any time: on another monitor, or on Wayland once the window is shown.
void Gui::update_theme() {
  float density = 1;
  if (window_ != nullptr) {
    density = static_cast<float>(window_->pixels_per_point().y);
    scale_ = window_->content_scale() / density;
  }
  const glm::vec2 wanted(scale_ * zoom_, density);
  const glm::vec2 before = std::exchange(themed_for_, wanted);
  if (before == wanted && !fonts_.lack_letters()) return;
  apply_theme(wanted.x);
  fonts_.load(wanted.x * density);
  ImGui::GetIO().FontGlobalScale = 1 / density;
#if IMGUI_VERSION_NUM < 19200  // Later versions keep the font's texture up to date themselves.
  if (before == glm::vec2(0)) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

void Gui::begin_frame(Int2 image_size, const Pointer& pointer,
                      [[maybe_unused]] const std::set<int>& pressed_keys) {
  ImGuiIO& io = ImGui::GetIO();
  update_theme();
  ImGui_ImplOpenGL3_NewFrame();
  if (window_ == nullptr) {
    io.DisplaySize = {static_cast<float>(image_size.x), static_cast<float>(image_size.y)};
  } else {
    ImGui_ImplGlfw_NewFrame();
    give_pointer(io, pointer);
#if IMGUI_VERSION_NUM < 18700
    // These versions sample the keys once a frame. On a slow frame a quick one would be missed.
    for (const int key : pressed_keys) {
      if (key >= 0 && !std::exchange(io.KeysDown[key], true)) tapped_keys_.push_back(key);
    }
    if (io.KeyCtrl || io.KeySuper) find_editing_letters(io);
#endif
  }
  ImGui::NewFrame();
  forget_control_names();
  watch_mouse();
}

void Gui::end_frame() {
  ImGui::Render();
#if IMGUI_VERSION_NUM < 18700
  for (const int key : std::exchange(tapped_keys_, {})) ImGui::GetIO().KeysDown[key] = false;
#endif
  plain_fills_.split_off(*ImGui::GetDrawData());
  orphan_buffers_between(*ImGui::GetDrawData());
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  check_frame_gl("drawing the panels");
}

void Gui::step_zoom(int step) {
  constexpr double kZoomPerStep = 1.125;
  zoom_ = step == 0 ? first_zoom_ : kPanelZooms.clamp(zoom_ * std::pow(kZoomPerStep, step));
}

bool Gui::needs_another_frame() const {
#if IMGUI_VERSION_NUM < 18700
  return fonts_.lack_letters();
#else
  return fonts_.lack_letters() || !ImGui::GetCurrentContext()->InputEventsQueue.empty();
#endif
}

bool Gui::has_mouse() { return ImGui::GetIO().WantCaptureMouse; }
bool Gui::has_keyboard() {
  return ImGui::GetIO().WantTextInput || is_typing_a_number() ||
         ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace vantage
