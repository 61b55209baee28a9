// All that the renderer is told: one landscape, and a list of plain views of it. The observer, the chase view
// and the pictures of a user's matrix are each just another view. teaching/shot.h makes the list.
#pragma once

#include "stage/shapes.h"
#include "terrain/ground_line.h"
#include "terrain/mesh/mesh_plan.h"

namespace vantage {

enum class CutPlane { kNear, kFar };

/// The same in every view that draws the plane.
inline Vec3 colour_of(CutPlane plane) {
  return plane == CutPlane::kNear ? Vec3(0.55, 0.85, 1) : Vec3(1, 0.86, 0.4);
}

inline const Vec3 kRouteColour{1, 0.33, 0.1};

struct ShownRoute {
  std::shared_ptr<const GroundLine> line;  ///< Null if there is none.
  std::optional<double> marker;            ///< How far along it. The line is then drawn only that far.

  bool operator==(const ShownRoute&) const = default;
};

/// What every view of a picture shows.
struct Scenery {
  Surface surface;
  PictureSettings picture;  ///< Its quality is fast or high, never auto.
  Look look;
  double lowest_snow = 0;  ///< As a share of the way from the lowest land to the summit.

  ShownRoute route;

  [[nodiscard]] bool is_high_quality() const { return picture.quality == Quality::kHigh; }
};

/// One more matrix after a camera's projection, which shows its view volume from outside.
struct Warp {
  Mat4 observer_from_clip{1};
  Pipeline observer;  ///< Its viewport and depth range take the place of the camera's.
};

/// Ground outside some view volume is drawn in grey.
struct Greying {
  Mat4 clip_from_world{1};
  bool reversed_z = false;
  double opacity = 1;    ///< Of that ground.
  double darkest = 0.1;  ///< Of its greys, on screen.
};

struct RenderView {
  /// Its viewport is in the pixels really drawn. What its near and far planes cut is hatched.
  View camera;
  std::optional<Warp> warp;
  /// A user's own matrix, from the world to clip space. It places the vertices, and the camera is its
  /// stand-in. The sky is then drawn only if some ground was.
  std::optional<Mat4> user_matrix;

  std::optional<Vec3> backdrop;  ///< The viewport is filled with it first.
  bool keeps_depth = false;      ///< It adds to the view before it.

  std::optional<LodRules> ground;       ///< Empty if it shows none.
  std::optional<MeshPlan> frozen_mesh;  ///< Takes the place of the mesh that those rules would choose.
  std::optional<double> wall_base;      ///< The y that the map's sides go down to, if they are drawn.
  std::optional<Greying> greying;
  double speed = 0;          ///< Of the eye, in metres a second. Ground that rushes by needs less detail.
  bool is_fleeting = false;  ///< It is seen for one frame, and not saved. A film would compress grain badly.
  bool has_haze = true;
  bool has_sky = false;
  bool has_scatter = false;
  bool has_route = false;
  bool has_distant_land = false;         ///< Round the map, in place of its sides.
  std::vector<Shapes::Quad> rover;       ///< Unlike a prop, it is lit as the land is, and casts a shadow.
  std::optional<Vec3> kept_in_sight;     ///< Foliage that would hide this point shrinks away.
  std::optional<CutPlane> marked_plane;  ///< Its cut is drawn in colour.

  Shapes shapes;
  double pixel_scale = 1;  ///< Pixels really drawn, to a pixel of a line or a mark.

  [[nodiscard]] const Pipeline& pipeline() const { return camera.pipeline; }
  [[nodiscard]] const Vec3& eye() const { return camera.pipeline.camera.origin; }
};

/// The picture that the views are drawn in.
struct ImageFormat {
  Int2 size{1};
  Int2 used{1};  ///< The part at the bottom left that is really drawn. It is stretched to the whole.
  DepthFormat depth_format = DepthFormat::k24;
  std::optional<Vec3> backdrop;  ///< For what no view covers.
};

struct DrawList {
  Scenery scenery;
  ImageFormat image;
  std::vector<RenderView> views;  ///< In the order that they are drawn.
};

/// What came of drawing one.
struct DrawCounts {
  std::int64_t triangles = 0;
  int pages_shaded = 0;  ///< Those that were not in the cache.
  /// For each view that has a user's matrix: no ground reached a pixel.
  std::vector<bool> are_compared_empty;
};

}  // namespace vantage
