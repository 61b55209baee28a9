#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_rectangle(Lens& lens, const Viewport& now, const Viewport& limits) {
  const Vec2 low(limits.x, limits.y);
  const Vec2 size = limits.size();
  Vec4 edited(now.x, now.y, now.width, now.height);
  bool changed = slider("X", edited.x, {{low.x, low.x + size.x - 1}, "%.0f px"},
                        "glViewport's left edge, from the window's left.");
  changed |= slider("Y", edited.y, {{low.y, low.y + size.y - 1}, "%.0f px"},
                    "glViewport's bottom edge, from the window's bottom.");
  changed |=
      slider("Width", edited.z, {{1, size.x}, "%.0f px"}, "glViewport takes a width, not a second corner.");
  changed |= slider("Height", edited.w, {{1, size.y}, "%.0f px"}, "glViewport's height.");
  if (changed) {
    const glm::ivec4 whole = glm::round(edited);
    lens.viewport = Viewport{whole.x, whole.y, whole.z, whole.w};
  }
  if (button("Fill", "Make the viewport follow the room that there is.", shared_width(1), !lens.viewport))
    lens.viewport.reset();
  bool locked = !lens.aspect && !lens.bounds;
  if (checkbox("Aspect follows the viewport", locked,
               "Turn this off and change the width or height, to see the picture stretch.")) {
    lens.aspect = locked ? std::nullopt : std::optional(now.aspect());
    lens.bounds.reset();
  }
}

void draw_depth_range(DepthRange& range, Shading& shading) {
  constexpr double kLeastSpan = 0.01;
  const auto [lowest, highest] = ranges::kDepth.slider;
  if (slider("Depth N", range.from, {{lowest, highest - kLeastSpan}},
             "glDepthRange's first value. The depth range clips nothing.")) {
    range.to = std::max(range.to, range.from + kLeastSpan);
  }
  if (slider("Depth F", range.to, {{lowest + kLeastSpan, highest}}, "glDepthRange's second value.")) {
    range.from = std::min(range.from, range.to - kLeastSpan);
  }
  bool showing = shading == Shading::kDepth;
  if (checkbox("Show the depth buffer", showing,
               "Paint each pixel with its window depth: black is 0 and white is 1.")) {
    shading = showing ? Shading::kDepth : Shading::kNatural;
  }
}

}  // namespace

void draw_viewport_section(const Lens& lens, const PictureSettings& picture, const Shot& shot,
                           Requests& requests) {
  Lens new_lens = lens;
  PictureSettings new_picture = picture;
  draw_rectangle(new_lens, shot.view.pipeline.viewport, shot.camera_limits);
  draw_depth_range(new_lens.depth_range, new_picture.shading);
  requests.add_if_changed(lens, new_lens);
  requests.add_if_changed(picture, new_picture);
}

}  // namespace vantage
