#include "render/shot.h"

namespace vantage {

Shot make_shot(const Stage& stage, Int2 image_size) {
  constexpr double kLowestSnow = 1500;
  const Map& map = *stage.map;
  const Surface surface = stage.surface();
  PictureSettings picture = stage.scene.picture;
  if (picture.quality == Quality::kAuto) picture.quality = Quality::kHigh;
  return {
      .surface = surface,
      .view = stage.view(image_size),
      .picture = picture,
      .look = stage.scene.look,
      .is_on_ground = stage.camera.mode == CameraMode::kDrive,
      .is_lowland = map.heights && surface.bounds().high.y / stage.scene.terrain.exaggeration < kLowestSnow};
}

}  // namespace vantage
