#include "render/mesh_buffers.h"

namespace vantage {

void MeshBuffers::set_vertices(const MeshInputs& inputs) {
  glBindVertexArray(layout_.name());
  for (GLuint location = 0; location < inputs_.size(); ++location) glDisableVertexAttribArray(location);
  set_input(VertexInput::kPlace, inputs.places);
  set_input(VertexInput::kGeomorphOffset, inputs.geomorph_offsets);
}

void MeshBuffers::draw(std::span<const MeshTriangle> triangles) {
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, indices_, triangles, GL_STREAM_DRAW);
  glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * triangles.size()), GL_UNSIGNED_INT, nullptr);
}

}  // namespace vantage
