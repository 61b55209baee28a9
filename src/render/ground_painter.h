#pragma once

#include "render/draw_context.h"
#include "render/mesh_buffers.h"

namespace vantage {

/// Draws single triangles with terrain.vert and terrain.frag, each with the variant that it needs.
class GroundPainter {
 public:
  /// All the variants have these switches.
  GroundPainter(const DrawContext& context, MeshBuffers& buffers, ShaderSwitches switches = {});

  /// The variant's program, made current. Its uniforms are set when it is first asked for.
  const Program& use(int needs);
  /// With the vertices that are in the buffers.
  void draw(const TrianglesByNeed& groups);
  /// A software rasteriser can then shade what has been drawn while more is set up. It does nothing on a GPU,
  /// where it could end the pass.
  void flush();

 private:
  const DrawContext& context_;
  MeshBuffers& buffers_;
  ShaderSwitches switches_;
  std::size_t unflushed_triangles_ = 0;
  std::array<const Program*, kShaderNeeds> programs_{};
};

}  // namespace vantage
