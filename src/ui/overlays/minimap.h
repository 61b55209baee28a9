#pragma once

#include "gl/objects.h"
#include "ui/requests.h"

namespace vantage {

/// The map from above, north up, with the camera's view cone and the tour's path. A click travels there.
class Minimap {
 public:
  void draw(const Stage& stage, const View& view, const TourEditor& editor, Requests& requests);

 private:
  void paint(const Stage& stage);

  std::optional<Texture> picture_;
  std::optional<Surface> painted_;
};

}  // namespace vantage
