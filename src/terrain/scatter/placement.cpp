#include "terrain/scatter/placement.h"

#include <array>

#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr std::array kFinestSquare{9.5, 6.0, 0.8};  // Metres, for each layer.
constexpr std::array kClearOfRoute{11.0, 4.0, 1.7};

/// Independent numbers in 0..1 for one square.
struct SquareRandom {
  Int2 square;
  std::uint32_t seed = 0;

  double operator()(std::uint32_t which) const { return random_at(square.x, square.y, seed + which); }
};

struct ScatterSite {
  SplatWeights cover;
  double slope = 0;
  double altitude = 0;
  double clumping = 0;
  double stand = 0;  ///< About -0.5..0.5, in patches some hundreds of metres wide.
};

/// With only its model and its height.
ScatterInstance one_of(Species species, double height, const SquareRandom& random) {
  return {.model = kVariants * static_cast<int>(species) + static_cast<int>(kVariants * random(9)),
          .height = static_cast<float>(height)};
}

/// Conifers take over with height, and each species keeps to its own stands.
Species tree_species(const ScatterSite& site, const CoverRules& rules, const SquareRandom& random) {
  if (rules.bedding > 0) return random(3) < 0.5 * site.altitude ? Species::kPine : Species::kJuniper;
  const double conifers = 0.1 + 1.7 * site.altitude + 1.5 * site.stand - 0.25 * site.cover.grass;
  const double choice = random(10) + site.clumping - 0.5;
  if (random(3) < conifers) return choice > 0.8 ? Species::kPine : Species::kSpruce;
  return choice < 0.3 ? Species::kBirch : Species::kOak;
}

std::optional<ScatterInstance> tree_at(const ScatterSite& site, const ScatterGround& ground, int level,
                                       const SquareRandom& random) {
  constexpr double kSteepestRoots = 0.24;  // About 40 degrees.
  constexpr std::array<Interval, 5> kHeights{{{11, 24}, {13, 22}, {10, 18}, {9, 18}, {3, 6}}};  // By species.
  const CoverRules& rules = ground.cover;
  // Beside a snowy range that is only a few trees high, they would look absurd.
  if (!is_scaled_for_trees(ground.surface) || (rules.snow_line < 1 && ground.surface.land().span < 150))
    return std::nullopt;
  const double to_tree_line = site.altitude / rules.tree_line;
  // A lone tree would be missed, so it is only in the levels that are drawn furthest.
  const double lone_trees = 0.22 * level * std::pow(site.clumping, 4) * site.cover.lushness *
                            (1 - glm::smoothstep(0.4, 1.0, to_tree_line));
  const double chance = (0.85 - 0.5 * rules.bedding) * site.cover.wood + site.cover.grass * lone_trees +
                        rules.bedding * level * 0.25 * std::pow(site.clumping, 3) * (1 - site.cover.rock);
  if (site.slope > kSteepestRoots || rules.tree_line < 0.1 || random(2) >= chance) return std::nullopt;
  const Species species = tree_species(site, rules, random);
  const Interval heights = kHeights[static_cast<std::size_t>(species)];
  const double stunting = (1 - 0.5 * glm::smoothstep(0.6, 1.4, to_tree_line)) *
                          (species == Species::kPine ? 1 - 0.5 * rules.bedding : 1);
  const double age = std::pow(random(4), level == 0 ? 1.2 : 0.5);  // Those that are drawn furthest are tall.
  return one_of(species, stunting * glm::mix(heights.low, heights.high, age), random);
}

std::optional<ScatterInstance> undergrowth_at(const ScatterSite& site, const CoverRules& rules, int level,
                                              const SquareRandom& random) {
  constexpr double kSteepestRest = 0.28;
  const SplatWeights& cover = site.cover;
  const double open = 1 - site.clumping;
  const bool is_treeless = rules.tree_line < 0.1;
  const double shrubs =
      (cover.grass * (0.01 + 0.35 * std::pow(site.clumping, 3)) + 0.3 * cover.wood + 0.04 * cover.soil) *
          (is_treeless ? 0.3 : 1) +
      rules.bedding * (0.3 * cover.grass + 0.22 * cover.soil + 0.05 * cover.rock);
  const double boulders =
      (cover.grass + cover.wood) * (0.008 + (is_treeless ? 0.4 : 0.12) * std::pow(open, 4)) +
      (0.06 + 0.3 * open * open) * (cover.soil + cover.rock);
  if (site.slope > kSteepestRest || random(2) >= shrubs + boulders) return std::nullopt;
  const double size =
      std::pow(random(4), 2) * (1 + 0.4 * level);  // Few are large, and those are seen furthest.
  if (random(2) < shrubs) return one_of(Species::kBush, (0.9 + 1.2 * size) * (is_treeless ? 0.5 : 1), random);
  return one_of(Species::kBoulder, 0.3 + 0.8 * size, random);
}

std::optional<ScatterInstance> grass_at(const ScatterSite& site, const CoverRules& rules, int level,
                                        const SquareRandom& random) {
  const SplatWeights& cover = site.cover;
  const double tufts =
      (0.95 * cover.grass + 0.4 * cover.wood + 0.1 * cover.soil) * (1 - 0.75 * rules.bedding);
  const double stones = 0.004 + 0.12 * (cover.soil + cover.rock) - 0.004 * cover.snow;
  if (site.slope > 0.3 || random(2) >= tufts + stones) return std::nullopt;
  if (random(2) >= tufts) return one_of(Species::kBoulder, 0.06 + 0.16 * random(4) * random(4), random);
  const double vigour = (rules.tree_line < 0.1 ? 0.6 : 1) * (0.75 + 0.5 * site.clumping);
  return one_of(Species::kGrass, (0.27 + 0.03 * level + 0.2 * random(4)) * vigour, random);
}

