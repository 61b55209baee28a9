// Where to write labels, so that each is near its point and hides as little as it can. Lengths are in any one
// unit of the screen, with y down.
#pragma once

#include <vector>

#include "viewing/math.h"

namespace vantage {

struct LabelSheet {
  struct Label {
    Vec2 point;
    Vec2 size;
  };
  struct Stroke {
    Vec2 from, to;
  };
  Vec2 low, high;  ///< The corners of the room that there is.
  double gap = 8;  ///< From a point to its label, where nothing is in the way.
  std::vector<Label> labels;
  std::vector<Stroke> strokes;  ///< Better left in sight.
  std::vector<Vec2> dots;       ///< Likewise.
};

/// The top left corner of each label.
std::vector<Vec2> place_labels(const LabelSheet& sheet);

}  // namespace vantage
