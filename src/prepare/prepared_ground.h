// One view's ground, chosen and ready to draw: either as patches, or as single triangles.
#pragma once

#include "stage/draw_list.h"
#include "terrain/mesh/ground_mesh.h"

namespace vantage {

/// Which of the two a renderer wants.
enum class MeshKind {
  kPatches,
  kFewestTriangles,  ///< Patches only if there would be too many triangles to hold.
  kOnlyTriangles,
};

/// The instanced inputs of patch.glsl.
struct PatchInstance {
  glm::vec4 legs;  ///< From the apex to the left corner, and to the right one, in columns and rows.
  glm::vec2 apex;
  float morph_factor = 1;
};

/// The patches of one draw call.
struct PatchBatch {
  bool is_exact = false;
  bool has_water = false;    ///< Most patches need no code for it.
  int first = 0, count = 0;  ///< In PreparedGround::patches.
};

/// The sides of the map that face the viewpoint.
struct Walls {
  MeshPart mesh;
  std::vector<glm::vec3> inputs;  ///< For each vertex, mesh.glsl's `wall`.
};

struct PreparedGround {
  MeshPlan plan;
  std::vector<PatchInstance> patches;
  std::vector<PatchBatch> batches;
  int patch_steps = 0;
  GroundMesh mesh;  ///< It has no parts if there are patches, but counts their triangles.
  Walls walls;
};

/// Without a `wall_base` it has no walls.
PreparedGround prepare_ground(const Scenery& scenery, const MeshPlan& plan, MeshKind kind,
                              std::optional<double> wall_base = {});

/// Metres above the water that the ground's shader may paint as beach.
double beach_height(const Surface& surface);

}  // namespace vantage
