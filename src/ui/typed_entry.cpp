#include "ui/typed_entry.h"

#include <fmt/format.h>
#include <imgui.h>

#include <array>
#include <utility>

#include "base/text.h"
#include "scene/settings.h"
#include "ui/control_names.h"
#include "ui/keys.h"

namespace vantage {
namespace {

struct Typing {
  ImGuiID id = 0;
  std::string first_text;
  std::array<char, 64> text{};
  int frames_drawn = 0;
  int last_frame = 0;
  bool has_had_focus = false;
};

std::optional<Typing> typing;
std::optional<std::string> refusal;
int frame_of_tab = -1;  // Tab passes the typing on to the next number that is drawn in the same frame.

/// Without an exponent: 0.00001, and not 1e-05.
std::string written_out(double number) {
  std::string digits = fmt::format("{:.6f}", number);
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

std::optional<double> accepted(std::string text, const char* name, const Interval& allowed) {
  while (!text.empty() && is_space(text.back())) text.pop_back();
  const Numbers numbers = parse_numbers(text);
  if (numbers.size() != 1) {
    refusal = fmt::format("{} must be a number, such as 12.5, not \"{}\".", name, text);
  } else if (!allowed.contains(numbers.front())) {
    const bool is_low = numbers.front() < allowed.low;
    refusal = fmt::format("{} must be at {} {}, not {}.", name, is_low ? "least" : "most",
                          written_out(is_low ? allowed.low : allowed.high), text);
  } else {
    return numbers.front();
  }
  return std::nullopt;
}

}  // namespace

bool is_typing_a_number() {
  // Its control may have gone out of sight.
  if (typing && std::abs(ImGui::GetFrameCount() - typing->last_frame) > 1) typing.reset();
  return typing.has_value();
}

bool is_typed_into(const char* id, double value) {
  if (std::exchange(frame_of_tab, -1) == ImGui::GetFrameCount()) start_typing(id, value);
  return is_typing_a_number() && typing->id == ImGui::GetID(id);
}

void start_typing(const char* id, double value) {
  typing = {.id = ImGui::GetID(id),
            .first_text = fmt::format("{:.7g}", value),
            .last_frame = ImGui::GetFrameCount()};
  typing->first_text.copy(typing->text.data(), typing->text.size() - 1);
}

std::optional<double> draw_typed_entry(const char* id, const char* name, const Interval& allowed) {
  constexpr int kFramesToFocus = 4;
  typing->last_frame = ImGui::GetFrameCount();
  ImGui::PushID(id);
  if (typing->frames_drawn++ == 0) ImGui::SetKeyboardFocusHere();
  ImGui::InputText("##typed", typing->text.data(), typing->text.size(), ImGuiInputTextFlags_AutoSelectAll);
  name_control(name);
  ImGui::PopID();

  const bool tabbed = typing->has_had_focus && is_pressed(ImGuiKey_Tab);
  typing->has_had_focus = typing->has_had_focus || ImGui::IsItemActive();
  const bool goes_on = typing->has_had_focus ? ImGui::IsItemActive() : typing->frames_drawn < kFramesToFocus;
  if (goes_on && !tabbed) return std::nullopt;

  if (tabbed) frame_of_tab = ImGui::GetFrameCount();
  const Typing ended = *std::exchange(typing, std::nullopt);
  if (ended.text.data() == ended.first_text) return std::nullopt;  // Escape puts the first text back.
  return accepted(ended.text.data(), name, allowed);
}

std::optional<std::string> take_refusal() { return std::exchange(refusal, std::nullopt); }

}  // namespace vantage
