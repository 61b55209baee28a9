// Level of detail for a GPU, which has triangles to spare, beside a CPU that has no time to choose them.
//
// The binary triangle tree of ground_mesh.h is refined as before, but each leaf stands for a patch: a fixed
// grid of 64 triangles, which stays on the GPU and is drawn once for each leaf, by instancing. So the CPU
// chooses a few thousand patches, and makes no vertex.
//
// Splitting a patch gives two, with twice as many triangles between them. The new vertices are all inside it,
// or on its hypotenuse, and the patch across that is split too. So neighbours always share every vertex, and
// there are no cracks and no skirts.
//
// - Patches as the leaves of a bintree: Hwa, Duchaineau and Joy, "Real-Time Optimal Adaptation for Planetary
//   Geometry and Texture: 4-8 Tile Hierarchies", IEEE TVCG 2005.
// - One grid for every chunk, lifted and morphed in the vertex shader: Strugar, "Continuous
//   Distance-Dependent Level of Detail for Rendering Heightmaps" (CDLOD), 2010. Unlike there, detail goes
//   by each patch's own screen-space error, and not by distance alone.
#pragma once

#include "terrain/mesh/mesh_part.h"
#include "terrain/mesh/mesh_plan.h"

namespace vantage {

struct Patch {
  /// Columns and rows, anticlockwise from above. The right angle is at the apex. They may lie beyond the
  /// map's east and south edges, and every vertex that does is moved onto the edge.
  Int2 apex, left, right;
  /// Of the vertices that its parent lacked: 0 on their edges, and 1 on the surface.
  float morph_factor = 1;
  bool is_exact = false;  ///< Its triangles are the surface's own.
  Interval heights;       ///< In metres. All of it lies between them.

  /// The column and row of a place on PatchGrid.
  [[nodiscard]] Vec2 sample_at(const Vec2& place) const {
    return Vec2(apex) + place.x * Vec2(left - apex) + place.y * Vec2(right - apex);
  }
};

/// Roughly front to back.
std::vector<Patch> choose_patches(const Surface& surface, const MeshPlan& plan);

/// What every patch is a copy of. (0, 0) is its apex, (1, 0) its left corner and (0, 1) its right.
struct PatchGrid {
  struct Vertex {
    glm::vec2 place;
    /// To an end of the parent's edge that it splits. It is 0 if the parent has this vertex too.
    glm::vec2 half_edge;
  };
  std::vector<Vertex> vertices;
  std::vector<MeshTriangle> triangles;
};
/// The diagonals alternate, as the RTIN's do. In an exact grid they all run one way, as the surface's do.
PatchGrid make_patch_grid(int steps, bool is_exact);

/// Where a vertex of the grid is drawn. shaders/patch.glsl does the same.
MeshVertex place_on_patch(const Surface& surface, const Patch& patch, const PatchGrid::Vertex& vertex);

}  // namespace vantage
