#include "render/mesh_buffers.h"

namespace vantage {

Int2 anchor_for(const Surface& surface, const Vec3& eye) {
  return glm::round(surface.sample_at(surface.clamp(on_map(eye))));
}

void MeshBuffers::set_vertices(std::span<const MeshVertex> vertices, const Surface& surface,
                               const Vec3& eye) {
  const Vec2 anchor = anchor_for(surface, eye);
  std::vector<glm::vec2> places(vertices.size());
  std::vector<float> geomorph_offsets(vertices.size());
  for (std::size_t each = 0; each < vertices.size(); ++each) {
    const MeshVertex& vertex = vertices[each];
    places[each] = vertex.sample - anchor;
    geomorph_offsets[each] = static_cast<float>(vertex.value - surface.value_at(vertex.sample));
  }
  glBindVertexArray(layout_.name());
  for (GLuint location = 0; location < inputs_.size(); ++location) glDisableVertexAttribArray(location);
  set_input(VertexInput::kPlace, places);
  set_input(VertexInput::kGeomorphOffset, geomorph_offsets);
}

void MeshBuffers::draw(std::span<const MeshTriangle> triangles) {
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, indices_, triangles, GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * triangles.size()), GL_UNSIGNED_INT, nullptr);
}

}  // namespace vantage
