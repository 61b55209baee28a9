// From a lens and a camera to the matrices of one frame.
#pragma once

#include "scene/scene.h"
#include "viewing/projections.h"

namespace vantage {

struct View {
  Int2 image_size{1};
  ViewVolume volume;
  Pipeline pipeline;  ///< What the renderer uploads, and so what the panels show.
  bool near_cuts_ground = false;

  bool operator==(const View&) const = default;
};

/// Where the lens leaves near or far open, they are fitted so as to clip nothing.
View make_view(const Lens& lens, const CameraState& camera, const CameraRules& rules, const Surface& surface,
               Int2 image_size);

/// The first ground or water seen at a window position, inside the viewport and the view volume.
std::optional<Vec3> pick_floor(const Pipeline& pipeline, const Surface& surface, const Vec2& window);

}  // namespace vantage
