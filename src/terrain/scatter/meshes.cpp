#include "terrain/scatter/meshes.h"

#include <array>

#include "terrain/noise.h"

namespace vantage {
namespace {

using glm::vec3;
using ShapeCorners = std::array<vec3, 3>;

constexpr float kTurn = 6.2831853F;
constexpr float kGoldenAngle = 2.3999632F;  // Steps of this never line up.
const vec3 kSkyward(0, 1, 0);

vec3 outward_at(float angle) { return {std::cos(angle), 0, std::sin(angle)}; }

/// 0..1. Successive ones fill the gaps that the earlier left.
float spread_at(int index) { return glm::fract(0.5F + 0.7548777F * static_cast<float>(index)); }

vec3 any_direction(int index, int which) {
  const float y = 2 * random_at(index, which, 21) - 1;
  return std::sqrt(1 - y * y) * outward_at(kTurn * random_at(index, which, 22)) + y * kSkyward;
}

/// The more triangles there are already, the smaller the next.
float size_at_rank(int rank) { return std::pow(1 + static_cast<float>(rank) / 10, -0.36F); }

void add_extra(ScatterMesh& shape, const ShapeCorners& corners, const vec3& normal, const vec3& brightness) {
  const auto rank = static_cast<float>(shape.extra_triangles());
  const vec3 middle = (corners[0] + corners[1] + corners[2]) / 3.0F;
  for (int each = 0; each < 3; ++each)
    shape.vertices.push_back({corners[each], middle, glm::normalize(normal), rank, brightness[each]});
}

/// A thin spike. It starts below the ground, so that no slope shows its end.
void add_trunk(ScatterMesh& shape, float radius, float top) {
  for (int side = 0; side < 3; ++side) {
    for (const int corner : {side, side + 1, -1}) {
      const vec3 out = outward_at(kTurn * static_cast<float>(corner < 0 ? side : corner) / 3);
      const vec3 position = corner < 0 ? top * kSkyward : radius * out - 0.08F * kSkyward;
      shape.vertices.push_back({position, position, out, -1, corner < 0 ? 0.3F : 0.9F, 1});
    }
  }
}

/// A ring of corners, joined to a point above it and perhaps to one below. A ring that zigzags gives a
/// rounder outline. Under leaves, the core shrinks toward `heart`.
void add_core(ScatterMesh& shape, int sides, float radius, float ring, float zigzag,
              std::initializer_list<float> tips, const vec3& heart, float shrunk) {
  for (const float tip : tips) {
    for (int side = 0; side < sides; ++side) {
      for (const int corner : {side, (side + 1) % sides, -1}) {
        const vec3 out =
            outward_at(kTurn * (corner < 0 ? static_cast<float>(side) + 0.5F : static_cast<float>(corner)) /
                       static_cast<float>(sides));
        const vec3 position = corner < 0
                                  ? tip * kSkyward
                                  : radius * out + (ring + (corner % 2 == 0 ? zigzag : -zigzag)) * kSkyward;
        const vec3 normal =
            corner < 0 ? 0.6F * out + (tip > ring ? kSkyward : -0.3F * kSkyward) : out + 0.35F * kSkyward;
        const float brightness = corner >= 0 ? 0.72F : (tip > ring ? 1.15F : 0.35F);
        shape.vertices.push_back(
            {position, glm::mix(heart, position, shrunk), glm::normalize(normal), -1, brightness});
      }
    }
  }
  shape.core_triangles = static_cast<int>(shape.vertices.size() / 3);
}

ScatterMesh conifer_shape() {
  constexpr int kTiers = 13;
  ScatterMesh shape{.radius = 0.21F};
  add_trunk(shape, 0.02F, 0.8F);
  add_core(shape, 5, 0.2F, 0.13F, 0.01F, {1}, {0, 0.3F, 0}, 0.82F);
  for (int rank = 0; rank < 700; ++rank) {
    // Boughs grow in tiers, and there are more in the low, wide ones.
    const float down =
        (std::floor(kTiers * std::sqrt(spread_at(rank))) + 0.6F + 0.4F * random_at(rank, 0, 24)) / kTiers;
    const float length = 0.012F + 0.225F * down * (0.72F + 0.4F * random_at(rank, 1, 24));
    const float size = size_at_rank(rank) * (0.4F + 0.6F * down);
    const vec3 out = outward_at(kGoldenAngle * static_cast<float>(rank));
    const vec3 aside = glm::cross(out, kSkyward) * (rank % 2 == 0 ? 1.0F : -1.0F);
    const vec3 tip = length * out + (0.99F - 0.88F * down) * kSkyward;
    add_extra(shape,
              {tip, tip + size * (0.17F * kSkyward - 0.17F * out + 0.03F * aside),
               tip + size * (0.035F * kSkyward - 0.12F * out - 0.085F * aside)},
              out + 0.6F * kSkyward + 0.35F * any_direction(rank, 0),
              vec3(1.35F, 0.85F, 0.55F) * (0.8F + 0.35F * random_at(rank, 2, 24)));
  }
  return shape;
}

/// Leaves on the outsides of several lobes, which lie round `heart`.
void add_leaves(ScatterMesh& shape, const vec3& heart, const vec3& radii, int count, float first_size) {
  constexpr int kLobes = 11;
  for (int rank = 0; rank < count; ++rank) {
    const int lobe = rank % kLobes;
    const float rise = 0.95F - 1.45F * static_cast<float>(lobe) / (kLobes - 1);
    const vec3 to_lobe =
        std::sqrt(1 - rise * rise) * outward_at(kGoldenAngle * static_cast<float>(lobe)) + rise * kSkyward;
    const vec3 in_lobe = glm::normalize(any_direction(rank, 1) + 0.7F * to_lobe);
    const vec3 offset = (0.52F + 0.2F * random_at(lobe, 0, 25)) * to_lobe +
                        (0.26F + 0.14F * (1 - size_at_rank(rank))) * in_lobe;
    const vec3 facing = glm::normalize(in_lobe + 0.7F * any_direction(rank, 2));
    const float size = first_size * size_at_rank(rank);
    const vec3 across = size * glm::normalize(glm::cross(facing, any_direction(rank, 3)));
    const vec3 along = glm::cross(facing, across);
    const vec3 middle = heart + radii * offset;
    const float brightness =
        (0.8F + 0.3F * offset.y + 0.2F * in_lobe.y) * (0.82F + 0.4F * random_at(rank, 3, 25));
    add_extra(shape,
              {middle + across, middle - 0.5F * across + 0.8F * along, middle - 0.5F * across - 0.8F * along},
              to_lobe + in_lobe + 0.5F * facing + 0.5F * kSkyward, brightness * vec3(1.15F, 1, 0.85F));
  }
}

ScatterMesh broadleaf_shape() {
  const vec3 heart(0, 0.58F, 0);
  ScatterMesh shape{.radius = 0.38F};
  add_trunk(shape, 0.035F, 0.85F);
  add_core(shape, 6, 0.39F, 0.59F, 0.14F, {0.96F, 0.26F}, heart, 0.72F);
  add_leaves(shape, heart, {0.39F, 0.4F, 0.39F}, 1100, 0.145F);
  return shape;
}

ScatterMesh shrub_shape() {
  const vec3 heart(0, 0.2F, 0);
  ScatterMesh shape{.radius = 0.75F};
  add_core(shape, 6, 0.78F, 0.27F, 0.22F, {0.85F, -0.9F}, heart, 0.75F);
  add_leaves(shape, heart, {0.75F, 0.72F, 0.75F}, 500, 0.26F);
  return shape;
}

/// Two uneven rings under a cap. Its lower ring is buried.
ScatterMesh boulder_shape() {
  constexpr int kSides = 6;
  ScatterMesh shape{.radius = 1};
  const auto corner = [](int ring, int side) {
    if (ring == 2) return vec3(0.3F, 0.9F, -0.1F);
    const float wander = random_at(side % kSides, ring, 26);
    const vec3 out =
        outward_at(kTurn * (static_cast<float>(side) + 0.5F * static_cast<float>(ring) + 0.3F * wander) /
                   kSides) *
        vec3(1.15F, 1, 0.85F);
    return ring == 0 ? (1.05F + 0.3F * wander) * out - 0.6F * kSkyward
                     : (1.0F - 0.4F * wander) * out + (0.35F + 0.65F * wander) * kSkyward;
  };
  for (int side = 0; side < kSides; ++side) {
    for (const ShapeCorners& face : {ShapeCorners{corner(0, side), corner(1, side), corner(0, side + 1)},
                                     ShapeCorners{corner(0, side + 1), corner(1, side), corner(1, side + 1)},
                                     ShapeCorners{corner(1, side), corner(2, 0), corner(1, side + 1)}}) {
      const vec3 normal = glm::normalize(glm::cross(face[1] - face[0], face[2] - face[0]));
      for (const vec3& point : face)
        shape.vertices.push_back(
            {point, point, glm::normalize(normal + 0.15F * point), -1,
             0.62F + 0.3F * point.y + 0.3F * spread_at(static_cast<int>(shape.vertices.size() / 3))});
    }
  }
  shape.core_triangles = 3 * kSides;
  return shape;
}

/// Its blades are lit as the ground is, and so blend into it.
ScatterMesh tuft_shape() {
  ScatterMesh shape{.radius = 0.6F};
  for (int rank = 0; rank < 30; ++rank) {
    const vec3 out = outward_at(kGoldenAngle * static_cast<float>(rank));
    const vec3 root = (0.1F + 0.9F * random_at(rank, 0, 27)) * out - 0.1F * kSkyward;
    const vec3 half = 0.11F * size_at_rank(4 * rank) * outward_at(kTurn * random_at(rank, 1, 27));
    const vec3 tip = root + 0.3F * (out + any_direction(rank, 4) * vec3(1, 0, 1)) +
                     (0.65F + 0.45F * spread_at(rank)) * kSkyward;
    add_extra(shape, {root - half, root + half, tip}, kSkyward + 0.3F * out,
              vec3(0.55F, 0.55F, 1.5F + 0.6F * random_at(rank, 2, 27)));
    for (int each = 1; each <= 3; ++each) shape.vertices[shape.vertices.size() - each].start = root;
  }
  return shape;
}

ScatterMesh shape_in_any_winding(ScatterKind kind) {
  switch (kind) {
    case ScatterKind::kConifer: return conifer_shape();
    case ScatterKind::kBroadleaf: return broadleaf_shape();
    case ScatterKind::kShrub: return shrub_shape();
    case ScatterKind::kBoulder: return boulder_shape();
    case ScatterKind::kTuft: break;
  }
  return tuft_shape();
}

ScatterMesh make_mesh(ScatterKind kind) {
  ScatterMesh shape = shape_in_any_winding(kind);
  for (auto corner = shape.vertices.begin(); corner != shape.vertices.end(); corner += 3) {
    const vec3 facing =
        glm::cross(corner[1].position - corner[0].position, corner[2].position - corner[0].position);
    if (glm::dot(facing, corner[0].normal + corner[1].normal + corner[2].normal) < 0)
      std::swap(corner[1], corner[2]);
  }
  return shape;
}

}  // namespace

const ScatterMesh& scatter_mesh(ScatterKind kind) {
  static const std::array meshes{make_mesh(ScatterKind::kConifer), make_mesh(ScatterKind::kBroadleaf),
                                 make_mesh(ScatterKind::kShrub), make_mesh(ScatterKind::kBoulder),
                                 make_mesh(ScatterKind::kTuft)};
  return meshes[static_cast<std::size_t>(kind)];
}

}  // namespace vantage
