#pragma once

#include "gl/objects.h"
#include "terrain/mesh/mesh_part.h"
#include "terrain/surface.h"

namespace vantage {

/// The inputs of terrain.vert, in the order of their locations.
enum class VertexInput { kPlace, kGeomorphOffset, kFacet, kWall, kOnPage, kAtlasCorners, kCount };

/// The sample nearest to an eye. The GPU is given columns and rows that count from it.
Int2 anchor_for(const Surface& surface, const Vec3& eye);

/// One part of the ground's mesh on the GPU. The mesh is flat there: terrain.vert reads the heights.
class MeshBuffers {
 public:
  /// Replaces the vertices, which then have only the first two inputs.
  void set_vertices(std::span<const MeshVertex> vertices, const Surface& surface, const Vec3& eye);
  /// Gives them another. `T` is a float, or a vector of floats.
  template <class T>
  void set_input(VertexInput input, const std::vector<T>& values) {
    set_floats(input, values.data(), values.size(), sizeof(T));
  }
  /// With the program in use.
  void draw(std::span<const MeshTriangle> triangles);

 private:
  void set_floats(VertexInput input, const void* values, std::size_t count, std::size_t bytes_each);

  VertexArray layout_;
  std::array<Buffer, static_cast<std::size_t>(VertexInput::kCount)> inputs_;
  Buffer indices_;
};

}  // namespace vantage
