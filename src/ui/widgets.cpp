#include "ui/widgets.h"

#include <fmt/format.h>

#include <array>
#include <cctype>

#include "scene/ranges.h"

namespace vantage {
namespace {

double mouse_moved_at = 0;  // On ImGui's clock.

}  // namespace

void begin_panel(const char* id, const Vec2& anchor, float width, ImGuiWindowFlags flags,
                 const Vec2& offset) {
  const Vec2 margin(em(0.6F));
  const Vec2 room = glm::max(from_imgui(ImGui::GetIO().DisplaySize) - 2.0 * margin, 1.0);
  ImGui::SetNextWindowPos(to_imgui(margin + anchor * room + offset), ImGuiCond_Always, to_imgui(anchor));
  const double tallest = std::max(room.y - em(2.6F), 1.0);  // Clear of the status bar.
  ImGui::SetNextWindowSizeConstraints({width, 0}, to_imgui({width > 0 ? width : room.x, tallest}));
  ImGui::Begin(id, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoNav);
}

void text(std::string_view words) { ImGui::TextUnformatted(words.data(), words.data() + words.size()); }

void paragraph(std::string_view words, const ImVec4& colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::PushTextWrapPos();
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::PopStyleColor();
}

void note(std::string_view words) { paragraph(words, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled)); }

void watch_mouse() {
  if (from_imgui(ImGui::GetIO().MouseDelta) != Vec2(0) || ImGui::IsAnyMouseDown())
    mouse_moved_at = ImGui::GetTime();
}

void tooltip(std::string_view words, double delay) {
  if (words.empty() || ImGui::GetTime() - mouse_moved_at < delay) return;
  if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsItemActive()) return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(em(21));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

void row_label(const char* label, float reserve) {
  ImGui::AlignTextToFramePadding();
  text(label);
  ImGui::SameLine(em(6.1F));
  ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - reserve);
}

bool bare_slider(const char* label, double& value, const SliderStyle& style, const char* help) {
  const ImGuiSliderFlags flags = ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat |
                                 (style.logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
  double edited = value;
  const bool changed = ImGui::SliderScalar((std::string("##") + label).c_str(), ImGuiDataType_Double, &edited,
                                           &style.range.low, &style.range.high, style.format, flags);
  tooltip(std::string(help) + " Ctrl+click to type.");
  if (!changed || !std::isfinite(edited)) return false;
  value = style.range.clamp(edited);
  return true;
}

bool slider(const char* label, double& value, const SliderStyle& style, const char* help) {
  row_label(label);
  return bare_slider(label, value, style, help);
}

bool auto_slider(const char* label, std::optional<double>& value, double in_effect, const SliderStyle& style,
                 const char* help) {
  const float button_width = em(2.8F);
  row_label(label, button_width + ImGui::GetStyle().ItemSpacing.x);
  double shown = value.value_or(in_effect);
  const bool moved = bare_slider(label, shown, style, help);
  if (moved) value = shown;
  ImGui::SameLine();
  ImGui::PushID(label);
  const bool toggled = button("Auto", "Let Vantage choose what suits the map.", button_width, !value);
  ImGui::PopID();
  if (toggled) value = value ? std::nullopt : std::optional(style.range.clamp(in_effect));
  return moved || toggled;
}

bool checkbox(const char* label, bool& value, const char* help) {
  const bool changed = ImGui::Checkbox(label, &value);
  tooltip(help);
  return changed;
}

bool button(const char* label, const char* help, float width, bool chosen) {
  ImGui::PushStyleColor(ImGuiCol_Button,
                        ImGui::GetStyleColorVec4(chosen ? ImGuiCol_ButtonActive : ImGuiCol_Button));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                        ImGui::GetStyleColorVec4(chosen ? ImGuiCol_SliderGrab : ImGuiCol_ButtonHovered));
  const bool pressed = ImGui::Button(label, {width, 0});
  ImGui::PopStyleColor(2);
  tooltip(help);
  return pressed;
}

float shared_width(int count) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  return std::floor((ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(count) - gap);
}

bool numbers(const char* label, std::span<double> values, double step, const char* help, const char* format) {
  std::vector<double> edited(values.begin(), values.end());
  row_label(label);
  const bool changed =
      ImGui::DragScalarN((std::string("##") + label).c_str(), ImGuiDataType_Double, edited.data(),
                         static_cast<int>(edited.size()), static_cast<float>(step), nullptr, nullptr, format,
                         ImGuiSliderFlags_NoRoundToFormat);
  tooltip(std::string(help) + " Drag, or double-click to type.");
  if (!changed ||
      !std::ranges::all_of(edited, [](double each) { return ranges::kCoordinate.valid.contains(each); }))
    return false;
  std::ranges::copy(edited, values.begin());
  return true;
}

bool numbers(const char* label, Vec3& value, double step, const char* help) {
  std::array<double, 3> parts{value.x, value.y, value.z};
  const bool changed = numbers(label, parts, step, help);
  value = {parts[0], parts[1], parts[2]};
  return changed;
}

std::string capitalised(std::string word) {
  if (!word.empty()) word.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(word.front())));
  return word;
}

bool combo(const char* label, int& index, std::span<const char* const> names, const char* help) {
  row_label(label);
  const int before = index;
  if (ImGui::BeginCombo((std::string("##") + label).c_str(), capitalised(names[index]).c_str())) {
    for (int each = 0; each < static_cast<int>(names.size()); ++each) {
      if (ImGui::Selectable(capitalised(names[each]).c_str(), each == before)) index = each;
    }
    ImGui::EndCombo();
  } else {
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

bool section(const char* title, const char* help, int number, int& open) {
  ImGui::SetNextItemOpen(open == number);
  const bool is_open = ImGui::CollapsingHeader(title);
  tooltip(help);
  if (is_open != (open == number)) open = is_open ? number : -1;
  return is_open;
}

std::string metres(double length) {
  if (std::abs(length) >= 1e6) return fmt::format("{:.0f} km", length / 1000);
  if (std::abs(length) >= 1e4) return fmt::format("{:.3g} km", length / 1000);
  if (std::abs(length) >= 100) return fmt::format("{:.0f} m", length);
  return fmt::format("{:.3g} m", length);
}

}  // namespace vantage
