#pragma once

#include <deque>

#include "gl/objects.h"
#include "ui/requests.h"

namespace vantage {

/// The map from above, north up, with the camera's view cone, the way that it has flown and the tour's path.
/// A click travels there.
class Minimap {
 public:
  void draw(const Stage& stage, const View& view, const TourEditor& editor, Requests& requests);

 private:
  void paint(const Stage& stage);
  void extend_trail(const CameraState& camera, double extent);

  std::optional<Texture> picture_;
  std::optional<Surface> painted_;
  std::deque<Vec2> trail_;  ///< Of the last flight, on the map. Oldest first.
  bool is_flying_ = false;
};

}  // namespace vantage
