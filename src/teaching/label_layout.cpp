#include "teaching/label_layout.h"

#include <algorithm>
#include <array>

namespace vantage {
namespace {

struct LabelBox {
  Vec2 low, high;

  [[nodiscard]] double distance_to(const Vec2& point) const {
    return glm::distance(point, glm::clamp(point, low, high));
  }
  [[nodiscard]] double overlap(const LabelBox& other) const {
    const Vec2 common = glm::max(glm::min(high, other.high) - glm::max(low, other.low), 0.0);
    return common.x * common.y;
  }
  /// The length of a stroke that lies in the box.
  [[nodiscard]] double hidden(const LabelSheet::Stroke& stroke) const {
    const Vec2 way = stroke.to - stroke.from;
    double enters = 0, leaves = 1;
    for (int axis = 0; axis < 2; ++axis) {
      const double step = way[axis] == 0 ? 1e-12 : way[axis];
      const double first = (low[axis] - stroke.from[axis]) / step;
      const double second = (high[axis] - stroke.from[axis]) / step;
      enters = std::max(enters, std::min(first, second));
      leaves = std::min(leaves, std::max(first, second));
    }
    return std::max(leaves - enters, 0.0) * glm::length(way);
  }
};

/// In lengths: straying a pixel further from its point is as bad as hiding a pixel of a line.
double cost_of(const LabelBox& box, std::size_t label, const LabelSheet& sheet,
               const std::vector<LabelBox>& placed) {
  double cost = box.distance_to(sheet.labels[label].point);
  for (const LabelSheet::Stroke& stroke : sheet.strokes) cost += box.hidden(stroke);
  const auto covering = [&](const Vec2& point) {
    return box.distance_to(point) < 0.6 * sheet.gap ? 8 * sheet.gap : 0;
  };
  for (const Vec2& dot : sheet.dots) cost += covering(dot);
  for (const LabelSheet::Label& each : sheet.labels) cost += covering(each.point);
  for (std::size_t other = 0; other < placed.size(); ++other) {
    const double area = other == label ? 0 : box.overlap(placed[other]);
    if (area > 0) cost += 40 * sheet.gap + area;
  }
  return cost;
}

LabelBox best_box(std::size_t label, const LabelSheet& sheet, const std::vector<LabelBox>& placed) {
  const std::array sides{Vec2(1, -1), Vec2(1, 0), Vec2(0, -1), Vec2(-1, -1),
                         Vec2(-1, 0), Vec2(1, 1), Vec2(0, 1),  Vec2(-1, 1)};
  const auto& [point, size] = sheet.labels[label];
  LabelBox best;
  double least = kInfinity;
  for (const double gaps : {1.0, 3.0, 5.5, 8.0}) {
    for (const Vec2& side : sides) {
      const Vec2 wanted = point + gaps * sheet.gap * glm::normalize(side) + (side - 1.0) * size / 2.0;
      const Vec2 low = glm::max(glm::min(wanted, sheet.high - size), sheet.low);
      const double cost = cost_of({low, low + size}, label, sheet, placed);
      // A later place must be clearly better, or a label would flicker between two as its point moves.
      if (cost < least - sheet.gap / 2) {
        least = cost;
        best = {low, low + size};
      }
    }
  }
  return best;
}

}  // namespace

// Each takes the best place that is left. Then each looks again, now that it knows of all the others.
std::vector<Vec2> place_labels(const LabelSheet& sheet) {
  std::vector<LabelBox> placed(sheet.labels.size());
  std::vector<Vec2> corners(placed.size());
  for (int round = 0; round < 2; ++round) {
    for (std::size_t label = 0; label < placed.size(); ++label) {
      placed[label] = best_box(label, sheet, placed);
      corners[label] = placed[label].low;
    }
  }
  return corners;
}

}  // namespace vantage
