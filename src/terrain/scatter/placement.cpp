#include "terrain/scatter/placement.h"

#include <array>

#include "terrain/noise.h"

namespace vantage {
namespace {

constexpr std::array kFinestSquare{11.0, 6.0, 0.9};  // Metres, for each layer.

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
};

/// With only its kind and its size.
std::optional<ScatterInstance> tree_at(const ScatterSite& site, const ScatterGround& ground,
                                       const SquareRandom& random) {
  constexpr double kSteepestRoots = 0.24;  // About 40 degrees.
  const CoverRules& rules = ground.cover;
  // Beside a snowy range that is only a few trees high, they would look absurd.
  if (!is_scaled_for_trees(ground.surface) || (rules.snow_line < 1 && ground.surface.land().span < 150))
    return std::nullopt;
  const double to_tree_line = site.altitude / rules.tree_line;
  const double lone_trees =
      0.12 * std::pow(site.clumping, 4) * site.cover.lushness * (1 - glm::smoothstep(0.4, 1.0, to_tree_line));
  const double chance = (0.95 - 0.6 * rules.bedding) * site.cover.wood + site.cover.grass * lone_trees;
  if (site.slope > kSteepestRoots || rules.tree_line < 0.1 || random(2) >= chance) return std::nullopt;
  const double stunting = (1 - 0.5 * glm::smoothstep(0.6, 1.4, to_tree_line)) * (1 - 0.68 * rules.bedding);
  const double conifers = std::clamp(0.15 + 1.6 * site.altitude + 0.9 * (0.5 - site.clumping), 0.0, 1.0) *
                          (1 - 0.7 * rules.bedding);
  if (random(3) < conifers)
    return ScatterInstance{.kind = ScatterKind::kConifer,
                           .height = static_cast<float>(stunting * (12 + 11 * random(4)))};
  return ScatterInstance{.kind = ScatterKind::kBroadleaf,
                         .height = static_cast<float>(stunting * (9 + 8 * random(4)))};
}

std::optional<ScatterInstance> undergrowth_at(const ScatterSite& site, const CoverRules& rules, int level,
                                              const SquareRandom& random) {
  constexpr double kSteepestRest = 0.28;
  const SplatWeights& cover = site.cover;
  const double open = 1 - site.clumping;
  const bool is_treeless = rules.tree_line < 0.1;
  const double shrubs =
      (cover.grass * (0.02 + 0.3 * std::pow(site.clumping, 3)) + 0.2 * cover.wood + 0.04 * cover.soil) *
          (is_treeless ? 0.3 : 1) +
      rules.bedding * (0.3 * cover.grass + 0.22 * cover.soil + 0.05 * cover.rock);
  const double boulders =
      (cover.grass + cover.wood) * (0.008 + (is_treeless ? 0.4 : 0.12) * std::pow(open, 4)) +
      (0.06 + 0.3 * open * open) * (cover.soil + cover.rock);
  if (site.slope > kSteepestRest || random(2) >= shrubs + boulders) return std::nullopt;
  const double size =
      std::pow(random(4), 2) * (1 + 0.4 * level);  // Few are large, and those are seen furthest.
  if (random(2) < shrubs)
    return ScatterInstance{.kind = ScatterKind::kShrub,
                           .height = static_cast<float>((0.9 + 1.2 * size) * (is_treeless ? 0.5 : 1))};
  return ScatterInstance{.kind = ScatterKind::kBoulder, .height = static_cast<float>(0.4 + 0.9 * size)};
}

std::optional<ScatterInstance> grass_at(const ScatterSite& site, const CoverRules& rules,
                                        const SquareRandom& random) {
  const SplatWeights& cover = site.cover;
  const double tufts =
      (0.75 * cover.grass + 0.25 * cover.wood + 0.12 * cover.soil) * (1 - 0.55 * rules.bedding);
  const double stones = 0.008 + 0.12 * (cover.soil + cover.rock) - 0.008 * cover.snow;
  if (site.slope > 0.3 || random(2) >= tufts + stones) return std::nullopt;
  if (random(2) >= tufts)
    return ScatterInstance{.kind = ScatterKind::kBoulder,
                           .height = static_cast<float>(0.08 + 0.16 * random(4) * random(4))};
  return ScatterInstance{
      .kind = ScatterKind::kTuft,
      .height = static_cast<float>((0.22 + 0.3 * random(4)) * (rules.tree_line < 0.1 ? 0.6 : 1))};
}

/// Sun, sky, altitude and moisture, 0..1, blended as the GPU blends them.
Vec4 light_at(const LightMap& light, const Vec2& sample) {
  const Vec2 texel = sample / static_cast<double>(light.stride);
  const Int2 corner(texel);
  const auto at = [&](int east, int south) {
    const LightTexel& each = light.texels.clamped(corner.x + east, corner.y + south);
    return Vec4(each.sun, each.sky, each.altitude, each.moisture) / 255.0;
  };
  const Vec2 within = texel - Vec2(corner);
  return glm::mix(glm::mix(at(0, 0), at(1, 0), within.x), glm::mix(at(0, 1), at(1, 1), within.x), within.y);
}

/// Beaches count as wet.
bool is_dry_land(const Surface& surface, const Vec3& point) {
  const double beach = 0.2 * surface.bounds().size().y / 130;
  if (point.y <= surface.water().value_or(-kInfinity) + beach) return false;
  const FoundWater* found = surface.found_water();
  return found == nullptr ||
         found->shore_at(surface.sample_at(on_map(point))) < 0.75 * FoundWater::kWaterline;
}

Vec2 slope_under_shadow(const ScatterInstance& instance, const Vec3& way, const Surface& surface) {
  const auto rise = [&](const Vec2& step) {
    return (surface.height_at(on_map(instance.foot) + step) - instance.foot.y) / glm::length(step);
  };
  return {rise(Vec2(way) * std::max(way.z, 0.3) * (0.7 * instance.height)),
          rise(Vec2(-way.y, way.x) * (0.3 * instance.height))};
}

}  // namespace

