#include "teaching/shot.h"

#include "stage/climate.h"
#include "stage/map_places.h"
#include "teaching/props.h"

namespace vantage {
namespace {

/// On a map that gives real heights, snow lies no lower than about where it lasts the summer.
double lowest_snow(const Stage& stage) {
  constexpr double kUsualLatitude = 45;
  const Map& map = *stage.map;
  if (!map.heights || stage.scene.look.biome != Biome::kAuto) return 0;
  const Surface surface = stage.surface();
  const double latitude = std::abs(place_at(map, surface.sample_at({})).value_or(Vec2(kUsualLatitude)).y);
  // A cell that is hundreds of metres wide has peaks in it well above its own height.
  const double lost_peaks = std::clamp(surface.cell_length() - 100, 0.0, 1000.0);
  const double y = std::clamp(2500 - 100 * (latitude - kUsualLatitude) - lost_peaks, 300.0, 4800.0) *
                   stage.scene.terrain.exaggeration;
  return surface.land().share_at(y);
}

}  // namespace

Shot make_shot(const Stage& stage, Int2 image_size, const Room& room) {
  const Surface surface = stage.surface();
  PictureSettings picture = stage.scene.picture;
  if (picture.quality == Quality::kAuto) picture.quality = Quality::kHigh;
  Look look = stage.scene.look;
  if (look.biome == Biome::kAuto) look.biome = suitable_biome(*stage.map, stage.scene.terrain);
  const View view = stage.view(image_size, room);
  if (const std::optional<Comparison> comparison = make_comparison(stage, view, room)) {
    return {.surface = surface,
            .view = view,
            .camera_limits = view.pipeline.viewport,
            .picture = picture,
            .look = look,
            .shows_camera = false,
            .observer = comparison->observer,
            .comparison = comparison,
            .lowest_snow = lowest_snow(stage)};
  }
  const Figure figure = make_figure(stage, view);
  Shapes props = make_props(stage.scene.teaching, view.pipeline.camera);
  props.add_all(figure.in_camera);
  return {.surface = surface,
          .view = view,
          .camera_limits =
              areas_of(room ? stage.scene.teaching.layout : Layout::kCamera, image_size, room).camera,
          .picture = picture,
          .look = look,
          .props = std::move(props),
          .shows_camera = stage.scene.teaching.layout != Layout::kObserver,
          .observer = make_observer(stage, view, room, figure),
          .chase = make_chase_view(stage, view),
          .is_on_ground = stage.is_driving(),
          .is_orbiting = stage.camera.mode == CameraMode::kOrbit,
          .speed = glm::length(stage.camera.velocity),
          .lowest_snow = lowest_snow(stage),
          .route = {stage.route(), stage.route_marker}};
}

}  // namespace vantage
