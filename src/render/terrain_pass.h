#pragma once

#include "render/ground_painter.h"

namespace vantage {

/// What was drawn.
struct DrawnGround {
  std::int64_t triangles = 0;
  /// The triangles' sides that lie on the map's edge, each from its start to its end, anticlockwise from
  /// above.
  std::vector<std::array<MeshVertex, 2>> rim;
  std::optional<OcclusionHorizon> skyline;

  void add(const MeshPart& part, const Surface& surface);
};

class TerrainPass {
 public:
  explicit TerrainPass(bool uses_pages) : uses_pages_(uses_pages) {}

  /// Draws the plan's mesh, with the shot's shading. `show_underside` paints back faces too.
  /// `begin` is called once, as late as can be: nothing before it touches the picture.
  DrawnGround draw(const DrawContext& context, const MeshPlan& plan, bool show_underside,
                   const std::function<void()>& begin);
  /// Draws it with another program that has terrain.vert.
  DrawnGround draw_with(const DrawContext& context, const MeshPlan& plan, const Program& program,
                        bool show_underside = false);
  /// Draws the sides of the map, for a viewpoint beyond its edge, down to y = `base`.
  void draw_walls(const DrawContext& context, const DrawnGround& ground, double base);

  PageCache& pages() { return pages_; }

 private:
  DrawnGround draw_paged(const DrawContext& context, const MeshPlan& plan, GroundPainter& painter,
                         bool keeps_back_faces);

  MeshBuffers buffers_;
  PageCache pages_;
  bool uses_pages_;
};

}  // namespace vantage
