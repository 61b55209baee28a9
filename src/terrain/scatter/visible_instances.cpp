#include "terrain/scatter/visible_instances.h"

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
  [[nodiscard]] bool intersects_sphere(const Vec3& centre, double radius) const {
    return std::ranges::all_of(planes_,
                               [&](const Vec4& plane) { return glm::dot(plane, Vec4(centre, 1)) > -radius; });
  }

 private:
  std::array<Vec4, 4> planes_;
};

/// The tiles of a level that may have an instance in view, or the shadow of one.
std::vector<ScatterTile> tiles_within(ScatterTile tile, double draw_distance, double tallest,
                                      const Surface& surface, const Vec3& eye, const FrustumSides& sides) {
  const double side = tile.side();
  const Int2 first = glm::floor(surface.clamp(on_map(eye) - draw_distance) / side);
  const Int2 last = glm::floor(surface.clamp(on_map(eye) + draw_distance) / side);
  std::vector<ScatterTile> tiles;
  if (surface.bounds().distance_to(eye) > draw_distance) return tiles;
  for (tile.row = first.y; tile.row <= last.y; ++tile.row) {
    for (tile.col = first.x; tile.col <= last.x; ++tile.col) {
      const Vec2 middle = (Vec2(tile.col, tile.row) + 0.5) * side;
      const Vec3 centre = at_height(middle, surface.height_at(middle));
      const double radius = 1.1 * side;  // Enough for any slope that instances stand on.
      if (glm::distance(centre, eye) < draw_distance + radius &&
          sides.intersects_sphere(centre, radius + 3 * tallest))
        tiles.push_back(tile);
    }
  }
  return tiles;
}

/// True only if a hill stands well above the line of sight to `top`. A few places along it find most hills.
bool is_behind_hill(const Surface& surface, const Vec3& eye, const Vec3& top) {
  return std::ranges::any_of(std::array{0.8, 0.6, 0.42, 0.27, 0.15, 0.07}, [&](double share) {
    const Vec3 point = glm::mix(eye, top, share);
    return surface.contains(on_map(point)) && surface.height_at(on_map(point)) > point.y;
  });
}

}  // namespace

std::vector<VisibleInstance> ScatterCuller::find(const ScatterGround& ground, const Pipeline& pipeline,
                                                 bool is_high_quality, bool hills_hide) {
  constexpr std::size_t kMostTiles = 4000;
  if (tiles_.size() > kMostTiles) forget();
  const Vec3& eye = pipeline.camera.origin;
  const FrustumSides sides(pipeline);
  const double pixels_per_radian = pipeline.clip_from_eye[1][1] * pipeline.viewport.height / 2;
  // A small picture still shows what is near, and a long lens does not ask for a whole country's trees.
  const double focal_pixels = std::clamp(pixels_per_radian, 400.0, 1200.0);

  std::vector<VisibleInstance> seen;
  for (const LayerDrawDistance& layer : kDrawDistances) {
    for (int level = 0; level < (is_high_quality ? layer.high_levels : layer.fast_levels); ++level) {
      const double draw_distance = layer.size * focal_pixels /
                                   (is_high_quality ? layer.high_pixels : layer.fast_pixels) * (1 << level);
      for (const ScatterTile& tile :
           tiles_within({layer.layer, level}, kLargestDrawDistanceScale * draw_distance, layer.tallest,
                        ground.surface, eye, sides)) {
        const auto [place, is_new] = tiles_.try_emplace(tile);
        if (is_new) place->second = instances_in(tile, ground);
        for (const ScatterInstance& instance : place->second) {
          const double distance = glm::distance(instance.foot, eye);
          const double growth =
              1 - glm::smoothstep(0.62, 1.0, distance / (instance.draw_distance_scale * draw_distance));
          // A shadow may fall into view from outside it.
          if (growth <= 0 ||
              !sides.intersects_sphere(instance.foot,
                                       (instance.kind == ScatterKind::kTuft ? 1.5 : 3) * instance.height))
            continue;
          const double above_all_of_it = 1.4 * instance.height + 3 * distance / pixels_per_radian;
          if (instance.kind != ScatterKind::kTuft && hills_hide &&
              is_behind_hill(ground.surface, eye, instance.foot + above_all_of_it * kWorldUp))
            continue;
          seen.push_back({&instance, static_cast<float>(distance), static_cast<float>(growth),
                          static_cast<float>(instance.height * pixels_per_radian / std::max(distance, 0.1))});
        }
      }
    }
  }
  std::ranges::stable_sort(seen, {}, &VisibleInstance::distance);
  return seen;
}

}  // namespace vantage
