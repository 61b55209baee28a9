// The Pipeline panel's other tabs. Each is in the file of its name.
#pragma once

#include "ui/requests.h"

namespace vantage {

/// `gpu_depth` is what the depth buffer holds at the point's pixel, if that is known.
void draw_trace_tab(const std::optional<Vec3>& point, const View& view, const Surface& surface,
                    std::optional<double> gpu_depth, bool& textbook, Requests& requests);

class DepthTab {
 public:
  void draw(const Lens& lens, const Teaching& teaching, const View& view, bool has_clip_control,
            Requests& requests);

 private:
  bool is_logarithmic_ = false;
};

void draw_rover_tab(const Stage& stage, const View& view, Requests& requests);

}  // namespace vantage
