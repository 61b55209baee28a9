// Single triangles, in the form that the GPU takes them.
#pragma once

#include "stage/draw_list.h"
#include "terrain/mesh/mesh_part.h"
#include "terrain/mesh/mesh_plan.h"
#include "terrain/mesh/screen_space_error.h"

namespace vantage {

/// The sample nearest to an eye. The GPU is given columns and rows that count from it.
Int2 anchor_for(const Surface& surface, const Vec3& eye);

/// The two inputs of terrain.vert that every vertex has. They make a flat mesh: the shader reads the heights.
struct MeshInputs {
  std::vector<glm::vec2> places;
  std::vector<float> geomorph_offsets;
};
MeshInputs mesh_inputs(std::span<const MeshVertex> vertices, const Surface& surface, const Vec3& eye);

/// Most triangles need no code for water, nor for a page that is fading in. A page that rushes by needs no
/// bilinear filter. So each triangle is drawn with the variant of terrain.frag that has only what it needs.
/// These bits choose it.
enum ShaderNeed { kNeedsWater = 1, kNeedsFading = 2, kNeedsBilinear = 4, kShaderNeeds = 8 };

/// The triangles of each variant, still front to back.
using TrianglesByNeed = std::array<std::vector<MeshTriangle>, kShaderNeeds>;
/// `needs` has an entry for each vertex. A triangle has the needs of all three.
TrianglesByNeed group_by_need(std::span<const MeshTriangle> triangles, std::span<const int> needs);

/// Finds the triangles on which water may be painted.
class WaterTest {
 public:
  WaterTest(const Scenery& scenery, const MeshPlan& plan);

  /// Whether the surface at a vertex may be less than `metres` above the water's level.
  [[nodiscard]] bool is_near_water(const MeshVertex& vertex, double metres) const;
  /// For ground that is shaded at every pixel, beaches and lakes included.
  [[nodiscard]] TrianglesByNeed group(const MeshPart& part) const;

 private:
  const Surface& surface_;
  ScreenSpaceError rise_;
  double pixel_error_;
  bool shows_water_;
};

}  // namespace vantage
