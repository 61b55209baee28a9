#pragma once

#include "scene/map.h"
#include "scene/view.h"

namespace vantage {

/// A scene in play: its map is read and its camera may have moved on from where the scene starts it.
struct Stage {
  Scene scene;
  std::shared_ptr<const Map> map;
  CameraState camera;

  [[nodiscard]] Surface surface() const { return surface_of(*map, scene.terrain); }
  [[nodiscard]] CameraRules rules() const;
  [[nodiscard]] View view(Int2 image_size) const {
    return make_view(scene.lens, camera, rules(), surface(), image_size);
  }

  /// Puts the camera where the scene starts it.
  void reset_camera();
  void set_mode(CameraMode mode) { camera = switch_mode(camera, mode, surface(), rules()); }
  /// Changes the map's scale or water, and keeps the camera over the same spot of it.
  void set_terrain(const TerrainSettings& terrain);

  bool operator==(const Stage&) const = default;
};

/// Throws InvalidSetting if the scene starts its camera off the map.
Stage make_stage(const Scene& scene, std::shared_ptr<const Map> map);

}  // namespace vantage
