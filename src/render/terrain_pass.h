#pragma once

#include "render/draw_context.h"
#include "render/mesh_buffers.h"
#include "render/patch_buffers.h"

namespace vantage {

/// Makes current the variant of terrain.vert and terrain.frag that has these switches as well as the view's,
/// with its uniforms set.
const Program& use_ground_program(const DrawContext& context, ShaderSwitches switches);

/// Whether it has a draped picture, or the hatching of large voids. Voids that are sea need none.
bool shows_overlay(const Scenery& scenery, const Map& map);
/// The inside of the hills is painted if the near plane cuts them open, or the observer can look from below.
inline bool shows_underside(const RenderView& view) { return view.camera.near_cuts_ground || view.warp; }

/// Chooses how the normals and the overlay are filtered. A GPU always blends two mipmaps.
void set_ground_filtering(const DrawContext& context, bool blends_normals);

/// While it lives, warp.glsl's six planes clip, and back faces are culled. They are always kept if the matrix
/// is a user's own, which may be a mirror.
class GroundClipping {
 public:
  GroundClipping(const DrawContext& context, bool keeps_back_faces);
  GroundClipping(const GroundClipping&) = delete;
  GroundClipping& operator=(const GroundClipping&) = delete;
  ~GroundClipping();

 private:
  int planes_;
};

class TerrainPass {
 public:
  /// Compiles the variants that `draw` is likely to need for patches.
  static void compile_ahead(const DrawContext& context, bool has_shadows);

  /// Draws the ground with the scenery's shading.
  void draw(const DrawContext& context, const PreparedGround& ground);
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
