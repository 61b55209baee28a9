// Neighbouring patches may differ in height along their common edge. A skirt is a curtain hung from
// a patch's edge that closes the gap. A gap shows only under the further of the two patches, so only
// edges that face the viewpoint need one.
#pragma once

#include "terrain/patch_selection.h"

namespace vantage {

/// Skirts for the edges where a patch does not meet one of its own level and detail.
/// Without a viewpoint, every edge counts as facing it.
std::vector<Patch> find_skirts(const Surface& surface, const std::vector<Patch>& patches,
                               const std::optional<Vec3>& viewpoint);

/// Skirts for the edges of the map itself, which are drawn down to wall_base().
std::vector<Patch> find_walls(const Surface& surface, const std::vector<Patch>& patches,
                              const Vec3& viewpoint);

}  // namespace vantage
