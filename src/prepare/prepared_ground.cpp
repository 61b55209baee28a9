#include "prepare/prepared_ground.h"

#include "prepare/palette.h"
#include "terrain/mesh/patches.h"

namespace vantage {
namespace {

/// Hangs a wall from each side of a triangle that lies on an edge of the map and faces the viewpoint.
class WallBuilder {
 public:
  WallBuilder(const Surface& surface, const Pipeline& pipeline)
      : surface_(surface),
        last_(surface.field().size() - 1),
        viewpoint_(surface.sample_at(on_map(viewpoint_of(pipeline, surface)))) {}

  [[nodiscard]] bool faces_any() const { return edges_under(viewpoint_) != 0; }

  void add(const MeshPart& part) {
    std::vector<int> edges(part.vertices.size());
    std::ranges::transform(part.vertices, edges.begin(),
                           [&](const MeshVertex& each) { return facing_edges_under(each.sample); });
    add_sides(part.triangles, edges, [&](std::uint32_t index) { return part.vertices[index]; });
  }

  void add(const Patch& patch, const PatchGrid& grid) {
    if ((facing_edges_under(patch.apex) | facing_edges_under(patch.left) | facing_edges_under(patch.right)) ==
        0)
      return;
    std::vector<int> edges(grid.vertices.size());
    std::ranges::transform(grid.vertices, edges.begin(), [&](const PatchGrid::Vertex& each) {
      return facing_edges_under(patch.sample_at(each.place));
    });
    add_sides(grid.triangles, edges,
              [&](std::uint32_t index) { return place_on_patch(surface_, patch, grid.vertices[index]); });
  }

  Walls walls;

 private:
  /// A bit for each edge of the map that a place is on or beyond.
  [[nodiscard]] int edges_under(const Vec2& at) const {
    return (at.x <= 0 ? 1 : 0) + (at.y <= 0 ? 2 : 0) + (at.x >= last_.x ? 4 : 0) + (at.y >= last_.y ? 8 : 0);
  }
  [[nodiscard]] int facing_edges_under(const Vec2& at) const {
    return edges_under(at) & edges_under(viewpoint_);
  }

  void add_sides(const std::vector<MeshTriangle>& triangles, const std::vector<int>& edges,
                 const auto& vertex_at) {
    for (const auto& [a, b, c] : triangles) {
      for (const auto& [start, end] : {std::pair{a, b}, {b, c}, {c, a}}) {
        if ((edges[start] & edges[end]) != 0) add_side(vertex_at(start), vertex_at(end));
      }
    }
  }

  /// A triangle's sides run anticlockwise from above. A patch's vertex may have slid off the edge.
  void add_side(const MeshVertex& start, const MeshVertex& end) {
    const Vec2 outward = glm::sign(Vec2(start.sample.y - end.sample.y, end.sample.x - start.sample.x));
    if ((edges_under(start.sample) & edges_under(end.sample)) == 0 ||
        glm::dot(viewpoint_ - start.sample, outward) <= 0)
      return;
    walls.mesh.add(std::array{end, start, start, end});
    for (const double lowered : {0, 0, 1, 1}) walls.inputs.emplace_back(at_height(outward, lowered));
  }

  const Surface& surface_;
  Vec2 last_;
  Vec2 viewpoint_;
};

void sort_into_batches(const std::vector<Patch>& patches, const Scenery& scenery, PreparedGround& ground) {
  const Surface& surface = scenery.surface;
  const bool shows_water = scenery.picture.shading == Shading::kNatural;
  const double top_of_beach =
      (shows_water ? surface.water() : std::nullopt).value_or(-kInfinity) + beach_height(surface);
  const FoundWater* found = shows_water ? surface.found_water() : nullptr;
  // Exact patches are the nearest, and water lies low. So in this order, most that is hidden comes late.
  std::array<std::vector<PatchInstance>, 4> sorted;
  for (const Patch& patch : patches) {
    const bool has_water =
        patch.heights.low < top_of_beach ||
        (found != nullptr && found->reaches(glm::min(patch.apex, glm::min(patch.left, patch.right)),
                                            glm::max(patch.apex, glm::max(patch.left, patch.right))));
    sorted[(patch.is_exact ? 0 : 1) + (has_water ? 2 : 0)].push_back(
        {{patch.left - patch.apex, patch.right - patch.apex}, patch.apex, patch.morph_factor});
  }
  for (std::size_t each = 0; each < sorted.size(); ++each) {
    if (sorted[each].empty()) continue;
    ground.batches.push_back({each % 2 == 0, each >= 2, static_cast<int>(ground.patches.size()),
                              static_cast<int>(sorted[each].size())});
    ground.patches.insert(ground.patches.end(), sorted[each].begin(), sorted[each].end());
  }
}

}  // namespace

double beach_height(const Surface& surface) { return 0.35 * water_clarity(surface); }

PreparedGround prepare_ground(const Scenery& scenery, const MeshPlan& plan, MeshKind kind,
                              std::optional<double> wall_base) {
  constexpr std::int64_t kMostTrianglesHeld = 1'000'000;  // About 25 MB. Only a tiny --lod-error comes to it.
  const Surface& surface = scenery.surface;
  PreparedGround ground{plan};
  WallBuilder builder(surface, plan.pipeline);
  const double lowest_wall = builder.faces_any() ? wall_base.value_or(kInfinity) : kInfinity;

  std::optional<GroundMesh> mesh;
  if (kind == MeshKind::kOnlyTriangles) mesh = build_mesh(surface, plan);
  if (kind == MeshKind::kFewestTriangles) mesh = build_mesh(surface, plan, kMostTrianglesHeld);
  if (mesh) {
    ground.mesh = std::move(*mesh);
    if (surface.bounds().high.y > lowest_wall) {
      for (const MeshPart& part : ground.mesh.parts) builder.add(part);
    }
  } else {
    const std::vector<Patch> patches = choose_patches(surface, plan);
    const int steps = ground.patch_steps = surface.terrain()->patch_errors().steps();
    sort_into_batches(patches, scenery, ground);
    ground.mesh.triangles = std::ssize(patches) * steps * steps;
    if (surface.bounds().high.y > lowest_wall) {
      const std::array grids{make_patch_grid(steps, false), make_patch_grid(steps, true)};
      for (const Patch& patch : patches) {
        if (patch.heights.high > lowest_wall) builder.add(patch, grids[patch.is_exact ? 1 : 0]);
      }
    }
  }
  ground.walls = std::move(builder.walls);
  return ground;
}

}  // namespace vantage
