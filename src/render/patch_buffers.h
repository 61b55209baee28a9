#pragma once

#include "gl/stream_buffer.h"
#include "prepare/prepared_ground.h"

namespace vantage {

/// The grids that patches are copies of stay on the GPU. A view sends it only 28 bytes for each patch.
class PatchBuffers {
 public:
  /// `has_facets` gives the inputs that the wireframe and the levels need.
  void set_patches(const PreparedGround& ground, bool has_facets);
  /// One of that ground's batches, with a program in use that has PATCHES.
  void draw(const PatchBatch& batch);

 private:
  struct GridOnGpu {
    VertexArray layout;
    Buffer vertices, indices;
  };
  void send_grid(bool is_exact);

  std::array<GridOnGpu, 2> grids_;  ///< The usual one, and the exact one.
  int steps_ = 0;
  bool has_facets_ = false;
  StreamBuffer instances_;
};

}  // namespace vantage
