#pragma once

#include "render/ground_painter.h"
#include "render/patch_buffers.h"

namespace vantage {

/// Makes current the variant of terrain.vert and terrain.frag that has these switches as well as the view's,
/// with its uniforms set.
const Program& use_ground_program(const DrawContext& context, ShaderSwitches switches);

/// Whether it has a draped picture, or the hatching of large voids. Voids that are sea need none.
bool shows_overlay(const Scenery& scenery, const Map& map);
/// The inside of the hills is painted if the near plane cuts them open, or the observer can look from below.
inline bool shows_underside(const RenderView& view) { return view.camera.near_cuts_ground || view.warp; }

class TerrainPass {
 public:
  /// Draws the ground with the scenery's shading. `draw_first` may draw triangles that were taken out of it.
  void draw(const DrawContext& context, const PreparedGround& ground,
            const std::function<void(GroundPainter&)>& draw_first);
  /// Draws it with another program that has terrain.vert, and that has switches_for(ground).
  void draw_with(const DrawContext& context, const PreparedGround& ground, const Program& program,
                 bool keeps_back_faces = false);
  static ShaderSwitches switches_for(const PreparedGround& ground);
  /// Draws the sides of the map, for a viewpoint beyond its edge.
  void draw_walls(const DrawContext& context, const Walls& walls);

 private:
  PatchBuffers patches_;
  MeshBuffers triangles_;
};

}  // namespace vantage
