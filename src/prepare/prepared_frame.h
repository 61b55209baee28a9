// A frame is made in two steps. This is the first: it decides all that will be drawn, and makes no OpenGL
// call, so it can be tested alone. Renderer::submit is the second.
#pragma once

#include "prepare/prepared_ground.h"
#include "prepare/prepared_route.h"
#include "prepare/prepared_rover.h"
#include "prepare/prepared_scatter.h"

namespace vantage {

/// The ground once more, through the slice of space that a plane has cut off.
struct PreparedCut {
  CutPlane plane = CutPlane::kFar;
  RenderView slice;
  PreparedGround ground;
};

struct PreparedView {
  RenderView view;
  std::optional<int> cube_face;  ///< It is drawn there, for the wide-angle view that comes after it.
  std::optional<PreparedGround> ground;
  PreparedScatter scatter;
  std::optional<PreparedRover> rover;
  std::vector<ClipVertex> route;
  std::vector<PreparedCut> cuts;
  std::optional<std::vector<Viewport>> sky_areas;  ///< If set, the ground covers all the rest.
};

struct PreparedFrame {
  Scenery scenery;
  ImageFormat image;
  std::vector<PreparedView> views;
};

/// What preparing must know of the renderer.
struct RendererTraits {
  MeshKind mesh_kind = MeshKind::kPatches;
  /// A user's own vertex shader may put the ground where the CPU does not expect it.
  bool may_move_ground = false;
  /// Any shader of theirs may make holes in it.
  bool may_hole_ground = false;
  int largest_cube = 2048;
  bool is_software = false;  ///< It takes the path for drawing without a GPU.
};

/// What it must know of the map's textures.
struct GroundFacts {
  const LightMap& light;
  int revision = 0;        ///< It changes when the light map does.
  bool is_draped = false;  ///< With a picture, which scatter instances would hide.
  const Voids* voids = nullptr;
};

/// Not in the views where instances would mislead.
bool shows_scatter(const Scenery& scenery, const RenderView& view);

/// It keeps the scatter instances that it has placed, but a frame depends only on the arguments.
class FramePreparer {
 public:
  PreparedFrame prepare(const DrawList& list, const GroundFacts& facts, const RendererTraits& traits);

 private:
  PreparedView prepare_view(const Scenery& scenery, const RenderView& view, const GroundFacts& facts,
                            const RendererTraits& traits);

  ScatterPreparer scatter_;
};

/// The ground that the view asks for. It must ask for some.
PreparedGround prepare_ground(const Scenery& scenery, const RenderView& view, const RendererTraits& traits);

}  // namespace vantage
