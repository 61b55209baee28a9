#pragma once

#include "render/draw_context.h"
#include "render/patch_mesh.h"

namespace vantage {

class TerrainPass {
 public:
  /// Draws the patches and their skirts in a few instanced calls. `show_underside` paints back faces too.
  void draw(const DrawContext& context, const std::vector<Patch>& patches, bool show_underside);
  /// Draws the patches with another program that has terrain.vert and its BLEND switch.
  void draw_with(const DrawContext& context, const std::vector<Patch>& patches, const Program& program);
  /// Draws the sides of the map, for a viewpoint beyond its edge, down to y = `base`.
  void draw_walls(const DrawContext& context, const std::vector<Patch>& patches, double base);

 private:
  PatchMesh mesh_;
};

}  // namespace vantage
