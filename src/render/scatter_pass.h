#pragma once

#include "gl/stream_buffer.h"
#include "prepare/prepared_scatter.h"
#include "render/draw_context.h"

namespace vantage {

/// Trees, shrubs, boulders and grass, drawn by hardware instancing, with blob shadows. Their meshes stay on
/// the GPU.
class ScatterPass {
 public:
  ScatterPass();

  /// Drawn before the ground, trees save shading what they hide.
  void draw_trees(const DrawContext& context, const PreparedScatter& scatter);
  /// After those and the ground: all shadows, and then the undergrowth.
  void draw_the_rest(const DrawContext& context, const PreparedScatter& scatter);

 private:
  struct MeshOnGpu {
    VertexArray layout;
    Buffer vertices;
  };

  void draw_instances(const ScatterBatch& batch, GLenum primitive, int vertices);
  void draw_shadows(const DrawContext& context, const std::vector<ScatterBatch>& batches);
  void draw_batches(const DrawContext& context, const std::vector<ScatterBatch>& batches);

  std::array<MeshOnGpu, kScatterKinds> meshes_;
  StreamBuffer instances_;
};

}  // namespace vantage
