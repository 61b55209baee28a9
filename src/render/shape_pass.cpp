#include "render/shape_pass.h"

#include <cstddef>

#include "render/uniforms.h"

namespace vantage {
namespace {

struct GpuVertex {
  glm::vec3 from_eye;
  glm::vec4 colour;
};

}  // namespace

ShapePass::ShapePass() {
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(GpuVertex), nullptr);
  glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, sizeof(GpuVertex),
                        buffer_offset(offsetof(GpuVertex, colour)));
  glEnableVertexAttribArray(0);
  glEnableVertexAttribArray(1);
}

void ShapePass::draw(const Pass& pass, const Shapes& shapes) {
  if (shapes.triangles.empty()) return;
  std::vector<GpuVertex> vertices;
  vertices.reserve(shapes.triangles.size());
  for (const Shapes::Vertex& vertex : shapes.triangles)
    vertices.push_back({vertex.position - pass.eye(), vertex.colour});
  set_view_uniforms(pass.shaders.use({"shapes.vert", "shapes.frag", {}}), pass);
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices.size() * sizeof(GpuVertex)), vertices.data(),
               GL_STREAM_DRAW);
  glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices.size()));
}

}  // namespace vantage
