#include "prepare/mesh_inputs.h"

#include "prepare/prepared_ground.h"

namespace vantage {

Int2 anchor_for(const Surface& surface, const Vec3& eye) {
  return glm::round(surface.sample_at(surface.clamp(on_map(eye))));
}

MeshInputs mesh_inputs(std::span<const MeshVertex> vertices, const Surface& surface, const Vec3& eye) {
  const Vec2 anchor = anchor_for(surface, eye);
  MeshInputs inputs{std::vector<glm::vec2>(vertices.size()), std::vector<float>(vertices.size())};
  for (std::size_t each = 0; each < vertices.size(); ++each) {
    const MeshVertex& vertex = vertices[each];
    inputs.places[each] = vertex.sample - anchor;
    inputs.geomorph_offsets[each] = static_cast<float>(vertex.value - surface.value_at(vertex.sample));
  }
  return inputs;
}

TrianglesByNeed group_by_need(std::span<const MeshTriangle> triangles, std::span<const int> needs) {
  TrianglesByNeed groups;
  for (const MeshTriangle& triangle : triangles)
    groups[needs[triangle[0]] | needs[triangle[1]] | needs[triangle[2]]].push_back(triangle);
  return groups;
}

WaterTest::WaterTest(const Scenery& scenery, const MeshPlan& plan)
    : surface_(scenery.surface),
      rise_(plan.pipeline),
      pixel_error_(plan.rules.pixel_error),
      shows_water_(scenery.picture.shading == Shading::kNatural) {}

// The true surface can be lower than the mesh, by the error that is allowed there.
bool WaterTest::is_near_water(const MeshVertex& vertex, double metres) const {
  const std::optional<double> water = surface_.water();
  if (!shows_water_ || !water) return false;
  const Vec3 point = surface_.point_of(vertex.sample, vertex.value);
  return point.y - pixel_error_ * std::abs(rise_.metres_per_pixel(point)) < *water + metres;
}

TrianglesByNeed WaterTest::group(const MeshPart& part) const {
  const double beach = beach_height(surface_);
  std::vector<int> needs;
  needs.reserve(part.vertices.size());
  for (const MeshVertex& vertex : part.vertices)
    needs.push_back(is_near_water(vertex, beach) ? kNeedsWater : 0);
  // A lake may lie between a triangle's corners.
  if (const FoundWater* found = shows_water_ ? surface_.found_water() : nullptr) {
    for (const auto& [a, b, c] : part.triangles) {
      const Vec2 &one = part.vertices[a].sample, &two = part.vertices[b].sample,
                 &three = part.vertices[c].sample;
      if (found->reaches(glm::min(one, glm::min(two, three)), glm::max(one, glm::max(two, three))))
        needs[a] = kNeedsWater;
    }
  }
  return group_by_need(part.triangles, needs);
}

}  // namespace vantage
