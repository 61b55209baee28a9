#include "terrain/models/trees.h"

namespace vantage {
namespace {

using Joints = std::vector<ModelMesh::Joint>;

/// It starts below the ground, so that no slope shows its end, and flares at the foot.
Joints grow_trunk(float radius, float top, float crookedness, float brightness, Chance& chance) {
  Joints joints;
  glm::vec3 lean(0), aside(0);
  for (const float share : {-0.08F, 0.04F, 0.16F, 0.3F, 0.45F, 0.62F, 0.8F, 1.0F}) {
    if (share > 0.1F) lean += crookedness * chance.direction() * glm::vec3(1, 0, 1);
    aside += lean;
    lean *= 0.4F;
    const float thickness = share < 0 ? 1.9F : std::pow(1 - share, 0.9F);
    joints.push_back({aside + share * top * kSkyward, radius * thickness, brightness * (1 - 0.55F * share)});
  }
  return joints;
}

/// The trunk's middle line at a height.
ModelMesh::Joint trunk_at(const Joints& trunk, float y) {
  std::size_t above = 1;
  while (above + 1 < trunk.size() && trunk[above].position.y < y) ++above;
  const ModelMesh::Joint& low = trunk[above - 1];
  const ModelMesh::Joint& high = trunk[above];
  const float share = std::clamp((y - low.position.y) / (high.position.y - low.position.y), 0.0F, 1.0F);
  return {glm::mix(low.position, high.position, share), glm::mix(low.radius, high.radius, share),
          glm::mix(low.brightness, high.brightness, share)};
}

/// It leaves the trunk outward, and bends up toward its end.
Joints grow_limb(const ModelMesh::Joint& fork, const glm::vec3& end, float crookedness, Chance& chance) {
  const float length = glm::distance(fork.position, end);
  Joints joints;
  for (const float share : {0.0F, 0.33F, 0.66F, 1.0F}) {
    const glm::vec3 bend =
        4 * share * (1 - share) * (crookedness * chance.direction() - 0.07F * length * kSkyward);
    joints.push_back({glm::mix(fork.position, end, share) + bend, fork.radius * (0.62F - 0.47F * share),
                      fork.brightness * (1 - 0.35F * share)});
  }
  return joints;
}

/// `place` is the clump's within the crown, as if that were a unit ball.
void add_clump(ModelMesh& mesh, const Habit& habit, const glm::vec3& middle, const glm::vec3& place,
               Chance& chance) {
  const float tone = chance.between(0.7F, 1.3F);
  for (int card = 0; card < habit.cards; ++card) {
    const glm::vec3 out = chance.direction();
    const float exposure =
        std::clamp(0.32F + 0.58F * glm::length(place) + 0.15F * place.y + 0.33F * out.y, 0.35F, 1.3F);
    const float size = habit.card_size * chance.between(0.75F, 1.15F);
    const float roll = chance.around(habit.spray == Spray::kLeaves ? 1.2F : 0.3F);
    mesh.add_card(middle + 0.75F * habit.card_size * out * glm::vec3(1, habit.flattening, 1), size, roll,
                  habit.spray, place + 0.9F * out + 0.25F * kSkyward, tone * exposure, chance);
  }
}

}  // namespace

ModelMesh grow_crowned_tree(const Habit& habit, std::uint32_t seed) {
  Chance chance(seed);
  ModelMesh mesh;
  const float half_height = (1 - habit.crown_base) / 2;
  const glm::vec3 radii =
      glm::vec3(habit.crown_radius, half_height, habit.crown_radius) - 0.8F * habit.card_size;
  const Joints trunk =
      grow_trunk(habit.trunk_radius, 0.86F, habit.crookedness, habit.bark_brightness, chance);
  const glm::vec3 heart = trunk_at(trunk, 1 - half_height).position;
  std::vector<std::pair<Joints, int>> wood{{trunk, 6}};
  for (int limb = 0; limb < habit.limbs; ++limb) {
    const float rise = 0.97F - 1.62F * static_cast<float>(limb) / static_cast<float>(habit.limbs - 1);
    const glm::vec3 way = std::sqrt(1 - rise * rise) *
                              outward_at(kGoldenTurn * static_cast<float>(limb) + chance.around(0.4F)) +
                          rise * kSkyward;
    const glm::vec3 lobe = way * chance.between(0.55F, 0.88F);
    const glm::vec3 end = heart + radii * lobe;
    const float drop = chance.between(0.5F, 1.1F) * glm::length(glm::vec2(end.x, end.z)) + 0.08F;
    const Joints joints = grow_limb(
        trunk_at(trunk,
                 std::max(end.y - drop, habit.first_fork + 0.02F * static_cast<float>(habit.limbs - limb))),
        end, habit.crookedness, chance);
    wood.emplace_back(joints, 4);
    for (int twig = 0; twig < habit.twigs; ++twig) {
      glm::vec3 place = lobe + 0.42F * chance.direction() * glm::vec3(1, habit.flattening, 1);
      place /= std::max(glm::length(place), 1.0F);
      const ModelMesh::Joint& fork = joints[2 + twig % 2];
      wood.push_back({{{fork.position, 0.8F * fork.radius, fork.brightness},
                       {heart + radii * place, 0, fork.brightness}},
                      3});
      add_clump(mesh, habit, heart + radii * place, place, chance);
    }
  }
  for (const auto& [joints, sides] : wood) mesh.add_tube(joints, sides);
  return mesh;
}

ModelMesh grow_spruce(float crown_base, float radius, std::uint32_t seed) {
  constexpr int kBoughs = 76;
  Chance chance(seed);
  ModelMesh mesh;
  const Joints trunk = grow_trunk(0.014F, 1, 0.002F, 0.7F, chance);
  for (int bough = 0; bough < kBoughs; ++bough) {
    const float down = std::pow((static_cast<float>(bough) + 0.3F) / kBoughs, 0.72F);  // More grow low down.
    const ModelMesh::Joint fork = trunk_at(trunk, 1 - down * (0.94F - crown_base));
    const float size = (0.015F + 0.066F * std::pow(down, 0.8F)) * (0.5F + 2.7F * radius);
    const float length = std::max(radius * down * chance.between(0.62F, 1.2F) - 0.5F * size, 0.0F);
    const glm::vec3 out = outward_at(kGoldenTurn * static_cast<float>(bough) + chance.around(0.5F));
    const glm::vec3 tip = fork.position + length * (out - 0.25F * down * kSkyward);
    const float tone = chance.between(0.7F, 1.3F) * (1.1F - 0.3F * down);
    const float roll = chance.around(0.25F);
    mesh.add_card(tip, size, roll, Spray::kSpruce, out + 0.5F * kSkyward, tone, chance);
    if (down > 0.3F && bough % 3 == 0)
      mesh.add_card(glm::mix(fork.position, tip, 0.3F), size, -roll, Spray::kSpruce, out, 0.5F * tone,
                    chance);
    if (down > 0.75F) mesh.add_tube(Joints{{fork.position, 0.003F, 0.4F}, {tip, 0, 0.4F}}, 3);
  }
  mesh.add_tube(trunk, 6);
  return mesh;
}

}  // namespace vantage
