#pragma once

#include "gl/objects.h"
#include "prepare/mesh_inputs.h"

namespace vantage {

/// The inputs of terrain.vert, in the order of their locations.
enum class VertexInput { kPlace, kGeomorphOffset, kFacet, kWall, kOnPage, kAtlasCorners, kCount };

/// One part of a mesh that the CPU has made.
class MeshBuffers {
 public:
  /// Replaces the vertices, which then have only the first two inputs.
  void set_vertices(const MeshInputs& inputs);
  /// Gives them another. `T` is a float, or a vector of floats.
  template <class T>
  void set_input(VertexInput input, const std::vector<T>& values) {
    const auto location = static_cast<GLuint>(input);
    glBindVertexArray(layout_.name());
    fill_buffer(GL_ARRAY_BUFFER, inputs_[location], values, GL_STREAM_DRAW);
    set_float_input(location, sizeof(T) / 4, 0, 0);
  }
  /// With the program in use.
  void draw(std::span<const MeshTriangle> triangles);

 private:
  VertexArray layout_;
  std::array<Buffer, static_cast<std::size_t>(VertexInput::kCount)> inputs_;
  Buffer indices_;
};

}  // namespace vantage
