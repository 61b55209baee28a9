#include "terrain/skirts.h"

#include <unordered_map>

namespace vantage {
namespace {

/// Calls `visit(skirt, neighbour)` for each edge that faces the viewpoint, with the same-sized node across
/// it.
template <class Visit>
void for_each_facing_edge(const Surface& surface, const std::vector<Patch>& patches, const Vec3& viewpoint,
                          const Visit& visit) {
  const Vec2 from = surface.sample_at(on_map(viewpoint));
  for (const Patch& patch : patches) {
    for (int axis = 0; axis < 2; ++axis) {
      Patch skirt = patch;
      if (from[axis] <= patch.node.first_sample()[axis]) skirt.skirt_side[axis] = -1;
      if (from[axis] >= surface.tree().last_sample(patch.node)[axis]) skirt.skirt_side[axis] = 1;
      if (skirt.skirt_side[axis] != 0)
        visit(skirt, Node{patch.node.level, patch.node.index + skirt.skirt_side});
    }
  }
}

std::uint64_t key_of(const Node& node) {
  return (static_cast<std::uint64_t>(node.level) << 48) + (static_cast<std::uint64_t>(node.index.y) << 24) +
         node.index.x;
}

}  // namespace

std::vector<Patch> find_skirts(const Surface& surface, const std::vector<Patch>& patches,
                               const Vec3& viewpoint) {
  std::unordered_map<std::uint64_t, float> details(patches.size());
  for (const Patch& patch : patches) details[key_of(patch.node)] = patch.detail;
  std::vector<Patch> skirts;
  for_each_facing_edge(surface, patches, viewpoint, [&](const Patch& skirt, const Node& neighbour) {
    if (!surface.tree().contains(neighbour)) return;
    const auto twin = details.find(key_of(neighbour));
    if (twin == details.end() || twin->second != skirt.detail) skirts.push_back(skirt);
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
