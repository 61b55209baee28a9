#include "ui/widgets.h"

#include <fmt/format.h>

#include "base/text.h"
#include "ui/control_names.h"
#include "ui/keys.h"

namespace vantage {
namespace {

bool has_short_labels = false;
double mouse_moved_at = 0;  // On ImGui's clock.

/// Over the control just made. What does not fit is cut off, and shown on hover.
void write_on_control(std::string_view words, float alignment) {
  const Vec2 corner = from_imgui(ImGui::GetItemRectMin());
  const ImVec2 end = ImGui::GetItemRectMax();
  const Vec2 inset(em(0.2F), 0);
  const Vec2 spare = from_imgui(end) - corner - 2.0 * inset - text_size(words);
  const ImVec4 clip(static_cast<float>(corner.x), static_cast<float>(corner.y), end.x - em(0.2F), end.y);
  const Vec2 at = glm::floor(corner + inset + glm::max(spare, 0.0) * Vec2(alignment, 0.5));
  ImGui::GetWindowDrawList()->AddText(nullptr, 0, to_imgui(at), ImGui::GetColorU32(ImGuiCol_Text),
                                      words.data(), words.data() + words.size(), 0, &clip);
  name_control(words);
  if (spare.x < 0) tooltip(words);
}

}  // namespace

Vec2 text_size(std::string_view words) {
  want_letters_of(words);
  return from_imgui(ImGui::CalcTextSize(words.data(), words.data() + words.size()));
}

std::string broken_at_spaces(std::string_view words, double width) {
  std::string lines(words);
  std::size_t start = 0, last_space = 0;
  for (std::size_t at = 0; at <= lines.size(); ++at) {
    if (at < lines.size() && lines[at] != ' ' && lines[at] != '\n') continue;
    if (last_space > start && text_size(std::string_view(lines).substr(start, at - start)).x > width) {
      lines[last_space] = '\n';
      start = last_space + 1;
    }
    last_space = at;
    if (at < lines.size() && lines[at] == '\n') start = at + 1;
  }
  return lines;
}

void begin_panel(const char* id, const Rect& area, const Vec2& anchor, double width, ImGuiWindowFlags flags) {
  width = std::min(width, area.size.x);
  ImGui::SetNextWindowPos(to_imgui(area.corner + anchor * area.size), ImGuiCond_Always, to_imgui(anchor));
  ImGui::SetNextWindowSizeConstraints(to_imgui({width, 0}),
                                      to_imgui({width > 0 ? width : area.size.x, area.size.y}));
  // A scroll bar takes the place of the padding. Otherwise every control would shift as it came and went.
  if (width > 0)
    ImGui::SetNextWindowContentSize(
        to_imgui({std::max(width - 2 * ImGui::GetStyle().WindowPadding.x, 1.0), 0}));
  ImGui::Begin(id, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoNav);
  ImGui::SetScrollX(0);
  if (width > 0 && ImGui::GetScrollMaxY() > 0) {  // ImGui would still keep half of the padding clear.
    const ImVec2 low = ImGui::GetWindowDrawList()->GetClipRectMin();
    const ImVec2 high = ImGui::GetWindowDrawList()->GetClipRectMax();
    ImGui::PopClipRect();
    ImGui::PushClipRect(low, {high.x + ImGui::GetStyle().WindowPadding.x / 2, high.y}, false);
  }
}

void begin_strip(const char* id, const Rect& area, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(to_imgui(area.corner));
  ImGui::SetNextWindowSize(to_imgui(area.size));
  ImGui::Begin(id, nullptr,
               flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoFocusOnAppearing);
}

void begin_dialog(const char* id, double width) {
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::SetNextWindowBgAlpha(0.55F);
  ImGui::Begin("Shield", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav);
  const bool is_in_front = ImGui::IsWindowFocused();
  ImGui::End();
  if (is_in_front) ImGui::SetNextWindowFocus();
  ImGui::PushStyleColor(ImGuiCol_WindowBg, ImGui::GetStyleColorVec4(ImGuiCol_PopupBg));
  begin_panel(id, whole_screen(), {0.5, 0.5}, width);
  ImGui::PopStyleColor();
}

void text(std::string_view words) {
  want_letters_of(words);
  ImGui::TextUnformatted(words.data(), words.data() + words.size());
}

void text(std::string_view words, const ImVec4& colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  text(words);
  ImGui::PopStyleColor();
}

void paragraph(std::string_view words, const ImVec4& colour) {
  ImGui::PushTextWrapPos();  // For a word that is longer than a line.
  text(broken_at_spaces(words, ImGui::GetContentRegionAvail().x - 1), colour);
  ImGui::PopTextWrapPos();
}

void note(std::string_view words) { paragraph(words, kDimColour); }

void watch_mouse() {
  if (from_imgui(ImGui::GetIO().MouseDelta) != Vec2(0)) mouse_moved_at = ImGui::GetTime();
  if (ImGui::IsAnyMouseDown())
    mouse_moved_at = kInfinity;  // After a click, a tooltip would only cover its result.
}

void tooltip(std::string_view words, double delay) {
  if (words.empty() || ImGui::GetTime() - mouse_moved_at < delay) return;
  if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsItemActive()) return;
  ImGui::BeginTooltip();
  ImGui::PushFont(font_of(Face::kUsual));
  ImGui::PushTextWrapPos(em(21));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::PopFont();
  ImGui::EndTooltip();
}

