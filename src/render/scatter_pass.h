#pragma once

#include "gl/stream_buffer.h"
#include "prepare/scatter_batches.h"
#include "render/draw_context.h"

namespace vantage {

/// Trees, shrubs, boulders and grass. Their meshes stay on the GPU, and are drawn by hardware instancing.
class ScatterPass {
 public:
  void draw_meshes(const DrawContext& context, const ScatterBatches& scatter);
  void draw_impostors(const DrawContext& context, std::span<const ImpostorBatch> batches);

 private:
  struct MeshOnGpu {
    VertexArray layout;
    Buffer vertices, indices;
  };

  const MeshOnGpu& mesh_of(int model);
  void draw_instanced(const std::vector<ImpostorAttributes>& impostors);
  /// Without instancing, which has a fixed cost for each instance in a software rasteriser.
  void draw_as_one_mesh(const std::vector<ImpostorAttributes>& impostors);

  // Each is made when it is first needed.
  std::array<std::optional<MeshOnGpu>, kModels> meshes_;
  std::optional<Texture> leaf_atlas_, impostor_atlas_;
  std::vector<Vec3> outlines_;  ///< impostor.vert's.

  StreamBuffer mesh_instances_, impostor_inputs_;
  VertexArray impostor_layout_;
  Buffer quad_indices_, impostor_corners_;
  std::size_t quads_indexed_ = 0;
  std::vector<ImpostorAttributes> corners_;
};

}  // namespace vantage