/// Beaches count as wet.
bool is_dry_land(const Surface& surface, const Vec3& point) {
  const double beach = 0.2 * surface.bounds().size().y / 130;
  if (point.y <= surface.water().value_or(-kInfinity) + beach) return false;
  const FoundWater* found = surface.found_water();
  return found == nullptr ||
         found->shore_at(surface.sample_at(on_map(point))) < 0.75 * FoundWater::kWaterline;
}

/// Of the plane that best holds its shadow. That never falls away so fast that the shadow would have no end.
Vec2 gradient_under_shadow(const ScatterInstance& instance, const Vec3& sun, const Surface& surface) {
  const Vec2 along = -glm::normalize(on_map(sun));
  const Vec2 across(-along.y, along.x);
  const double fall = sun.y / glm::length(on_map(sun));  // Of the sun's rays.
  const auto rise = [&](const Vec2& step) {
    return (surface.height_at(on_map(instance.foot) + step) - instance.foot.y) / glm::length(step);
  };
  const double reach = std::clamp(0.7 / fall, 0.3, 2.0) * instance.height;
  return along * std::max(rise(along * reach), 1 / kLongestShadow - fall) +
         across * rise(across * (0.3 * instance.height));
}

}  // namespace

Vec3 shadow_sun(const Vec3& sun) {
  const Vec2 toward = on_map(sun) + 1e-6;
  const double fall = std::clamp(sun.y / glm::length(toward), 1 / kLongestShadow, 50.0);
  return glm::normalize(at_height(glm::normalize(toward), fall));
}

double ScatterTile::side() const {
  return kSquares * kFinestSquare[static_cast<std::size_t>(layer)] * (1 << level);
}

std::vector<ScatterInstance> instances_in(const ScatterTile& tile, const ScatterGround& ground) {
  const Surface& surface = ground.surface;
  const Vec3 sun = shadow_sun(ground.light.sun);
  std::vector<ScatterInstance> instances;
  for (int each = 0; each < ScatterTile::kSquares * ScatterTile::kSquares; ++each) {
    const Int2 square = Int2(tile.col, tile.row) * ScatterTile::kSquares +
                        Int2(each % ScatterTile::kSquares, each / ScatterTile::kSquares);
    const SquareRandom random{
        square, static_cast<std::uint32_t>(1000 * (static_cast<int>(tile.layer) + 1) + 16 * tile.level)};
    const Vec2 position =
        (Vec2(square) + 0.08 + 0.84 * Vec2(random(0), random(1))) * (tile.side() / ScatterTile::kSquares);
    if (!surface.contains(position)) continue;
    if (ground.voids != nullptr && ground.voids->at(surface.sample_at(position)) == SampleOrigin::kNoData)
      continue;
    const Vec3 foot = at_height(position, surface.height_at(position));
    if (!is_dry_land(surface, foot)) continue;
    const Vec4 light = light_at(ground.light, surface.sample_at(position));
    const Vec3 normal = surface.normal_at(position);
    const ScatterSite site{splat_weights(ground.cover, normal, light.z, light.w), 1 - normal.y, light.z,
                           clumping_at(position),
                           tile.layer == ScatterLayer::kTrees ? gradient_noise(position / 330.0, 12) : 0};

    std::optional<ScatterInstance> instance;
    switch (tile.layer) {
      case ScatterLayer::kTrees: instance = tree_at(site, ground, tile.level, random); break;
      case ScatterLayer::kUndergrowth:
        instance = undergrowth_at(site, ground.cover, tile.level, random);
        break;
      case ScatterLayer::kGrass: instance = grass_at(site, ground.cover, tile.level, random); break;
    }
    if (!instance || (!ground.cover.has_plants && instance->species() != Species::kBoulder)) continue;
    if (ground.route && ground.route->is_near(position, kClearOfRoute[static_cast<std::size_t>(tile.layer)]))
      continue;
    const glm::vec4 chance(random(5), random(6), random(7), random(8));
    const glm::vec4 lit(light);
    const float yaw = 6.283F * chance.y;
    instances.push_back({foot,
                         instance->model,
                         instance->height,
                         0.85F + 0.35F * chance.x,
                         {std::cos(yaw), std::sin(yaw)},
                         chance.z,
                         0.7F + 0.6F * chance.w,
                         static_cast<float>(site.cover.lushness),
                         static_cast<float>(site.cover.wood),
                         lit.x,
                         lit.y,
                         lit.z});
    instances.back().gradient = instance->species() == Species::kGrass
                                    ? -on_map(normal) / normal.y
                                    : gradient_under_shadow(instances.back(), sun, surface);
  }
  return instances;
}

double clumping_at(const Vec2& position) {
  return std::clamp(0.5 + 0.8 * gradient_noise(position / 70.0, 11), 0.0, 1.0);
}

bool is_scaled_for_scatter(const Surface& surface) {
  return surface.extent() >= 400 && surface.cell_length() <= 2500;
}

bool is_scaled_for_trees(const Surface& surface) {
  return is_scaled_for_scatter(surface) && surface.cell_length() <= 250;
}

}  // namespace vantage
