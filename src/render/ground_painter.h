#pragma once

#include "render/mesh_buffers.h"
#include "render/software/page_cache.h"
#include "render/software/page_cutter.h"
#include "terrain/mesh/ground_mesh.h"
#include "terrain/mesh/screen_space_error.h"

namespace vantage {

/// Draws the parts of one mesh with terrain.vert and terrain.frag. Most triangles need no code for water, nor
/// for a page that is fading in. So each gets the variant with only what it needs.
class GroundPainter {
 public:
  /// Returns the program that has these switches as well as the shot's, with its uniforms set.
  using Prepare = std::function<const Program&(const ShaderSwitches& more)>;
  GroundPainter(const DrawContext& context, const MeshPlan& plan, MeshBuffers& buffers, Prepare prepare);

  /// Shades every pixel anew.
  void draw(const MeshPart& part);
  /// The same, with the inputs that the wireframe and the levels need.
  void draw_facets(const MeshPart& part);
  /// Takes colours from pages. `corners` are what PageCache::place returned for them.
  void draw_paged(const PagedPart& part, std::span<const glm::vec4> corners, const PageCache& cache);

 private:
  /// Bits that choose a variant.
  enum Need { kWater = 1, kFading = 2, kPaged = 4, kVariants = 8 };

  void set_vertices(const MeshPart& part);
  /// kWater if the surface at a vertex may be less than `metres` above the water.
  [[nodiscard]] int water_need(const MeshVertex& vertex, double metres) const;
  [[nodiscard]] std::vector<int> unpaged_needs(const MeshPart& part) const;
  /// `needs` has an entry for each vertex. The triangles of each variant stay front to back.
  void draw_by_need(const MeshPart& part, std::span<const int> needs, const PageCache* cache = nullptr);

  const DrawContext& context_;
  MeshBuffers& buffers_;
  Prepare prepare_;
  ScreenSpaceError rise_;
  double pixel_error_;
  std::optional<double> water_;  ///< Its y, if the shading shows it.
  std::array<const Program*, kVariants> programs_{};
};

}  // namespace vantage
