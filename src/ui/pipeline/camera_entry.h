#pragma once

#include "ui/requests.h"

namespace vantage {

/// Fields for typing the camera's pose, in either notation.
class CameraEntry {
 public:
  /// `step` is the metres that dragging a field by one pixel adds.
  void draw(const CameraState& camera, double step, Requests& requests);

 private:
  bool as_vrp_ = false;
  std::optional<LookAt> typed_;  ///< The pose as last typed, for as long as that is still the camera's.
  Frame typed_frame_;
};

}  // namespace vantage
