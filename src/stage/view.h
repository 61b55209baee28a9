// From a lens and a camera to the matrices of one frame.
#pragma once

#include "scene/scene.h"
#include "viewing/projections.h"
#include "viewing/trace.h"
#include "viewing/wide_angle.h"

namespace vantage {

struct View {
  Int2 image_size{1};
  Projection projection = Projection::kPerspective;
  DepthFormat depth_format = DepthFormat::k24;
  ViewVolume volume;
  Pipeline pipeline;  ///< The renderer and the panels both take their matrices from it.
  /// If set, the volume and the projection matrix are those of each face of the cube.
  std::optional<WideAngle> wide_angle;
  bool near_cuts_ground = false;
  bool far_cuts_map = false;

  /// The pipeline that draws a face of a wide-angle view's cube, `side` pixels wide.
  [[nodiscard]] Pipeline face_pipeline(int face, int side) const;
  /// The line of sight through a window position, from the near plane at 0 to the far plane at 1.
  [[nodiscard]] Ray sight_through(const Vec2& window) const;
  /// In a wide-angle view, the clip coordinates and the depth are those on the cube's face.
  [[nodiscard]] Trace trace(const Vec3& world) const;

  bool operator==(const View&) const = default;
};

/// `area` is the viewport unless the lens has one. Where the lens leaves near or far open, they are
/// fitted so as to clip nothing. Stage::view adds the warp of a content-preserving projection.
View make_view(Lens lens, const CameraState& camera, const CameraRules& rules, const Surface& surface,
               Int2 image_size, const Viewport& area);

/// Its slide is 0 unless the projection is an oblique one.
Slant slant_of(Projection projection);

enum class PickTarget { kGround, kGroundOrWater };
/// The first such point seen at a window position, inside the viewport and the view volume.
std::optional<Vec3> pick(const View& view, const Surface& surface, const Vec2& window, PickTarget target);

}  // namespace vantage
