#include "prepare/prepared_scatter.h"

#include "prepare/palette.h"

namespace vantage {
namespace {

struct ScatterDetail {
  ScatterReach reach;
  /// The height on screen at which a mesh starts to take over from the impostor.
  float tree_pixels, shrub_pixels, boulder_pixels;
};

/// What rushes by is not seen sharply. At full speed, meshes start at half the distance, and there is little
/// grass.
ScatterDetail in_haste(ScatterDetail detail, double speed) {
  constexpr double kFullSpeed = 30;  // Metres a second.
  const auto haste = static_cast<float>(std::min(speed / kFullSpeed, 1.0));
  detail.tree_pixels *= 1 + haste;
  detail.shrub_pixels *= 1 + haste;
  detail.reach.pixels[static_cast<std::size_t>(ScatterLayer::kGrass)] *= 1 + 2 * haste * haste;
  return detail;
}

ScatterDetail scatter_detail(bool is_high_quality, bool are_triangles_dear, double speed) {
  constexpr ScatterDetail kFast{{{33, 14, 32}, {4, 3, 2}}, 380, 200, 40};
  constexpr ScatterDetail kMiddle{{{13, 8, 12}}, 170, 100, 16};
  constexpr ScatterDetail kHigh{{{11, 6, 10}}, 130, 70, 12};
  if (are_triangles_dear) return is_high_quality ? kMiddle : in_haste(kFast, speed);
  return is_high_quality ? kHigh : kMiddle;
}

/// An instance's colour lies between two, which depend on its species.
using TintRange = std::array<glm::vec3, 2>;

std::array<TintRange, kSpecies> tint_ranges(const Palette& palette) {
  const Vec3& wood = palette.wood;
  const Vec3 lichen(0.98, 0.97, 0.9);
  return {
      {{wood * Vec3(0.95, 1, 1.05), wood * Vec3(1.6, 1.45, 1.15)},
       {wood * Vec3(1.3, 1.25, 1.3), wood * Vec3(2, 1.6, 1.2)},
       {wood * Vec3(1.8, 1.6, 0.9), wood * Vec3(3.2, 2.3, 1)},
       {wood * Vec3(2.6, 2.3, 1.1), wood * Vec3(3.8, 2.7, 1.2)},
       {wood * Vec3(0.7, 0.9, 0.8), wood * Vec3(1.1, 1.25, 1)},
       {(wood + palette.lush) * 0.5, (wood + palette.lush + palette.dry) * 0.33},
       {(3.0 * palette.rock + palette.strata) / 4.0 * lichen, (palette.rock + palette.strata) / 2.0 * lichen},
       {palette.dry * Vec3(1, 1, 0.85), palette.lush * Vec3(1, 1, 0.85)}}};
}

glm::vec3 tint_of(const ScatterInstance& instance, const TintRange& range) {
  if (instance.species() != Species::kGrass)
    return glm::mix(range[0], range[1], instance.shade * instance.shade);
  // As the ground round it, which is greener and darker in a wood.
  const float lushness =
      std::clamp(instance.lushness + 0.5F * (instance.shade - 0.5F + 0.5F * instance.wood), 0.0F, 1.0F);
  return glm::mix(range[0], range[1], lushness) * (0.95F - 0.42F * instance.wood);
}

/// How much of the sun and of the sky an impostor gets. Grass is lit as the ground that it grows from, by
/// lit_colour() of shaders/ground.glsl, and so blends into it. For that, what foliage.glsl gives it is
/// undone.
glm::vec2 exposure_of(const ScatterInstance& instance, const glm::vec3& sun) {
  if (instance.species() != Species::kGrass) return {instance.sun, instance.sky};
  const glm::vec3 normal = glm::normalize(glm::vec3(-instance.gradient.x, 1, -instance.gradient.y));
  const float lit = std::max(glm::dot(normal, sun), 0.0F), level = std::max(sun.y, 0.0F);
  return {instance.sun * lit * std::min(0.35F + 0.65F * lit / (level + 0.05F), 1.1F) / (0.8F * level + 0.16F),
          instance.sky / 1.3F};
}

/// Where a wood has been thinned, the trees that are left widen, and sink until only their crowns show.
/// `thinning` is the distance at which that is half done.
glm::vec4 impostor_shape(const ScatterInstance& instance, float distance, float thinning, float mesh_share) {
  const float thinned = is_tree(instance.species()) ? instance.wood * distance / (distance + thinning) : 0;
  return {std::copysign(instance.width * (1 + 0.75F * thinned * thinned), instance.heading.x), instance.model,
          mesh_share, std::clamp(0.9F * thinned - 0.1F, 0.0F, 0.33F)};
}

/// For each species, the distance in its heights within which it has a mesh.
std::array<float, kSpecies> mesh_distances(const ScatterDetail& detail, const Pipeline& pipeline) {
  const auto focal =
      static_cast<float>(focal_pixels(pipeline) / std::max(pipeline.viewport.height / 1000.0, 1.0));
  std::array<float, kSpecies> distances{};
  distances.fill(focal / detail.tree_pixels);
  distances[static_cast<std::size_t>(Species::kBush)] = focal / detail.shrub_pixels;
  distances[static_cast<std::size_t>(Species::kBoulder)] = focal / detail.boulder_pixels;
  distances[static_cast<std::size_t>(Species::kGrass)] = 0;
  return distances;
}

}  // namespace

PreparedScatter ScatterPreparer::prepare(const Scenery& scenery, const RenderView& view,
                                         const LightMap& light, const Voids* voids, int revision,
                                         bool are_triangles_dear) {
  constexpr float kTakenOver = 0.68F;  // The share of its mesh distance at which the impostor is gone.
  const Source source{scenery.surface, revision, cover_rules(scenery, light), scenery.route.line};
  if (std::exchange(source_, source) != source) {
    static int latest_revision = 0;
    scatter_ = std::make_shared<Scatter>(
        Scatter{ScatterField({scenery.surface, light, source.cover, voids, source.route}),
                ShadowPainter(light.sun), ++latest_revision});
  }
  const ScatterDetail detail = scatter_detail(scenery.is_high_quality(), are_triangles_dear, view.speed);
  std::vector<VisibleInstance> visible =
      find_visible(scatter_->field, view.pipeline(), detail.reach, !view.camera.near_cuts_ground);
  // What is drawn in strict order hides more of what comes after it.
  if (are_triangles_dear) std::ranges::stable_sort(visible, {}, &VisibleInstance::distance);
  const std::array<TintRange, kSpecies> tints = tint_ranges(palette_of(scenery.look.biome));
  const std::array<float, kSpecies> mesh_distance = mesh_distances(detail, view.pipeline());
  const auto thinning = static_cast<float>(detail.reach.draw_distance(ScatterLayer::kTrees, view.pipeline()));
  const glm::vec3 sun = light.sun;

  ScatterBatcher batcher(are_triangles_dear, scenery.is_high_quality());
  const auto focal = static_cast<float>(focal_pixels(view.pipeline()));
  for (const VisibleInstance& seen : visible) {
    const ScatterInstance& instance = *seen.instance;
    const auto species = static_cast<std::size_t>(instance.species());
    const glm::vec4 foot(seen.offset, instance.height * seen.growth);
    const glm::vec4 tint(tint_of(instance, tints[species]), instance.altitude);
    const float mesh_share =
        std::clamp((mesh_distance[species] * foot.w / seen.distance - 1) / (1 / kTakenOver - 1), 0.0F, 1.0F);
    if (mesh_share > 0) {
      batcher.add_mesh(instance.model, {foot,
                                        {instance.width * instance.heading, mesh_share, 1},
                                        tint,
                                        {instance.sun, instance.sky, instance.gradient},
                                        instance.wood});
    }
    if (mesh_share < 1) {
      const ImpostorAttributes impostor{foot,
                                        impostor_shape(instance, seen.distance, thinning, mesh_share),
                                        tint,
                                        {exposure_of(instance, sun), instance.wood, 0}};
      batcher.add_impostor(impostor, foot.w * focal / seen.distance);
    }
  }
  return {scatter_, std::move(batcher).finish()};
}

}  // namespace vantage
