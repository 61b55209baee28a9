#include "terrain/scatter/visible_instances.h"

#include <bit>

#include "terrain/scatter/viewshed.h"
#include "viewing/trace.h"

namespace vantage {
namespace {

/// A level is drawn until an instance of this size is so many pixels high.
struct LayerDrawDistance {
  ScatterLayer layer = ScatterLayer::kTrees;
  double size = 1;  ///< Metres.
  double tallest = 1;
  double fast_pixels = 1, high_pixels = 1;  ///< For level 0. Each later level goes on to half of that.
  int fast_levels = 1, high_levels = 1;
};
constexpr std::array<LayerDrawDistance, 3> kDrawDistances{{{ScatterLayer::kTrees, 16, 24, 52, 17, 3, 3},
                                                           {ScatterLayer::kUndergrowth, 1.3, 4, 14, 7, 2, 3},
                                                           {ScatterLayer::kGrass, 0.37, 0.6, 15, 9, 1, 3}}};
constexpr double kLargestDrawDistanceScale = 1.3;  // Of ScatterInstance::draw_distance_scale.

/// The four sides of the view volume, as planes that give metres.
class FrustumSides {
 public:
  explicit FrustumSides(const Pipeline& pipeline) {
    for (std::size_t each = 0; each < planes_.size(); ++each) {
      planes_[each] = clip_planes(false)[each] * pipeline.clip_from_world();
      planes_[each] /= glm::length(Vec3(planes_[each]));
    }
  }
  /// How far a point is inside the nearest side. It is negative outside.
  [[nodiscard]] double margin_of(const Vec3& point) const {
    const auto inside = [&](std::size_t side) { return glm::dot(planes_[side], Vec4(point, 1)); };
    return std::min(std::min(inside(0), inside(1)), std::min(inside(2), inside(3)));
  }

