#include "terrain/mesh/mesh_part.h"

namespace vantage {

void MeshPart::add(std::span<const MeshVertex> polygon) {
  const auto first = static_cast<std::uint32_t>(vertices.size());
  vertices.insert(vertices.end(), polygon.begin(), polygon.end());
  for (std::uint32_t last = first + 2; last < vertices.size(); ++last)
    triangles.push_back({first, last - 1, last});
}

ClippedTriangle ClippedTriangle::cut(int axis, double limit, double sign) const {
  const auto beyond = [&](const MeshVertex& vertex) { return sign * (vertex.sample[axis] - limit); };
  // The mesh's edges are straight or diagonal, so dividing last makes the new column and row exact.
  const auto crossing = [&](const MeshVertex& kept, const MeshVertex& lost) {
    const double part = -beyond(kept);
    const double whole = beyond(lost) - beyond(kept);
    return MeshVertex{kept.sample + (lost.sample - kept.sample) * part / whole,
                      kept.value + (lost.value - kept.value) * part / whole};
  };
  ClippedTriangle kept;
  for (std::size_t each = 0; each < count_; ++each) {
    const MeshVertex& here = corners_[each];
    const MeshVertex& next = corners_[each + 1 == count_ ? 0 : each + 1];
    if (beyond(here) <= 0) kept.corners_.at(kept.count_++) = here;
    if (beyond(here) * beyond(next) < 0)
      kept.corners_.at(kept.count_++) = beyond(here) < 0 ? crossing(here, next) : crossing(next, here);
  }
  if (kept.count_ < 3) kept.count_ = 0;
  return kept;
}

}  // namespace vantage
