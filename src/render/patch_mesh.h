#pragma once

#include <span>

#include "gl/objects.h"
#include "terrain/patch_selection.h"

namespace vantage {

/// The one flat grid that draws all ground. It holds no heights: see terrain.vert.
class PatchMesh {
 public:
  PatchMesh();
  /// One instanced call, with the program in use. The patches must all be skirts, or none.
  void draw(std::span<const Patch> patches);

 private:
  VertexArray layout_;
  Buffer vertices_;
  Buffer indices_;
  Buffer instances_;
};

}  // namespace vantage
