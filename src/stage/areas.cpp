#include "stage/areas.h"

#include <algorithm>

namespace vantage {

Areas areas_of(Layout layout, Int2 image_size, const Room& room) {
  const Viewport all = room.value_or(Viewport{0, 0, image_size.x, image_size.y});
  constexpr double kWidestStack = 1.35;  // In a narrower room, one view goes above the other.
  if (layout != Layout::kSplit) return {all, all};
  const auto [x, y, width, height] = all;
  if (room && width < kWidestStack * height)
    return {{x, y + height / 2, width, height - height / 2}, {x, y, width, height / 2}};
  return {{x, y, std::max(width / 2, 1), height}, {x + width / 2, y, width - width / 2, height}};
}

// The FOV is vertical, so a tall viewport would show only a sliver of the scene.
Viewport viewport_within(const std::optional<Viewport>& wanted, const Viewport& area) {
  if (!wanted) {
    const int height = std::min(area.height, area.width);
    return {area.x, area.y + (area.height - height) / 2, area.width, height};
  }
  const Vec2 fit = area.size() / wanted->size();
  const Int2 size = glm::max(Int2(glm::round(wanted->size() * std::min({fit.x, fit.y, 1.0}))), 1);
  return {std::clamp(wanted->x, area.x, area.x + area.width - size.x),
          std::clamp(wanted->y, area.y, area.y + area.height - size.y), size.x, size.y};
}

Viewport viewport_shaped(double aspect, const Viewport& area) {
  const Int2 size =
      glm::max(glm::round(glm::min(area.size(), Vec2(area.height * aspect, area.width / aspect))), 1.0);
  return {area.x + (area.width - size.x) / 2, area.y + (area.height - size.y) / 2, size.x, size.y};
}

}  // namespace vantage
