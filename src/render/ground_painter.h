#pragma once

#include "prepare/prepared_ground.h"
#include "render/draw_context.h"
#include "render/mesh_buffers.h"
#include "terrain/mesh/screen_space_error.h"

namespace vantage {

/// Draws single triangles with terrain.vert and terrain.frag. Most need no code for water, nor for a page
/// that is fading in. So each gets the variant with only what it needs.
class GroundPainter {
 public:
  /// Bits that choose a variant.
  enum Need { kWater = 1, kFading = 2, kPaged = 4, kVariants = 8 };

  GroundPainter(const DrawContext& context, const MeshPlan& plan, MeshBuffers& buffers);

  /// Shades every pixel anew.
  void draw(const MeshPart& part);
  /// The same, with the inputs that the wireframe and the levels need.
  void draw_facets(const MeshPart& part);

  /// The steps of those, for a caller that has more inputs to add.
  MeshBuffers& set_vertices(const MeshPart& part);
  /// kWater if the surface at a vertex may be less than `metres` above the water.
  [[nodiscard]] int water_need(const MeshVertex& vertex, double metres) const;
  /// `needs` has an entry for each vertex. The triangles of each variant stay front to back. `adjust` may set
  /// more uniforms.
  void draw_by_need(const MeshPart& part, std::span<const int> needs,
                    const std::function<void(const Program&)>& adjust = {});

 private:
  [[nodiscard]] std::vector<int> unpaged_needs(const MeshPart& part) const;

  const DrawContext& context_;
  MeshBuffers& buffers_;
  ScreenSpaceError rise_;
  double pixel_error_;
  std::optional<double> water_;  ///< Its y, if the shading shows it.
  std::array<const Program*, kVariants> programs_{};
};

}  // namespace vantage
