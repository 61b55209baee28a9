#pragma once

#include "render/draw_context.h"
#include "terrain/scatter/meshes.h"
#include "terrain/scatter/visible_instances.h"

namespace vantage {

/// The instanced inputs of things.glsl.
struct InstanceAttributes {
  glm::vec4 foot, rotation_lod_opacity, tint, exposure;
};

/// Trees, shrubs, boulders and grass, drawn by hardware instancing, with blob shadows.
class ScatterPass {
 public:
  ScatterPass();

  /// Works out what the next two calls draw. That is nothing in the views where instances would mislead.
  void choose(const DrawContext& context);
  /// Drawn before the ground, trees save shading what they hide. Each of these gives the number of triangles.
  std::int64_t draw_trees(const DrawContext& context) { return draw_batches(context, trees_); }
  /// After the ground: all shadows, and then the instances that are so low that a shadow would cover them.
  std::int64_t draw_the_rest(const DrawContext& context);

 private:
  /// The instances that one call draws. Those that come first are nearest, and so hide most.
  struct Batch {
    int extra_triangles = 0;
    ScatterKind kind = ScatterKind::kConifer;
    bool is_fading = false;
    bool operator<(const Batch& other) const {
      return std::tuple(is_fading, -extra_triangles, kind) <
             std::tuple(other.is_fading, -other.extra_triangles, other.kind);
    }
  };
  using Batches = std::map<Batch, std::vector<InstanceAttributes>>;
  struct Shape {
    ScatterMesh triangles;
    int first_vertex = 0;
  };
  /// All that placement depends on.
  struct Source {
    Surface surface;
    int ground_revision = 0;
    CoverRules cover;
    bool operator==(const Source&) const = default;
  };

  [[nodiscard]] const Shape& shape_of(ScatterKind kind) const {
    return shapes_[static_cast<std::size_t>(kind)];
  }
  void set_instances(const std::vector<InstanceAttributes>& instances);
  void draw_shadows(const DrawContext& context);
  std::int64_t draw_batches(const DrawContext& context, const Batches& batches);

  std::array<Shape, kScatterKinds> shapes_;
  VertexArray layout_;
  Buffer vertices_;
  Buffer instances_;
  std::optional<Source> source_;
  ScatterCuller in_view_;
  Batches trees_, undergrowth_, shadows_;
};

}  // namespace vantage
