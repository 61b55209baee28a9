// The procedural mesh of each kind of scatter instance, one unit high, with its foot at the origin.
//
// It has continuous level of detail. A mesh starts with a core of a few triangles, which is all that a
// distant instance needs. After it come boughs, leaves or blades, largest first. A nearer instance draws more
// of the list, and the last ones geomorph from a point. So one vertex buffer serves at every distance.
// A tuft has no core, and a boulder has nothing else.
#pragma once

#include "terrain/scatter/placement.h"

namespace vantage {

/// The inputs of things.vert.
struct ScatterVertex {
  glm::vec3 position;
  glm::vec3 start;  ///< Where an extra triangle grows from. A core's vertex moves here as extras cover it.
  glm::vec3 normal;
  float rank = -1;  ///< Its triangle's place among the extras. -1 in the core.
  float brightness = 1;
  float is_bark = 0;
};

struct ScatterMesh {
  std::vector<ScatterVertex> vertices;  ///< Three to a triangle, anticlockwise from outside.
  int core_triangles = 0;
  float radius = 0.5;  ///< Of its outline from above.

  [[nodiscard]] int extra_triangles() const { return static_cast<int>(vertices.size() / 3) - core_triangles; }
};

/// Made once, when it is first asked for.
const ScatterMesh& scatter_mesh(ScatterKind kind);

}  // namespace vantage
