#include "terrain/scatter/visible_instances.h"

#include "terrain/scatter/frustum_sides.h"
#include "terrain/scatter/viewshed.h"

namespace vantage {
namespace {

constexpr double kLargestDrawDistanceScale = 1.3;  // Of ScatterInstance::draw_distance_scale.

struct TileInView {
  ScatterField::KeptTile* kept;
  float side;
  float distance;
  float draw_distance;
  bool is_wholly_in_view;
};

/// Adds the tiles of a level that may have an instance in view.
void add_tiles_in_view(ScatterField& field, ScatterLayer layer, int level, double draw_distance,
                       const Vec3& eye, const FrustumSides& sides, std::vector<TileInView>& in_view) {
  const double furthest = kLargestDrawDistanceScale * draw_distance;
  if (field.ground().surface.bounds().distance_to(eye) > furthest) return;
  const double side = ScatterTile{layer, level}.side();
  const double radius = 1.1 * side;  // Enough for any slope that instances stand on.
  const double tallest = kTallest[static_cast<std::size_t>(layer)];
  field.for_each_tile(layer, level, on_map(eye) - furthest, on_map(eye) + furthest,
                      [&](ScatterField::KeptTile& kept) {
                        const double margin = sides.margin_of(kept.centre);
                        if (margin <= -radius - 2 * tallest) return;
                        const double distance = glm::distance(kept.centre, eye);
                        if (distance >= furthest + radius) return;
                        in_view.push_back({&kept, static_cast<float>(side), static_cast<float>(distance),
                                           static_cast<float>(draw_distance), margin > radius});
                      });
}

/// Adds those of a tile's instances that are in sight.
void add_instances_in_sight(const TileInView& tile, const Vec3& eye, float pixels_per_radian,
                            const FrustumSides& sides, std::optional<Viewshed>& hills,
                            std::vector<VisibleInstance>& seen) {
  const ScatterField::Instances& instances = *tile.kept->instances;
  if (instances.list.empty()) return;
  const glm::vec2 centre = on_map(tile.kept->centre - eye);
  const auto top = static_cast<float>(instances.top - eye.y);
  const glm::vec2 gap = glm::max(glm::abs(centre) - tile.side / 2, 0.0F);
  // An instance with no larger draw_distance_scale is too far away.
  const float least_scale = glm::length(glm::vec3(gap, std::min(top, 0.0F))) / tile.draw_distance;
  if (instances.list.front().draw_distance_scale <= least_scale) return;

  const float radius = 0.71F * tile.side;
  const Viewshed::Shelter shelter = hills ? hills->shelter_of(centre, radius) : Viewshed::Shelter{};
  const float pixels_to_spare = 3 / pixels_per_radian;  // As a slope. The mesh may be lower than the surface.
  const float steepest = top / (glm::length(centre) + (top > 0 ? -radius : radius));
  if (steepest + pixels_to_spare < shelter.least) return;

  for (const ScatterInstance& instance : instances.list) {
    if (instance.draw_distance_scale <= least_scale) break;
    const glm::vec3 offset = instance.foot - eye;
    const float distance = glm::length(offset);
    const float draw_distance = instance.draw_distance_scale * tile.draw_distance;
    if (distance >= draw_distance) continue;
    const double reach = (is_tree(instance.species()) ? 1.3 : 2.5) * instance.height;
    if (!tile.is_wholly_in_view && sides.margin_of(instance.foot) <= -reach) continue;
    if (hills && instance.species() != Species::kGrass &&
        hills->hides(offset + glm::vec3(0, well_above(instance) + pixels_to_spare * distance, 0), shelter))
      continue;
    const float late = glm::smoothstep(0.62F, 1.0F, distance / draw_distance);
    seen.push_back({&instance, offset, distance, 1 - late * late});
  }
}

}  // namespace

double ScatterReach::draw_distance(ScatterLayer layer, const Pipeline& pipeline) const {
  constexpr std::array kUsualHeights{16.0, 1.3, 0.37};
  // A small picture still shows what is near, and a long lens does not ask for a whole country's trees.
  constexpr Interval kFocalPixels{400, 1000};
  const auto index = static_cast<std::size_t>(layer);
  return kUsualHeights[index] * kFocalPixels.clamp(focal_pixels(pipeline)) / pixels[index];
}

std::vector<VisibleInstance> find_visible(ScatterField& field, const Pipeline& pipeline,
                                          const ScatterReach& reach, bool hills_hide) {
  const Vec3& eye = pipeline.camera.origin;
  const FrustumSides sides(pipeline);
  std::vector<TileInView> tiles;
  for (int index = 0; index < kScatterLayers; ++index) {
    const auto layer = static_cast<ScatterLayer>(index);
    for (int level = 0; level < reach.levels[index]; ++level)
      add_tiles_in_view(field, layer, level, reach.draw_distance(layer, pipeline) * (1 << level), eye, sides,
                        tiles);
  }
  std::ranges::stable_sort(tiles, {}, &TileInView::distance);

  std::vector<ScatterField::KeptTile*> unplaced;
  for (const TileInView& tile : tiles) {
    if (!tile.kept->instances) unplaced.push_back(tile.kept);
  }
  parallel_for(static_cast<int>(unplaced.size()), [&](int begin, int end) {
    for (int each = begin; each < end; ++each) field.place(*unplaced[each]);
  });

  std::optional<Viewshed> hills;
  if (hills_hide && !tiles.empty()) hills.emplace(field.ground().surface, eye, tiles.back().distance);
  std::vector<VisibleInstance> seen;
  for (const TileInView& tile : tiles)
    add_instances_in_sight(tile, eye, static_cast<float>(focal_pixels(pipeline)), sides, hills, seen);
  return seen;
}

}  // namespace vantage
