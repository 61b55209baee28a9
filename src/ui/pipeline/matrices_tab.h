#pragma once

#include "teaching/matrix_sheet.h"
#include "ui/pipeline/camera_entry.h"

namespace vantage {

/// The frame's four matrices, their factors, and buttons that copy them.
class MatricesTab {
 public:
  /// `textbook` is whether to show that convention too. The Trace tab shares it.
  void draw(const View& view, const Surface& surface, const CameraState& camera, bool& textbook,
            Requests& requests);

 private:
  using Sheet = std::array<PipelineStep, 4>;

  Sheet latest_;
  Sheet previous_;  ///< Before the last change. Entries that differ from it are highlighted.
  std::array<bool, 4> factored_{};
  CameraEntry camera_entry_;
  bool is_typing_camera_ = false;
};

}  // namespace vantage
