#include "terrain/models/mesh.h"

namespace vantage {
namespace {

void add_indices(ModelMesh& mesh, std::size_t first, std::initializer_list<int> offsets) {
  for (const int offset : offsets) mesh.indices.push_back(static_cast<std::uint16_t>(first + offset));
}

}  // namespace

// The bark's texture is mirrored round the tube and along it, so it needs no seam.
void ModelMesh::add_tube(std::span<const Joint> joints, int sides) {
  const glm::vec3 whole = glm::normalize(joints.back().position - joints.front().position);
  const glm::vec3 aside = glm::normalize(glm::cross(whole, glm::vec3(0.1F, 0.2F, 1)));
  for (std::size_t ring = 0; ring < joints.size(); ++ring) {
    const std::size_t first = vertices.size();
    const Joint& joint = joints[ring];
    for (int side = 0; side < sides; ++side) {
      const float share = static_cast<float>(side) / static_cast<float>(sides);
      const glm::vec3 out =
          std::cos(kFullTurn * share) * aside + std::sin(kFullTurn * share) * glm::cross(whole, aside);
      const glm::vec2 on_bark(0.1F + 0.8F * std::abs(2 * share - 1), ring % 2 == 0 ? 0.1F : 0.9F);
      vertices.push_back({joint.position, joint.radius * out, out, -1, joint.brightness, 1,
                          on_leaf_atlas(Spray::kBark, on_bark)});
      const int next = (side + 1) % sides;
      if (ring + 1 < joints.size()) add_indices(*this, first, {side, next, sides + next});
      if (ring + 1 < joints.size() && joints[ring + 1].radius > 0)
        add_indices(*this, first, {side, sides + next, sides + side});
    }
  }
}

void ModelMesh::add_card(const glm::vec3& middle, float size, float roll, Spray spray,
                         const glm::vec3& normal, float brightness, Chance& chance) {
  // Two cards that faced the viewer squarely would swap places all at once as the viewer moved. Tilted, they
  // cut through each other, and the cut only slides.
  const glm::vec2 tilt{chance.around(0.55F), chance.around(0.55F)};
  const bool is_mirrored = chance.around(1) > 0;
  const float rank = chance.between(0, 1);
  add_indices(*this, vertices.size(), {0, 1, 3, 0, 3, 2});
  for (int each = 0; each < 4; ++each) {
    const glm::vec2 place(each & 1, each >> 1);
    const glm::vec2 square = size * (2.0F * place - 1.0F);
    const glm::vec2 corner(square.x * std::cos(roll) - square.y * std::sin(roll),
                           square.x * std::sin(roll) + square.y * std::cos(roll));
    vertices.push_back({middle, glm::vec3(corner, glm::dot(corner, tilt)), glm::normalize(normal), rank,
                        brightness, 0, on_leaf_atlas(spray, {is_mirrored ? 1 - place.x : place.x, place.y})});
  }
}

void ModelMesh::add_triangle(const std::array<glm::vec3, 3>& corners, const std::array<glm::vec3, 3>& normals,
                             const glm::vec3& brightness) {
  add_indices(*this, vertices.size(), {0, 1, 2});
  for (int each = 0; each < 3; ++each)
    vertices.push_back(
        {corners[each], {}, glm::normalize(normals[each]), -1, brightness[each], 0, glm::vec2(-1)});
}

std::vector<std::uint16_t> front_to_back(const ModelMesh& mesh, const glm::vec3& toward_viewer) {
  std::vector<std::pair<float, std::size_t>> triangles;  // How far back each is, and its first index.
  for (std::size_t first = 0; first < mesh.indices.size(); first += 3)
    triangles.emplace_back(-glm::dot(mesh.vertices[mesh.indices[first]].position, toward_viewer), first);
  std::ranges::sort(triangles);
  std::vector<std::uint16_t> indices;
  for (const auto& [depth, first] : triangles)
    std::copy_n(&mesh.indices[first], 3, std::back_inserter(indices));
  return indices;
}

std::vector<std::uint16_t> in_each_drawing_order(const ModelMesh& mesh) {
  std::vector<std::uint16_t> indices;
  for (int order = 0; order < kDrawingOrders; ++order) {
    const glm::vec3 toward_viewer = outward_at(kFullTurn * static_cast<float>(order) / kDrawingOrders);
    std::ranges::copy(front_to_back(mesh, toward_viewer), std::back_inserter(indices));
  }
  return indices;
}

int drawing_order_for(const glm::vec2& toward_viewer) {
  const float turns = std::atan2(toward_viewer.y, toward_viewer.x) / kFullTurn + 1;
  return static_cast<int>(std::lround(turns * kDrawingOrders)) % kDrawingOrders;
}

glm::mat3 facing(const glm::vec3& toward_viewer) {
  const glm::vec3 right = glm::normalize(glm::vec3(toward_viewer.z + 1e-6F, 0, -toward_viewer.x));
  return {right, glm::cross(toward_viewer, right), toward_viewer};
}

}  // namespace vantage
