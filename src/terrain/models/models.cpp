#include "terrain/models/models.h"

#include "terrain/models/trees.h"

namespace vantage {
namespace {

/// A ball, with slices split off it by random planes, as frost splits stone.
ModelMesh make_boulder(std::uint32_t seed) {
  constexpr int kRings = 7, kSides = 14;
  Chance chance(seed);
  std::array<glm::vec4, 20> cuts;
  for (glm::vec4& cut : cuts) cut = {chance.direction(), chance.between(0.58F, 0.92F)};
  const auto point = [&](int ring, int side) {
    const float latitude = 1.5708F - 2.2F * static_cast<float>(ring) / kRings;
    const float turn = (static_cast<float>(side % kSides) + 0.5F * static_cast<float>(ring)) / kSides;
    const glm::vec3 out = std::cos(latitude) * outward_at(kFullTurn * turn) + std::sin(latitude) * kSkyward;
    float reach = 1;
    for (const glm::vec4& cut : cuts)
      reach = std::min(reach, cut.w / std::max(glm::dot(glm::vec3(cut), out), 1e-3F));
    return reach * out * glm::vec3(1.55F, 1.1F, 1.5F) + 0.12F * kSkyward;
  };
  ModelMesh mesh;
  const auto add_face = [&](const std::array<glm::vec3, 3>& face) {
    const glm::vec3 normal = glm::normalize(glm::cross(face[1] - face[0], face[2] - face[0]));
    const glm::vec3 heights(face[0].y, face[1].y, face[2].y);
    mesh.add_triangle(face, {normal + 0.15F * face[0], normal + 0.15F * face[1], normal + 0.15F * face[2]},
                      glm::clamp(0.5F + 1.1F * heights, 0.4F, 1.05F) *
                          (1 + 0.3F * gradient_noise(3.0F * glm::vec2(normal), seed)));
  };
  for (int ring = 0; ring < kRings; ++ring) {
    for (int side = 0; side < kSides; ++side) {
      if (ring > 0) add_face({point(ring, side), point(ring, side + 1), point(ring + 1, side)});
      add_face({point(ring, side + 1), point(ring + 1, side + 1), point(ring + 1, side)});
    }
  }
  return mesh;
}

/// A patch of tussocks. It is only ever drawn as an impostor. A few blades are tall, pale stalks.
ModelMesh make_grass(float stalks, std::uint32_t seed) {
  Chance chance(seed);
  ModelMesh mesh;
  for (int tussock = 0; tussock < 15; ++tussock) {
    const float from_middle = std::sqrt(chance.between(0, 1));
    const glm::vec3 middle =
        from_middle * outward_at(kGoldenTurn * static_cast<float>(tussock)) * glm::vec3(0.95F, 0, 0.9F);
    const float vigour = chance.between(0.4F, 0.8F);
    const float tone = chance.between(0.75F, 1.25F);
    for (int blade = 0; blade < 9; ++blade) {
      const bool is_stalk = chance.between(0, 1) < stalks;
      const float height = is_stalk ? chance.between(0.8F, 1) : vigour * chance.between(0.5F, 1.1F);
      const glm::vec3 lean = chance.direction() * glm::vec3(0.5F, 0, 0.5F);
      const glm::vec3 root = middle + 0.3F * lean;
      const glm::vec3 half(0.026F, 0, 0);
      const float brightness = tone * chance.between(0.75F, 1.25F) * (is_stalk ? 1.3F : 1);
      mesh.add_triangle({root - half, root + half, root + height * (kSkyward + lean)},
                        {kSkyward, kSkyward, kSkyward}, brightness * glm::vec3(0.68F, 0.68F, 1.75F));
    }
  }
  return mesh;
}

ModelMesh make_mesh(int model) {
  const auto seed = static_cast<std::uint32_t>(40 + model);
  const bool is_first = model % kVariants == 0;
  const auto either = [&](float first, float second) { return is_first ? first : second; };
  // clang-format off
  switch (species_of(model)) {
    case Species::kSpruce: return grow_spruce(either(0.06F, 0.2F), either(0.23F, 0.18F), seed);
    case Species::kPine:
      return grow_crowned_tree({.trunk_radius = 0.016F, .bark_brightness = 1, .crookedness = 0.012F, .first_fork = 0.4F,
                                .crown_base = either(0.42F, 0.3F), .crown_radius = either(0.27F, 0.22F), .flattening = 0.35F,
                                .limbs = 10, .twigs = 3, .cards = 3, .card_size = 0.085F, .spray = Spray::kPine}, seed);
    case Species::kOak:
      return grow_crowned_tree({.trunk_radius = 0.027F, .bark_brightness = 0.8F, .crookedness = 0.022F, .first_fork = 0.17F,
                                .crown_base = either(0.1F, 0.16F), .crown_radius = either(0.48F, 0.39F), .flattening = 0.7F,
                                .limbs = 11, .twigs = 3, .cards = 3, .card_size = 0.1F}, seed);
    case Species::kBirch:
      return grow_crowned_tree({.trunk_radius = 0.013F, .bark_brightness = 2, .crookedness = 0.012F, .first_fork = 0.2F,
                                .crown_base = either(0.16F, 0.26F), .crown_radius = either(0.26F, 0.23F),
                                .limbs = 13, .twigs = 3, .cards = 2, .card_size = 0.072F}, seed);
    case Species::kJuniper:
      return grow_crowned_tree({.trunk_radius = 0.04F, .bark_brightness = 1.1F, .crookedness = 0.04F, .first_fork = 0.05F,
                                .crown_base = 0.03F, .crown_radius = either(0.55F, 0.42F), .flattening = 0.8F,
                                .limbs = 8, .twigs = 3, .cards = 3, .card_size = 0.16F, .spray = Spray::kPine}, seed);
    case Species::kBush:
      return grow_crowned_tree({.trunk_radius = 0.015F, .bark_brightness = 0.6F, .crookedness = 0.03F, .first_fork = 0,
                                .crown_base = -0.35F, .crown_radius = either(0.95F, 0.75F),
                                .limbs = 7, .twigs = 2, .cards = 2, .card_size = 0.36F}, seed);
    case Species::kBoulder: return make_boulder(seed);
    case Species::kGrass: break;
  }
  // clang-format on
  return make_grass(either(0.02F, 0.16F), seed);
}

ScatterModel make_model(int index) {
  ScatterModel model{make_mesh(index), 0, 0};
  for (const ModelVertex& vertex : model.mesh.vertices) {
    const float reach = glm::length(glm::vec2(vertex.corner)) / std::sqrt(2.0F);  // A spray is round.
    model.radius = std::max(model.radius, std::hypot(vertex.position.x, vertex.position.z) + reach);
    model.top = std::max(model.top, vertex.position.y + reach);
  }
  return model;
}

}  // namespace

const ScatterModel& scatter_model(int model) {
  static const Grid<ScatterModel> models =
      make_grid<ScatterModel>({kModels, 1}, [](int index, int /*row*/) { return make_model(index); });
  return models(model, 0);
}

}  // namespace vantage
