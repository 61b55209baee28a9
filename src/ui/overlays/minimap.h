#pragma once

#include "ui/workbench.h"

namespace vantage {

/// The map from above, north up, with the camera's view cone and the tour's path. A click travels there.
class Minimap {
 public:
  void draw(Workbench& bench);

 private:
  void paint(const Stage& stage);

  Texture picture_;
  std::optional<Surface> painted_;
};

}  // namespace vantage
