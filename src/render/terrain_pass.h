#pragma once

#include "render/draw_context.h"
#include "render/mesh_buffers.h"
#include "terrain/ground_mesh.h"

namespace vantage {

/// What was drawn.
struct DrawnGround {
  std::int64_t triangles = 0;
  /// The triangles' sides that lie on the map's edge, each from its start to its end, anticlockwise from
  /// above.
  std::vector<std::array<MeshVertex, 2>> rim;

  void add(const MeshPart& part, const Surface& surface);
};

class TerrainPass {
 public:
  /// Draws the plan's mesh, with the shot's shading. `show_underside` paints back faces too.
  DrawnGround draw(const DrawContext& context, const MeshPlan& plan, bool show_underside);
  /// Draws it with another program that has terrain.vert.
  DrawnGround draw_with(const DrawContext& context, const MeshPlan& plan, const Program& program,
                        bool show_underside = false);
  /// Draws the sides of the map, for a viewpoint beyond its edge, down to y = `base`.
  void draw_walls(const DrawContext& context, const DrawnGround& ground, double base);

 private:
  /// Gives each triangle vertices of its own, which say what the wireframe and the levels show.
  MeshPart set_facets(const DrawContext& context, const MeshPart& part);
  void set_vertices(const DrawContext& context, const MeshPart& part);

  MeshBuffers mesh_;
};

}  // namespace vantage
