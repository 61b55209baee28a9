#include "render/shot.h"

#include "scene/props.h"

namespace vantage {

Shot make_shot(const Stage& stage, Int2 image_size) {
  constexpr double kLowestSnow = 1500;
  const Map& map = *stage.map;
  const Surface surface = stage.surface();
  PictureSettings picture = stage.scene.picture;
  if (picture.quality == Quality::kAuto) picture.quality = Quality::kHigh;
  const View view = stage.view(image_size);
  return {
      .surface = surface,
      .view = view,
      .picture = picture,
      .look = stage.scene.look,
      .props = make_props(stage.scene.teaching, view.pipeline.camera),
      .shows_camera = stage.scene.teaching.layout != Layout::kObserver,
      .observer = make_observer(stage, view),
      .is_on_ground = stage.is_driving(),
      .is_lowland = map.heights && surface.bounds().high.y / stage.scene.terrain.exaggeration < kLowestSnow};
}

}  // namespace vantage
