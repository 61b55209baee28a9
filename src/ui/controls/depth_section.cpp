#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_depth_picture(Shading& shading) {
  constexpr std::array kShadings{Shading::kNatural, Shading::kDepthSpread, Shading::kDepth};
  constexpr std::array kLabels{"Off", "Spread out", "True values"};
  constexpr std::array kHelp{
      "The usual picture. The depth range does not change it.",
      "The depth buffer, with its values spread out so that near and far differ.",
      "The depth buffer's own values: black is 0 and white is 1. Most are close to white."};
  const auto present = static_cast<int>(std::ranges::find(kShadings, shading) - kShadings.begin());
  text("Show the depth buffer:");
  if (const auto pressed = button_row(kLabels, kHelp, present)) shading = kShadings.at(*pressed);
}

void draw_depth_range(DepthRange& range) {
  constexpr double kLeastSpan = 0.01;
  const auto [lowest, highest] = ranges::kDepth.slider;
  if (slider("Depth at near", range.from, {{lowest, highest - kLeastSpan}},
             "What is stored for a point on the near plane: glDepthRange's first value."))
    range.to = std::max(range.to, range.from + kLeastSpan);
  if (slider("Depth at far", range.to, {{lowest + kLeastSpan, highest}},
             "What is stored for a point on the far plane: glDepthRange's second value."))
    range.from = std::min(range.from, range.to - kLeastSpan);
}

}  // namespace

void draw_depth_section(const Lens& lens, const PictureSettings& picture, Requests& requests) {
  Lens new_lens = lens;
  PictureSettings new_picture = picture;
  draw_depth_picture(new_picture.shading);
  draw_depth_range(new_lens.depth_range);
  if (button("Put back: 0 to 1, and the landscape", "The usual depth range, and the usual picture.",
             shared_width(1))) {
    new_lens.depth_range = {};
    if (shows_depth(picture.shading)) new_picture.shading = Shading::kNatural;
  }
  note(
      "The depth buffer holds how far away each pixel is. Its range sets which values it uses, so it changes "
      "the greys. It moves nothing and "
      "cuts nothing off: Near and Far do the cutting.");
  if (lens.reversed_z) note("With reversed z, near gets the second value and far the first.");
  if (!shows_depth(picture.shading))
    paragraph("The landscape looks the same with any range. Choose Spread out to see it act.",
              lens.depth_range == DepthRange{} ? kDimColour : kWarningColour);
  else
    note("Trees and rocks are left out of this picture.");
  requests.add_if_changed(lens, new_lens);
  requests.add_if_changed(picture, new_picture);
}

}  // namespace vantage
