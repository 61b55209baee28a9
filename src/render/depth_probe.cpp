#include "render/depth_probe.h"

#include "render/canvas.h"

namespace vantage {

void DepthProbe::bind(Int2 size, DepthFormat format) {
  bind_with_format(drawn_, {.size = size, .depth = storage_for(format), .has_depth_texture = true});
}

Grid<float> DepthProbe::read(const Viewport& area, ShaderLibrary& shaders) const {
  if (!drawn_) return {};
  const Framebuffer bytes({{area.width, area.height}, GL_NONE});
  const Program& program = shaders.use({"depth_bytes.vert", "depth_bytes.frag", {}});
  program.set_texture("depths", TextureUnit::kDepths, drawn_->depth());
  program.set("corner", Vec2(area.x, area.y));
  glViewport(0, 0, area.width, area.height);
  glBindVertexArray(no_vertices_.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
  return bytes.read_floats();
}

}  // namespace vantage
