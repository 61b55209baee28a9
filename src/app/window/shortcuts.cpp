#include "app/window/shortcuts.h"

#include <GLFW/glfw3.h>

namespace vantage {
namespace {

std::optional<Request> request_with_control(const KeyPress& press) {
  switch (press.key) {
    case GLFW_KEY_Z:
      return request::StepHistory{press.with_shift ? History::Way::kRedo : History::Way::kUndo};
    case GLFW_KEY_Y: return request::StepHistory{History::Way::kRedo};
    case GLFW_KEY_Q:
    case GLFW_KEY_W: return request::Quit{};
    case GLFW_KEY_O: return request::ChooseFile{FilePurpose::kOpen};
    case GLFW_KEY_S: return request::ChooseFile{FilePurpose::kSaveScene};
    case GLFW_KEY_F: return request::ToggleFullScreen{};  // A Mac keeps F11 for itself.
    case GLFW_KEY_EQUAL:
    case GLFW_KEY_KP_ADD: return request::ZoomPanels{1};
    case GLFW_KEY_MINUS:
    case GLFW_KEY_KP_SUBTRACT: return request::ZoomPanels{-1};
    case GLFW_KEY_0:
    case GLFW_KEY_KP_0: return request::ZoomPanels{0};
    default: return std::nullopt;
  }
}

std::optional<Request> request_for(int key) {
  switch (key) {
    case GLFW_KEY_1: return request::SetMode{CameraMode::kDrive};
    case GLFW_KEY_2: return request::SetMode{CameraMode::kFly};
    case GLFW_KEY_3: return request::SetMode{CameraMode::kOrbit};
    case GLFW_KEY_R: return request::Restart{};
    case GLFW_KEY_C: return request::StartOrLeaveChase{};
    case GLFW_KEY_O: return request::NextLayout{};
    case GLFW_KEY_L: return request::StartOrLeaveLessons{};
    case GLFW_KEY_PAGE_UP: return request::StepLesson{-1};
    case GLFW_KEY_PAGE_DOWN: return request::StepLesson{1};
    case GLFW_KEY_T: return request::PlayOrStopTour{};
    case GLFW_KEY_K: return request::AddKeyframe{.is_announced = true};
    case GLFW_KEY_P: return request::Toggle::kPipeline;
    case GLFW_KEY_M: return request::Toggle::kMinimap;
    case GLFW_KEY_TAB: return request::Toggle::kAllPanels;
    case GLFW_KEY_H:
    case GLFW_KEY_F1: return request::Toggle::kHelp;
    case GLFW_KEY_F11: return request::ToggleFullScreen{};
    case GLFW_KEY_F12: return request::SaveScreenshot{};
    case GLFW_KEY_ESCAPE: return request::Dismiss{};
    default: return std::nullopt;
  }
}

/// Any input to the view ends a tour, except the keys that only change what is shown.
bool takes_over(const FrameInput& input, const InputFocus& focus) {
  constexpr std::array kOnlookers{GLFW_KEY_T, GLFW_KEY_TAB, GLFW_KEY_F11, GLFW_KEY_F12,
                                  GLFW_KEY_P, GLFW_KEY_O,   GLFW_KEY_M,   GLFW_KEY_LEFT_ALT};
  const bool by_mouse =
      !focus.mouse_is_on_panel && (input.scroll != Scroll{} || (input.button && input.button->pressed));
  return by_mouse || std::ranges::any_of(input.presses, [&](const KeyPress& press) {
           return std::ranges::count(kOnlookers, press.key) == 0;
         });
}

}  // namespace

void interpret_shortcuts(const FrameInput& input, const InputFocus& focus, Requests& requests) {
  if (takes_over(input, focus)) requests.add(request::InterruptTour{});
  if (const FileList& files = input.dropped; !files.empty())
    requests.add(request::UseFile{FilePurpose::kOpen, files.front(), {files.begin() + 1, files.end()}});
  for (const KeyPress& press : input.presses) {
    const bool leaves_dialog =
        press.key == GLFW_KEY_ESCAPE || (press.with_control && press.key == GLFW_KEY_Q);
    if (focus.has_keys() && !(focus.dialog_is_open && leaves_dialog)) continue;
    if (const auto wanted = press.with_control ? request_with_control(press) : request_for(press.key))
      requests.add(*wanted);
  }
}

}  // namespace vantage