void row_label(const char* label, float reserve) {
  ImGui::AlignTextToFramePadding();
  text(label);
  ImGui::SameLine(em(has_short_labels ? 4 : 6.4F));
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - reserve);
}

ShortLabels::ShortLabels() { has_short_labels = true; }
ShortLabels::~ShortLabels() { has_short_labels = false; }

bool checkbox(const char* label, bool& value, const char* help) {
  const bool changed = ImGui::Checkbox(label, &value);
  name_control(label);
  tooltip(help);
  return changed;
}

bool button(const char* label, std::string_view help, float width, bool chosen) {
  ImGui::PushStyleColor(ImGuiCol_Button,
                        ImGui::GetStyleColorVec4(chosen ? ImGuiCol_ButtonActive : ImGuiCol_Button));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                        ImGui::GetStyleColorVec4(chosen ? ImGuiCol_SliderGrab : ImGuiCol_ButtonHovered));
  const bool pressed = ImGui::Button(label, {width, 0});
  name_control(label);
  ImGui::PopStyleColor(2);
  tooltip(help);
  return pressed;
}

bool text_button(std::string_view label, float width, bool chosen) {
  const bool pressed = button("##button", "", width, chosen);
  write_on_control(label, 0.5F);
  return pressed;
}

bool menu_entry(const std::string& label, bool chosen) {
  const bool pressed = ImGui::Selectable(label.c_str(), chosen);
  name_control(label);
  return pressed;
}

bool text_entry(std::string_view label, float width, bool chosen) {
  const bool pressed = ImGui::Selectable("##entry", chosen, 0, {width, 0});
  write_on_control(label, 0);
  return pressed;
}

float shared_width(int count) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  return std::floor((ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(count) - gap);
}

bool is_enter_pressed() { return is_pressed(ImGuiKey_Enter) || is_pressed(kKeypadEnter); }

void close_menu_on_escape() {
  if (is_pressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
}

bool combo(const char* label, int& index, std::span<const char* const> names, const char* help) {
  row_label(label);
  const int before = index;
  if (ImGui::BeginCombo((std::string("##") + label).c_str(), capitalised(names[index]).c_str())) {
    for (int each = 0; each < static_cast<int>(names.size()); ++each) {
      if (menu_entry(capitalised(names[each]), each == before)) index = each;
    }
    close_menu_on_escape();
    ImGui::EndCombo();
  } else {
    name_control(label);
    tooltip(help);
  }
  return index != before;
}

std::optional<std::size_t> button_row(std::span<const char* const> labels, std::span<const char* const> helps,
                                      int chosen) {
  const float width = shared_width(static_cast<int>(labels.size()));
  std::optional<std::size_t> pressed;
  for (std::size_t each = 0; each < labels.size(); ++each) {
    if (each > 0) ImGui::SameLine();
    if (button(capitalised(labels[each]).c_str(), helps[each], width, static_cast<int>(each) == chosen))
      pressed = each;
  }
  return pressed;
}

void menu(const char* label, const std::function<void()>& fill) {
  if (ImGui::BeginMenu(label)) {
    fill();
    close_menu_on_escape();
    ImGui::EndMenu();
  }
  name_control(label);
}

bool menu_item(const char* label, const std::string& keys, bool tick, bool enabled) {
  want_letters_of(keys);
  const bool pressed = ImGui::MenuItem(label, keys.c_str(), tick, enabled);
  name_control(label);
  return pressed;
}

void menu_heading(const char* words) {
  if (ImGui::GetCursorPosY() > em(1)) ImGui::Separator();
  text(words, kAccentColour);
}

bool title_with_close(const char* title) {
  ImGui::AlignTextToFramePadding();
  text(title, kAccentColour);
  ImGui::SameLine(ImGui::GetContentRegionMax().x - em(3.4F));
  return button("Close", "", em(3.4F));
}

std::string counted(std::size_t count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string metres(double length) {
  if (std::abs(length) >= 1e6) return fmt::format("{:.0f} km", length / 1000);
  if (std::abs(length) >= 1e4) return fmt::format("{:.3g} km", length / 1000);
  if (std::abs(length) >= 100) return fmt::format("{:.0f} m", length);
  return fmt::format("{:.3g} m", length);
}

}  // namespace vantage