Vec3 shadow_way_of(const LightMap& light) {
  const Vec2 toward = on_map(light.sun);
  const double elevation =
      std::clamp(std::asin(std::clamp(light.sun.y, -1.0, 1.0)), glm::radians(18.0), glm::radians(89.0));
  return {glm::length(toward) > 0 ? -glm::normalize(toward) : Vec2(0, -1), 1 / std::tan(elevation)};
}

double ScatterTile::side() const {
  return kSquares * kFinestSquare[static_cast<std::size_t>(layer)] * (1 << level);
}

std::vector<ScatterInstance> instances_in(const ScatterTile& tile, const ScatterGround& ground) {
  const Surface& surface = ground.surface;
  const Vec3 shadow_way = shadow_way_of(ground.light);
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
    const double slope = 1 - surface.normal_at(position).y;
    const ScatterSite site{splat_weights(ground.cover, slope, light.z, light.w), slope, light.z,
                           clumping_at(position)};

    std::optional<ScatterInstance> instance;
    switch (tile.layer) {
      case ScatterLayer::kTrees: instance = tree_at(site, ground, random); break;
      case ScatterLayer::kUndergrowth:
        instance = undergrowth_at(site, ground.cover, tile.level, random);
        break;
      case ScatterLayer::kGrass: instance = grass_at(site, ground.cover, random); break;
    }
    if (!instance || (!ground.cover.has_plants && instance->kind != ScatterKind::kBoulder)) continue;
    const glm::vec4 chance(random(5), random(6), random(7), random(8));
    const glm::vec4 lit(light);
    const float yaw = 6.283F * chance.y;
    instances.push_back({instance->kind,
                         foot,
                         instance->height,
                         0.8F + 0.5F * chance.x,
                         {std::cos(yaw), std::sin(yaw)},
                         chance.z,
                         0.7F + 0.6F * chance.w,
                         static_cast<float>(site.cover.lushness),
                         static_cast<float>(site.cover.wood),
                         lit.x,
                         lit.y,
                         lit.z});
    if (instance->kind != ScatterKind::kTuft)
      instances.back().slope_under_shadow = slope_under_shadow(instances.back(), shadow_way, surface);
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
