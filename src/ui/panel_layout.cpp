#include "ui/panel_layout.h"

#include "ui/widgets.h"

namespace vantage {
namespace {

// In font heights.
constexpr float kMargin = 0.6F;
constexpr float kControlsWidth = 19.5F;
constexpr float kPipelineWidth = 24.5F;
constexpr float kStatusHeight = 1.7F;
constexpr float kLegendHeight = 8.4F;
constexpr float kUsefulWidth = 18;  // Of the middle.
constexpr float kLeastSide = 8;
constexpr float kStripWidth = 44;   // That a line of code needs.
constexpr float kAmpleHeight = 26;  // Of the views. Code takes from this only when it is asked for,
constexpr float kLeastHeight = 13;  // and scrolls sooner than take from this.
constexpr float kUsefulCodeHeight = 9;
constexpr float kLeastCodeHeight = 5.5;

/// Cuts a strip off the bottom of the middle. If that is too narrow, the strip runs on under the pipeline.
Rect take_strip(PanelLayout& layout, double height) {
  const double taken = height + em(kMargin);
  layout.middle.size.y -= taken;
  Rect strip{{layout.middle.corner.x, layout.middle.end().y + em(kMargin)}, {layout.middle.size.x, height}};
  if (strip.size.x < em(kStripWidth) && layout.pipeline.corner.x > strip.corner.x) {
    strip.size.x = layout.pipeline.end().x - strip.corner.x;
    layout.pipeline.size.y -= taken;
  }
  return strip;
}

}  // namespace

Rect whole_screen() {
  const Vec2 margin(em(kMargin));
  return {margin, glm::max(from_imgui(ImGui::GetIO().DisplaySize) - 2.0 * margin, 1.0)};
}

PanelLayout lay_out(const PanelsInSight& in_sight) {
  const double gap = em(kMargin);
  const Rect screen = whole_screen();
  const double height = std::max(screen.size.y - em(kStatusHeight) - gap, 1.0);
  PanelLayout layout{
      .controls = {screen.corner, {em(kControlsWidth), height}},
      .pipeline = {{screen.end().x - em(kPipelineWidth), screen.corner.y}, {em(kPipelineWidth), height}},
      .middle = screen};
  double left = layout.controls.end().x + gap;
  double right = in_sight.pipeline ? layout.pipeline.corner.x - gap : screen.end().x;
  if (in_sight.pipeline && right - left < em(kUsefulWidth)) {
    // In a narrow window, or with large text, the two panels share the left side.
    layout.controls.size.y = std::floor(0.51 * height);
    layout.pipeline = {{screen.corner.x, layout.controls.end().y + gap},
                       {em(kPipelineWidth), std::max(height - layout.controls.size.y - gap, 1.0)}};
    left = layout.pipeline.end().x + gap;
    right = screen.end().x;
  }
  if (right - left < em(kLeastSide)) return layout;

  layout.middle = {{left, screen.corner.y}, {right - left, height}};
  const Vec2 above(0, in_sight.legend ? em(kLegendHeight) + gap : 0);
  const double board = in_sight.board_height > 0 ? in_sight.board_height + gap : 0;
  const double for_views_and_code = height - above.y - board - gap;
  const bool has_room_for_code =
      for_views_and_code - em(kAmpleHeight) >= std::min<double>(in_sight.code_height, em(kUsefulCodeHeight));
  if (in_sight.code_height > 0 && in_sight.wants_code.value_or(has_room_for_code)) {
    const double spare = std::max<double>(
        for_views_and_code - em(has_room_for_code ? kAmpleHeight : kLeastHeight), em(kLeastCodeHeight));
    layout.code = take_strip(layout, std::min(in_sight.code_height, std::floor(spare)));
  }
  if (board > 0) layout.board = take_strip(layout, in_sight.board_height);
  const Rect views{layout.middle.corner + above, layout.middle.size - above};
  if (views.size.y >= em(kLeastSide)) layout.views = views;
  return layout;
}

Viewport viewport_of(const Rect& rect, Int2 image_size) {
  const Vec2 pixels_per_point = Vec2(image_size) / from_imgui(ImGui::GetIO().DisplaySize);
  const Int2 low = glm::round(rect.corner * pixels_per_point);
  const Int2 high = glm::max(Int2(glm::round(rect.end() * pixels_per_point)), low + 2);
  return {low.x, image_size.y - high.y, high.x - low.x, high.y - low.y};
}

}  // namespace vantage
