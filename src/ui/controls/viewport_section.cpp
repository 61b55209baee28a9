#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {

void draw_viewport_section(const Lens& lens, const Shot& shot, Requests& requests) {
  const Viewport& now = shot.view.pipeline.viewport;
  const Vec2 low(shot.camera_limits.x, shot.camera_limits.y);
  const Vec2 size = shot.camera_limits.size();
  Lens edited = lens;
  Vec2 corner(now.x, now.y), sides = now.size();
  const bool moved_x = slider("X", corner.x, {{low.x, low.x + size.x - 1}, "%.0f px"},
                              "glViewport's left edge, from the window's left.");
  const bool moved_y = slider("Y", corner.y, {{low.y, low.y + size.y - 1}, "%.0f px"},
                              "glViewport's bottom edge, from the window's bottom.");
  bool resized =
      slider("Width", sides.x, {{1, size.x}, "%.0f px"}, "glViewport takes a width, not a second corner.");
  resized |= slider("Height", sides.y, {{1, size.y}, "%.0f px"}, "glViewport's height.");
  // Between panels it cannot run off the edge, and would only be pushed back. So its side gives way.
  if ((moved_x || moved_y) && Int2(size) != shot.view.image_size)
    sides = glm::min(sides, low + size - glm::round(corner));
  if (moved_x || moved_y || resized) {
    const glm::ivec4 whole = glm::round(Vec4(corner, sides));
    edited.viewport = Viewport{whole.x, whole.y, whole.z, whole.w};
  }
  if (button("Fill the window", "Make the viewport follow the room that there is.", shared_width(1),
             !lens.viewport))
    edited.viewport.reset();
  bool locked = !lens.aspect && !lens.bounds;
  if (checkbox("Aspect follows the viewport", locked,
               "Turn this off and change the width or height, to see the picture stretch.")) {
    edited.aspect = locked ? std::nullopt : std::optional(now.aspect());
    edited.bounds.reset();
  }
  requests.add_if_changed(lens, edited);
}

}  // namespace vantage
