#include "terrain/skirts.h"

#include <unordered_map>

namespace vantage {
namespace {

/// Calls `visit(skirt, neighbour)` for each edge that faces the viewpoint, with the same-sized node across
/// it.
template <class Visit>
void for_each_facing_edge(const Surface& surface, const std::vector<Patch>& patches,
                          const std::optional<Vec3>& viewpoint, const Visit& visit) {
  const Vec2 from = surface.sample_at(on_map(viewpoint.value_or(Vec3(0))));
  for (Patch skirt : patches) {
    const Node node = skirt.node;
    const Vec2 middle = Vec2(node.first_sample() + surface.tree().last_sample(node)) / 2.0;
    const Vec2 reach = middle - Vec2(node.first_sample());
    for (const Int2& side : {Int2(-1, 0), Int2(1, 0), Int2(0, -1), Int2(0, 1)}) {
      skirt.skirt_side = side;
      const bool faces = glm::dot(from - middle, Vec2(side)) >= glm::dot(reach, glm::abs(Vec2(side)));
      if (faces || !viewpoint) visit(skirt, Node{node.level, node.index + side});
    }
  }
}

std::uint64_t key_of(const Node& node) {
  return (static_cast<std::uint64_t>(node.level) << 48) + (static_cast<std::uint64_t>(node.index.y) << 24) +
         node.index.x;
}

}  // namespace

std::vector<Patch> find_skirts(const Surface& surface, const std::vector<Patch>& patches,
                               const std::optional<Vec3>& viewpoint) {
  std::unordered_map<std::uint64_t, const Patch*> drawn(patches.size());
  for (const Patch& patch : patches) drawn[key_of(patch.node)] = &patch;
  const auto covering = [&](Node node) -> const Patch* {
    for (; node.level <= surface.tree().root().level; node = {node.level + 1, node.index / 2}) {
      if (const auto found = drawn.find(key_of(node)); found != drawn.end()) return found->second;
    }
    return nullptr;
  };

  std::vector<Patch> skirts;
  for_each_facing_edge(surface, patches, viewpoint, [&](Patch skirt, const Node& neighbour) {
    if (!surface.tree().contains(neighbour)) return;
    const Patch* other =
        covering(neighbour);  // None if the neighbour is split, which only lessens its error.
    if (other != nullptr && other->node.level == skirt.node.level && other->detail == skirt.detail) return;
    const double gap = skirt.error + (other != nullptr ? other->error : surface.error(neighbour));
    // Even edges that agree leave pinholes where only one of them has a vertex.
    skirt.skirt_depth = static_cast<float>(gap + 0.1 * skirt.node.stride() * surface.cell_length());
    skirts.push_back(skirt);
  });
  return skirts;
}

std::vector<Patch> find_walls(const Surface& surface, const std::vector<Patch>& patches,
                              const Vec3& viewpoint) {
  std::vector<Patch> walls;
  for_each_facing_edge(surface, patches, viewpoint, [&](const Patch& wall, const Node& neighbour) {
    if (!surface.tree().contains(neighbour)) walls.push_back(wall);
  });
  return walls;
}

}  // namespace vantage
