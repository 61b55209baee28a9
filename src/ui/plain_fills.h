#pragma once

#include <imgui.h>

#include "gl/driver.h"
#include "gl/objects.h"

namespace vantage {

/// A speed-up for software rasterisers. ImGui fills a plain shape by filtering a white texel of its font
/// at every pixel. This gives large fills a texture that is white by its swizzle, which needs no fetch.
class PlainFills {
 public:
  explicit PlainFills(const Driver& driver);
  /// Call it after ImGui::Render(). The picture is the same.
  void split_off(ImDrawData& panels) const;

 private:
  Texture white_;
};

}  // namespace vantage
