// The few controls that all panels are made of. Each takes a tooltip, and returns true when edited.
// A control that is made without these should call name_control().
#pragma once

#include <imgui.h>

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/interval.h"
#include "gl/objects.h"
#include "stage/plane_scale.h"
#include "ui/fonts.h"
#include "ui/panel_layout.h"
#include "ui/theme.h"

namespace vantage {

/// A length in font heights, which is how layout follows the display's scale.
inline float em(float count) { return count * ImGui::GetFontSize(); }
/// The id is a pointer in some versions of ImGui, and an integer in others.
// NOLINTNEXTLINE(performance-no-int-to-ptr)
inline ImTextureID to_imgui(const Texture& texture) { return (ImTextureID)std::uintptr_t{texture.name()}; }
inline ImVec2 to_imgui(const Vec2& point) {
  return {static_cast<float>(point.x), static_cast<float>(point.y)};
}
inline Vec2 from_imgui(const ImVec2& point) { return {point.x, point.y}; }
inline ImU32 to_imgui_colour(const Vec3& colour, double opacity = 1) {
  const glm::vec4 floats(colour, opacity);
  return ImGui::GetColorU32({floats.x, floats.y, floats.z, floats.w});
}

/// Opens an untitled panel, which stays within `area`. `anchor` (0..1 from the top left) is both the place in
/// the area and the point of the panel put there. A `width` of 0 fits the contents. Close with ImGui::End().
void begin_panel(const char* id, const Rect& area, const Vec2& anchor, double width = 0,
                 ImGuiWindowFlags flags = 0);

/// An untitled panel that fills `area` exactly. Close with ImGui::End().
void begin_strip(const char* id, const Rect& area, ImGuiWindowFlags flags = 0);

/// A panel in the middle of the screen. All else is dimmed, and takes no clicks.
void begin_dialog(const char* id, double width);

/// Text is never a format string: a file may have % in its name.
void text(std::string_view words);
void text(std::string_view words, const ImVec4& colour);
Vec2 text_size(std::string_view words);
/// With the spaces where lines must end made line breaks, so it has the same length. Dear ImGui would also
/// break a line after a point, and so in the middle of 0.1.
std::string broken_at_spaces(std::string_view words, double width);
void paragraph(std::string_view words, const ImVec4& colour);
void note(std::string_view words);
/// For the control just made, once the mouse has rested on it for `delay` seconds.
inline constexpr double kTooltipDelay = 0.45;
void tooltip(std::string_view words, double delay = kTooltipDelay);
/// Tells tooltips how long the mouse has rested. Call it once a frame.
void watch_mouse();
/// Starts a row with a label, and makes the next control fill the rest but for `reserve`.
void row_label(const char* label, float reserve = 0);
/// While it lives, row_label() leaves less room for its label, and so more for its control.
class ShortLabels {
 public:
  ShortLabels();
  ShortLabels(const ShortLabels&) = delete;
  ShortLabels& operator=(const ShortLabels&) = delete;
  ~ShortLabels();
};

struct SliderStyle {
  Interval range;
  const char* format = "%.2f";  ///< A logarithmic slider goes no finer than the format's precision.
  bool logarithmic = false;
  std::optional<Interval> typed;    ///< What may be typed after Ctrl+click, if that is more than the range.
  std::optional<PlaneScale> scale;  ///< It takes the place of the range and the format.
};
struct SliderUse {
  bool is_held = false;
};
bool slider(const char* label, double& value, const SliderStyle& style, const char* help);
/// Without its label, to follow row_label().
bool bare_slider(const char* label, double& value, const SliderStyle& style, const char* help);
/// A slider with an Auto button. It shows `in_effect`, and editing it sets `value`.
SliderUse auto_slider(const char* label, std::optional<double>& value, double in_effect,
                      const SliderStyle& style, const char* help);
bool checkbox(const char* label, bool& value, const char* help);
/// `width` 0 fits the label. A chosen button is highlighted.
bool button(const char* label, std::string_view help, float width = 0, bool chosen = false);
bool menu_entry(const std::string& label, bool chosen = false);
/// For a label that a user wrote. ImGui would hide whatever follows a ## in it, so the caller gives an ID.
bool text_button(std::string_view label, float width, bool chosen);
/// The same for a line of a menu.
bool text_entry(std::string_view label, float width, bool chosen);
/// The width of each of `count` buttons that share a row.
float shared_width(int count);
/// Drag or type one number. It has no label: `name` is for a refusal, and the caller pushes an ID.
bool number_field(const char* name, double& value, double step, const char* help, const char* format);
/// A number that can only be typed, after a click.
bool typed_number(const char* name, double& value, const Interval& allowed, const char* help, float width);
/// Drag or type several numbers.
bool numbers(const char* label, std::span<double> values, double step, const char* help,
             const char* format = "%.5g");
bool numbers(const char* label, Vec3& value, double step, const char* help);

/// Either Enter key, and not its repeats.
bool is_enter_pressed();
/// Call it inside an open menu.
void close_menu_on_escape();

bool combo(const char* label, int& index, std::span<const char* const> names, const char* help);
template <class Enum>
bool choice(const char* label, Enum& value, std::span<const char* const> names, const char* help) {
  int index = static_cast<int>(value);
  const bool changed = combo(label, index, names, help);
  value = static_cast<Enum>(index);
  return changed;
}

/// A row of buttons, of which the one at `chosen` is highlighted. Gives the one pressed.
std::optional<std::size_t> button_row(std::span<const char* const> labels, std::span<const char* const> helps,
                                      int chosen = -1);

/// A menu of a menu bar. `fill` makes its entries while it is open.
void menu(const char* label, const std::function<void()>& fill);
/// `keys` are shown at its right. A `tick` is for what is on.
bool menu_item(const char* label, const std::string& keys = "", bool tick = false, bool enabled = true);
/// Over a group of entries.
void menu_heading(const char* words);
/// A panel's or a page's first line. True if its Close button is pressed.
bool title_with_close(const char* title);

/// One line of text to edit, with its label.
void text_field(const char* label, std::string& words, bool takes_focus = false);
/// Several lines, which wrap at spaces.
void paragraph_field(const char* label, std::string& words, int lines);

/// Greys out the controls that are made while it lives. They keep their places, so that no other moves.
class DisabledScope {
 public:
  explicit DisabledScope(bool disabled) { ImGui::BeginDisabled(disabled); }
  DisabledScope(const DisabledScope&) = delete;
  DisabledScope& operator=(const DisabledScope&) = delete;
  ~DisabledScope() { ImGui::EndDisabled(); }
};

/// Such as "1 keyframe" or "3 keyframes".
std::string counted(std::size_t count, const char* noun);
/// Such as "12.5 m" or "3.2 km".
std::string metres(double length);

}  // namespace vantage
