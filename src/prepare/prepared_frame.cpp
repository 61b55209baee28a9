#include "prepare/prepared_frame.h"

#include "prepare/cube_faces.h"
#include "prepare/sight_lines.h"

namespace vantage {
namespace {

/// The view whose volume is what the plane removes. It overlaps the camera's a little, against rounding.
RenderView removed_slice(const Surface& surface, const RenderView& view, CutPlane plane) {
  const ViewVolume& volume = view.camera.volume;
  const Box bounds = surface.bounds();
  const double past_map = 1.01 * (bounds.distance_to(view.eye()) + glm::length(bounds.size()));
  const double nearest = view.pipeline().is_parallel() ? std::min(volume.n, 0.0) - past_map : volume.n / 5000;
  RenderView slice{.camera = view.camera, .warp = view.warp};
  slice.camera.pipeline = plane == CutPlane::kNear ? with_planes(view.pipeline(), nearest, 1.002 * volume.n)
                                                   : with_planes(view.pipeline(), 0.98 * volume.f,
                                                                 std::max(past_map, 2 * volume.f));
  if (slice.warp) {  // It is flattened onto the sky's backcloth, where z is the far plane's.
    slice.warp->observer_from_clip *=
        from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, slice.pipeline().far_ndc()}, {0, 0, 0, 1});
  }
  return slice;
}

/// Whether the observer sees the front of the sky's backcloth: its corners then still run anticlockwise.
bool faces_observer(const Warp& warp, double far_ndc) {
  const auto corner = [&](double x, double y) {
    const Vec4 clip = warp.observer_from_clip * Vec4(x, y, far_ndc, 1);
    return Vec3(clip.x, clip.y, clip.w);
  };
  return glm::dot(corner(0, 0), glm::cross(corner(1, 0), corner(0, 1))) > 0;
}

std::vector<PreparedCut> prepare_cuts(const Scenery& scenery, const RenderView& view, MeshKind kind) {
  std::vector<PreparedCut> cuts;
  if (view.warp && !faces_observer(*view.warp, view.pipeline().far_ndc())) return cuts;
  const auto add = [&](CutPlane plane) {
    const RenderView slice = removed_slice(scenery.surface, view, plane);
    cuts.push_back({plane, slice, prepare_ground(scenery, {slice.pipeline(), {.pixel_error = 1}}, kind)});
  };
  if (view.camera.far_cuts_map) add(CutPlane::kFar);
  if (view.camera.near_cuts_ground) add(CutPlane::kNear);
  return cuts;
}

}  // namespace

bool shows_scatter(const Scenery& scenery, const RenderView& view) {
  return view.has_scatter && scenery.look.scatter && scenery.picture.shading == Shading::kNatural &&
         !scenery.picture.wireframe && !view.pipeline().is_parallel() &&
         is_scaled_for_scatter(scenery.surface);
}

PreparedGround prepare_ground(const Scenery& scenery, const RenderView& view, const RendererTraits& traits) {
  MeshPlan plan = view.frozen_mesh.value_or(
      MeshPlan{view.pipeline(), view.ground.value_or(LodRules{}), view.user_matrix});
  if (view.warp || traits.may_move_ground) plan.rules.cull_hidden = false;
  return prepare_ground(scenery, plan, traits.mesh_kind, view.wall_base);
}

PreparedView FramePreparer::prepare_view(const Scenery& scenery, const RenderView& view,
                                         const GroundFacts& facts, const RendererTraits& traits) {
  PreparedView prepared{view};
  if (!view.ground) return prepared;
  prepared.ground = prepare_ground(scenery, view, traits);
  prepared.cuts = prepare_cuts(scenery, view, traits.mesh_kind);
  if (shows_scatter(scenery, view) && !facts.is_draped && !traits.may_move_ground)
    prepared.scatter =
        scatter_.prepare(scenery, view, facts.light, facts.voids, facts.revision, traits.is_software);
  if (!view.rover.empty()) prepared.rover = prepare_rover(scenery.surface, view, facts.light);
  if (view.has_route && scenery.route.line) prepared.route = prepare_route(scenery, view);
  // A GPU rejects the sky's hidden pixels at no cost.
  const bool is_whole = !view.frozen_mesh && !view.camera.far_cuts_map && !view.warp && !view.user_matrix &&
                        !traits.may_hole_ground;
  if (view.has_sky && is_whole && traits.mesh_kind != MeshKind::kPatches)
    prepared.sky_areas = areas_above_ground(scenery.surface, view, prepared.ground->mesh.skyline);
  return prepared;
}

PreparedFrame FramePreparer::prepare(const DrawList& list, const GroundFacts& facts,
                                     const RendererTraits& traits) {
  PreparedFrame frame{list.scenery, list.image};
  for (const RenderView& view : list.views) {
    if (!view.camera.wide_angle) {
      frame.views.push_back(prepare_view(list.scenery, view, facts, traits));
      continue;
    }
    const int side = face_side(*view.camera.wide_angle, view.pipeline().viewport, traits.largest_cube);
    for (const int face : faces_in_view(*view.camera.wide_angle)) {
      frame.views.push_back(prepare_view(list.scenery, view_of_face(view, face, side), facts, traits));
      frame.views.back().cube_face = face;
    }
    frame.views.push_back({{.camera = view.camera}});
  }
  return frame;
}

}  // namespace vantage
