// The sliders and number fields of widgets.h.
#include <fmt/format.h>

#include <array>

#include "base/system.h"
#include "scene/ranges.h"
#include "ui/control_names.h"
#include "ui/typed_entry.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

bool is_control_clicked() {
  return ImGui::IsItemClicked() && (ImGui::GetIO().KeyCtrl || ImGui::GetIO().KeySuper);
}

double share_at(double value, const SliderStyle& style) {
  if (style.scale) return style.scale->share_at(value);
  const auto [low, high] = style.range;
  value = style.range.clamp(value);
  if (high <= low) return 0;
  return style.logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
}

/// A handle would sit on the digits. So the slider just made is tinted up to its value, and underlined.
void draw_level(double share) {
  const Vec2 corner = from_imgui(ImGui::GetItemRectMin());
  const Vec2 size = from_imgui(ImGui::GetItemRectSize());
  const double inset = 2 + ImGui::GetStyle().GrabMinSize / 2;  // ImGui maps the mouse to this much less.
  const Vec2 end = corner + Vec2(glm::mix(inset, size.x - inset, share), size.y);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(to_imgui(corner), to_imgui(end), ImGui::GetColorU32(ImGuiCol_CheckMark, 0.16F),
                       ImGui::GetStyle().FrameRounding, ImDrawFlags_RoundCornersLeft);
  canvas.AddRectFilled(to_imgui({corner.x + 1, end.y - em(0.14F)}), to_imgui(end),
                       ImGui::GetColorU32(ImGuiCol_CheckMark));
}

bool take_typed(const char* id, const char* name, double& value, const Interval& allowed) {
  const std::optional<double> typed = draw_typed_entry(id, name, allowed);
  value = typed.value_or(value);
  return typed.has_value();
}

}  // namespace

bool bare_slider(const char* label, double& value, const SliderStyle& style, const char* help) {
  const std::string id = std::string("##") + label;
  if (is_typed_into(id.c_str(), value))
    return take_typed(id.c_str(), label, value, style.typed.value_or(style.range));

  const ImGuiSliderFlags flags = ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat |
                                 (style.logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
  // With a scale of its own, ImGui gets the share of the way along, and the finished text.
  double edited = style.scale ? style.scale->share_at(value) : value;
  const Interval range = style.scale ? Interval{0, 1} : style.range;
  const std::string format = style.scale ? metres(value) : style.format;
  ImGui::PushStyleColor(ImGuiCol_SliderGrab, 0U);
  ImGui::PushStyleColor(ImGuiCol_SliderGrabActive, 0U);
  bool changed = ImGui::SliderScalar(id.c_str(), ImGuiDataType_Double, &edited, &range.low, &range.high,
                                     format.c_str(), flags);
  name_control(label);
  ImGui::PopStyleColor(2);
  tooltip(help + in_own_keys(" Ctrl+click to type."));
  if (is_control_clicked()) start_typing(id.c_str(), value);
  changed = changed && !is_control_clicked() && std::isfinite(edited);
  if (changed) value = style.scale ? style.scale->distance_at(edited) : range.clamp(edited);
  draw_level(share_at(value, style));
  return changed;
}

bool slider(const char* label, double& value, const SliderStyle& style, const char* help) {
  row_label(label);
  return bare_slider(label, value, style, help);
}

SliderUse auto_slider(const char* label, std::optional<double>& value, double in_effect,
                      const SliderStyle& style, const char* help) {
  const float button_width = em(2.8F);
  row_label(label, button_width + ImGui::GetStyle().ItemSpacing.x);
  double shown = value.value_or(in_effect);
  if (bare_slider(label, shown, style, help)) value = shown;
  const SliderUse use{.is_held = ImGui::IsItemActive() && !is_typing_a_number()};
  ImGui::SameLine();
  ImGui::PushID(label);
  if (button("Auto", "Let Vantage choose what suits the map.", button_width, !value))
    value = value ? std::nullopt : std::optional(style.typed.value_or(style.range).clamp(in_effect));
  ImGui::PopID();
  return use;
}

bool number_field(const char* name, double& value, double step, const char* help, const char* format) {
  const char* id = "##number";
  const Interval allowed = ranges::kCoordinate.valid;
  if (is_typed_into(id, value)) return take_typed(id, name, value, allowed);
  double edited = value;
  const bool changed =
      ImGui::DragScalar(id, ImGuiDataType_Double, &edited, static_cast<float>(step), nullptr, nullptr, format,
                        ImGuiSliderFlags_NoRoundToFormat | ImGuiSliderFlags_NoInput);
  name_control(name);
  tooltip(std::string(help) + " Drag, or double-click to type.");
  if (is_control_clicked() || (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0)))
    start_typing(id, value);
  if (changed) value = allowed.clamp(edited);
  return changed;
}

bool typed_number(const char* name, double& value, const Interval& allowed, const char* help, float width) {
  const std::string id = fmt::format("##{}", name);
  ImGui::SetNextItemWidth(width);
  if (is_typed_into(id.c_str(), value)) return take_typed(id.c_str(), name, value, allowed);
  if (ImGui::Button(fmt::format("{:.7g}#{}", value, id).c_str(), {width, 0})) start_typing(id.c_str(), value);
  name_control(name);
  tooltip(std::string(help) + " Click to type.");
  return false;
}

bool numbers(const char* label, std::span<double> values, double step, const char* help, const char* format) {
  row_label(label);
  const float width = shared_width(static_cast<int>(values.size()));
  bool changed = false;
  ImGui::PushID(label);
  for (std::size_t each = 0; each < values.size(); ++each) {
    if (each > 0) ImGui::SameLine();
    ImGui::PushID(static_cast<int>(each));
    ImGui::SetNextItemWidth(width);
    changed |= number_field(label, values[each], step, help, format);
    ImGui::PopID();
  }
  ImGui::PopID();
  return changed;
}

bool numbers(const char* label, Vec3& value, double step, const char* help) {
  std::array<double, 3> parts{value.x, value.y, value.z};
  const bool changed = numbers(label, parts, step, help);
  value = {parts[0], parts[1], parts[2]};
  return changed;
}

}  // namespace vantage
