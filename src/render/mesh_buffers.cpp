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

void MeshBuffers::set_floats(VertexInput input, const void* values, std::size_t count,
                             std::size_t bytes_each) {
  const auto location = static_cast<GLuint>(input);
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, inputs_[location].name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count * bytes_each), values, GL_STREAM_DRAW);
  glVertexAttribPointer(location, static_cast<GLint>(bytes_each / sizeof(float)), GL_FLOAT, GL_FALSE, 0,
                        nullptr);
  glEnableVertexAttribArray(location);
}

void MeshBuffers::draw(std::span<const MeshTriangle> triangles) {
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(triangles.size_bytes()), triangles.data(),
               GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * triangles.size()), GL_UNSIGNED_INT, nullptr);
}

}  // namespace vantage