 private:
  std::array<Vec4, 4> planes_;
};

/// A small picture still shows what is near, and a long lens does not ask for a whole country's trees.
constexpr Interval kFocalPixels{400, 1200};

double draw_distance_of(const LayerDrawDistance& layer, int level, double focal_pixels,
                        bool is_high_quality) {
  return layer.size * kFocalPixels.clamp(focal_pixels) /
         (is_high_quality ? layer.high_pixels : layer.fast_pixels) * (1 << level);
}

/// With a margin, since an instance is wide, and its shadow long.
float well_above(const ScatterInstance& instance) { return 1.4F * instance.height; }

void place_instances(ScatterCuller::KeptTile& kept, std::vector<ScatterInstance> instances) {
  std::ranges::stable_sort(instances, std::greater(), &ScatterInstance::draw_distance_scale);
  kept.top = -kInfinity;
  for (const ScatterInstance& instance : instances)
    kept.top = std::max(kept.top, instance.foot.y + well_above(instance));
  kept.largest_scale = instances.empty() ? 0 : instances.front().draw_distance_scale;
  kept.instances = std::move(instances);
}

struct TileInView {
  std::span<const ScatterInstance> instances;
  glm::vec3 top;  ///< Over its centre, counted from the eye.
  float side;
  float distance;
  float draw_distance;
  float least_scale;  ///< An instance with no larger draw_distance_scale is too far away.
  bool is_wholly_in_view;
};

/// Adds the tiles of a level that may have an instance in view, or the shadow of one.
void add_tiles_in_view(const ScatterGround& ground, const LayerDrawDistance& layer, int level,
                       double draw_distance, const Vec3& eye, const FrustumSides& sides,
                       Grid<ScatterCuller::KeptTile>& kept_tiles, std::vector<TileInView>& in_view) {
  const Surface& surface = ground.surface;
  const double reach = kLargestDrawDistanceScale * draw_distance;
  if (surface.bounds().distance_to(eye) > reach) return;
  ScatterTile tile{layer.layer, level};
  const double side = tile.side();
  const double radius = 1.1 * side;  // Enough for any slope that instances stand on.
  const int across = static_cast<int>(std::bit_ceil(static_cast<unsigned>(2 * reach / side) + 2));
  if (kept_tiles.width() < across) kept_tiles = Grid<ScatterCuller::KeptTile>(Int2(across));
  const int wrap = kept_tiles.width() - 1;

  const Int2 first = glm::floor(surface.clamp(on_map(eye) - reach) / side);
  const Int2 last = glm::floor(surface.clamp(on_map(eye) + reach) / side);
  for (tile.row = first.y; tile.row <= last.y; ++tile.row) {
    for (tile.col = first.x; tile.col <= last.x; ++tile.col) {
      ScatterCuller::KeptTile& kept = kept_tiles(tile.col & wrap, tile.row & wrap);
      if (kept.tile != tile) {
        const Vec2 middle = (Vec2(tile.col, tile.row) + 0.5) * side;
        kept = {tile, at_height(middle, surface.height_at(middle))};
      }
      const double margin = sides.margin_of(kept.centre);
      if (margin <= -radius - 3 * layer.tallest) continue;
      const double distance = glm::distance(kept.centre, eye);
      if (distance >= reach + radius) continue;
      if (!kept.instances) place_instances(kept, instances_in(tile, ground));
      const Vec2 gap = glm::max(glm::abs(on_map(kept.centre - eye)) - side / 2, 0.0);
      const double least_scale = glm::length(at_height(gap, std::max(eye.y - kept.top, 0.0))) / draw_distance;
      if (kept.largest_scale <= least_scale) continue;
      in_view.push_back({*kept.instances, at_height(on_map(kept.centre), kept.top) - eye,
                         static_cast<float>(side), static_cast<float>(distance),
                         static_cast<float>(draw_distance), static_cast<float>(least_scale),
                         margin > radius});
    }
  }
}

/// Adds those of a tile's instances that are in sight.
void add_instances_in_sight(const TileInView& tile, const Vec3& eye, float pixels_per_radian,
                            const FrustumSides& sides, std::optional<Viewshed>& hills,
                            std::vector<VisibleInstance>& seen) {
  const glm::vec2 centre(tile.top.x, tile.top.z);
  const float radius = 0.71F * tile.side;
  const Viewshed::Shelter shelter = hills ? hills->shelter_of(centre, radius) : Viewshed::Shelter{};
  const float pixels_to_spare = 3 / pixels_per_radian;  // As a slope. The mesh may be lower than the surface.
  const float steepest = tile.top.y / (glm::length(centre) + (tile.top.y > 0 ? -radius : radius));
  if (steepest + pixels_to_spare < shelter.least) return;

  for (const ScatterInstance& instance : tile.instances) {
    if (instance.draw_distance_scale <= tile.least_scale) break;
    const glm::vec3 offset = instance.foot - eye;
    const float distance = glm::length(offset);
    const float draw_distance = instance.draw_distance_scale * tile.draw_distance;
    if (distance >= draw_distance) continue;
    // A shadow may fall into view from outside it.
    const bool is_tuft = instance.kind == ScatterKind::kTuft;
    if (!tile.is_wholly_in_view && sides.margin_of(instance.foot) <= -(is_tuft ? 1.5 : 3) * instance.height)
      continue;
    if (hills && !is_tuft &&
        hills->hides(offset + glm::vec3(0, well_above(instance) + pixels_to_spare * distance, 0), shelter))
      continue;
    seen.push_back({&instance, distance, 1 - glm::smoothstep(0.62F, 1.0F, distance / draw_distance),
                    instance.height * pixels_per_radian / std::max(distance, 0.1F)});
  }
}

}  // namespace

std::vector<VisibleInstance> ScatterCuller::find(const ScatterGround& ground, const Pipeline& pipeline,
                                                 bool is_high_quality, bool hills_hide) {
  const Vec3& eye = pipeline.camera.origin;
  const FrustumSides sides(pipeline);
  const double pixels_per_radian = pipeline.clip_from_eye[1][1] * pipeline.viewport.height / 2;
  std::vector<TileInView> tiles;
  for (const LayerDrawDistance& layer : kDrawDistances) {
    for (int level = 0; level < (is_high_quality ? layer.high_levels : layer.fast_levels); ++level) {
      add_tiles_in_view(ground, layer, level,
                        draw_distance_of(layer, level, pixels_per_radian, is_high_quality), eye, sides,
                        levels_[static_cast<std::size_t>(layer.layer)][level], tiles);
    }
  }
  std::ranges::stable_sort(tiles, {}, &TileInView::distance);

  std::optional<Viewshed> hills;
  if (hills_hide && !tiles.empty()) hills.emplace(ground.surface, eye, tiles.back().distance);
  std::vector<VisibleInstance> seen;
  for (const TileInView& tile : tiles)
    add_instances_in_sight(tile, eye, static_cast<float>(pixels_per_radian), sides, hills, seen);
  return seen;
}

}  // namespace vantage
