#pragma once

#include "gl/framebuffer.h"
#include "gl/shader_library.h"
#include "viewing/depth.h"
#include "viewing/pipeline.h"

namespace vantage {

/// A depth buffer that can be read back. The picture's own will not do: it may be multisampled, or at a lower
/// resolution.
class DepthProbe {
 public:
  /// For drawing.
  void bind(Int2 size, DepthFormat format);
  /// Window depths, bottom row first. It changes the framebuffer, the viewport and the program.
  Grid<float> read(const Viewport& area, ShaderLibrary& shaders) const;

 private:
  std::optional<Framebuffer> drawn_;
  VertexArray no_vertices_;
};

}  // namespace vantage
