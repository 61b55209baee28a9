#include "teaching/yours/placement.h"

#include "scene/ranges.h"

namespace vantage {
namespace {

/// Seen by Vantage's own camera, so only the scale is open. The far plane should reach across the map, but
/// not at the price of a near plane that cuts the ground.
double metres_for_lens(const ProjectionFacts& lens, const Stage& stage, const View& view) {
  const double n = lens.n.value().value, f = lens.f.value().value;
  if (std::isfinite(f) && f >= view.volume.f / 2) return 1;
  if (lens.kind == MatrixKind::kOrthographic || lens.kind == MatrixKind::kOblique)
    return stage.surface().extent() / 4 /
           std::abs(lens.bounds.value()[3].value - lens.bounds.value()[2].value);
  const double clear = std::max(view.volume.n, stage.is_driving() ? stage.rules().eye_height : 0);
  return std::max(std::min(view.volume.f / std::min(f, 1e4 * n), clear / n), 1.0);
}

bool is_on_map_already(const Frame& camera, const Stage& stage) {
  const Surface surface = stage.surface();
  const double small = surface.extent() / 200;
  if (glm::distance(camera.origin, stage.camera.frame.origin) < small / 100) return true;
  const Vec2 position = on_map(camera.origin);
  // A file's own scale is as real as one that the user gave, unless the camera is plainly a first program's.
  const bool is_real = !stage.scene.terrain.source.is_builtin() && stage.map->cell_size && stage.map->heights;
  return glm::length(camera.origin) > small && glm::length(camera.origin) < 100 * surface.extent() &&
         (is_real || !surface.contains(position) || camera.origin.y > surface.height_at(position));
}

/// The map lies where the gaze passes the origin, since that is where a first program puts its model.
YourWorld world_before(const Frame& camera, const std::optional<ProjectionFacts>& lens,
                       const Surface& surface) {
  double distance = -glm::dot(camera.origin, camera.forward());
  if (distance <= glm::length(camera.origin) / 2) distance = 5;
  double width = 1.2 * distance;
  if (lens) {
    const double n = lens->n.value().value, f = lens->f.value().value;
    if (distance < 2 * n || distance > 0.7 * f) distance = std::min((n + f) / 2, 10 * std::abs(n) + 1);
    const bool is_parallel = lens->kind == MatrixKind::kOrthographic || lens->kind == MatrixKind::kOblique;
    width = is_parallel ? std::abs(lens->bounds.value()[1].value - lens->bounds.value()[0].value)
                        : 1.2 * distance;
  }
  Vec3 middle = camera.origin + distance * camera.forward();
  middle.y = std::min(middle.y, camera.origin.y - width / 6);  // A level gaze would see the map edge on.
  const double metres = two_digits_above(ranges::kYourUnit.valid.clamp(surface.extent() / width));
  return {at_height({0, 0}, surface.water().value_or(surface.bounds().low.y)) - metres * middle, metres};
}

YourWorld world_for(const MendedPair& mended, const Stage& stage, const View& view) {
  const TerrainSettings& terrain = stage.scene.terrain;
  if (!terrain.source.is_builtin() && (terrain.cell_size || terrain.height_range)) return {};
  if (!mended.view) {
    const double metres = mended.lens ? metres_for_lens(*mended.lens, stage, view) : 1;
    return {Vec3(0), round_number_below(ranges::kYourUnit.valid.clamp(metres))};
  }
  Frame camera = frame_of(glm::inverse(*mended.view));
  camera.w = glm::normalize(camera.w);
  return is_on_map_already(camera, stage) ? YourWorld{} : world_before(camera, mended.lens, stage.surface());
}

bool is_valid(const YourWorld& world) {
  const Interval place = ranges::kCoordinate.valid;
  return place.contains(world.origin.x) && place.contains(world.origin.y) && place.contains(world.origin.z) &&
         ranges::kYourUnit.valid.contains(world.metres);
}

}  // namespace

MatrixPair pair_in(const YourMatrix& yours) { return pair_among(yours.text.search().matrices, yours.aspect); }

YourMatrix settled(YourMatrix yours, const Stage& stage, const View& view) {
  if (yours.world && yours.aspect) return yours;
  const MatrixPair pair = pair_in(yours);
  const MendedPair mended = mend(pair);
  if (!yours.world) {
    const YourWorld world = world_for(mended, stage, view);
    yours.world = is_valid(world) ? world : YourWorld{};
  }
  if (!yours.aspect) {
    const double aspect =
        mended.projection ? std::abs((*mended.projection)[1][1] / (*mended.projection)[0][0]) : 0;
    const double wanted = pair.window_aspect.value_or(aspect);
    yours.aspect = wanted > 0 ? ranges::kYourAspect.valid.clamp(wanted) : 16.0 / 9;
  }
  return yours;
}

}  // namespace vantage
