#include "teaching/shot_views.h"

#include "terrain/scatter/placement.h"

namespace vantage {
namespace {

const Vec3 kUnusedColour{0.21, 0.22, 0.24};
const Vec3 kObserverBackdrop{0.13, 0.15, 0.19};

Pipeline scaled(Pipeline pipeline, const Vec2& factor) {
  const Viewport& viewport = pipeline.viewport;
  const Vec2 corner(viewport.x, viewport.y);
  const Int2 low = glm::round(corner * factor);
  const Int2 size = glm::max(Int2(glm::round((corner + viewport.size()) * factor)) - low, 1);
  pipeline.viewport = {low.x, low.y, size.x, size.y};
  return pipeline;
}

Scenery scenery_of(const Shot& shot) {
  return {shot.surface, shot.picture, shot.look, shot.lowest_snow, shot.route};
}

LodRules lod_rules_of(const Shot& shot, const View& camera) {
  return {.pixel_error = shot.lod_error(),
          .cull = shot.picture.cull,
          .cull_hidden = !camera.near_cuts_ground,
          .exact_nearby = shot.is_on_ground};
}

/// An orbit shows the map as a block, as does a view from below its edge. A coast has the open sea instead.
bool shows_distant_land(const Shot& shot, const View& camera) {
  const Surface& surface = shot.surface;
  const Vec3& eye = camera.pipeline.camera.origin;
  return !shot.is_orbiting && !surface.sea_level() && shot.picture.shading == Shading::kNatural &&
         !shot.picture.wireframe && !camera.pipeline.is_parallel() && is_scaled_for_scatter(surface) &&
         eye.y > surface.height_at(on_map(eye));
}

RenderView camera_view(const Shot& shot, const View& camera, const Shapes& props) {
  // In perspective the open sea hides the map's sides. A parallel view has no sea beyond the map.
  const double sea =
      camera.pipeline.is_parallel() ? -kInfinity : shot.surface.sea_level().value_or(-kInfinity);
  const bool shows_sky = !shows_depth(shot.picture.shading);
  return {.camera = camera,
          .backdrop = shows_sky ? std::nullopt : std::optional(Vec3(empty_depth(camera.pipeline))),
          .ground = lod_rules_of(shot, camera),
          .frozen_mesh = shot.frozen_mesh,
          .wall_base = std::max(wall_base(shot.surface), sea),
          .has_sky = shows_sky,
          .has_scatter = true,
          .kept_in_sight = shot.chase ? std::optional(shot.chase->rover) : std::nullopt,
          .marked_plane = shot.marked_plane,
          .shapes = props};
}

/// What fills the camera's viewport, with all that is only there for show.
RenderView shown_view(const Shot& shot) {
  RenderView view = camera_view(shot, shot.shown_view(), shot.shown_props());
  view.has_distant_land = shows_distant_land(shot, view.camera);
  if (view.has_distant_land) view.wall_base.reset();
  view.speed = shot.speed;
  view.has_route = !shows_depth(shot.picture.shading);
  if (shot.chase) view.rover = shot.chase->lit_rover;
  return view;
}

// As in a student's own program, the picture is black if nothing is drawn.
RenderView user_matrix_view(const Shot& shot, const MatrixPicture& picture) {
  RenderView view{.camera = {.pipeline = picture.stand_in},
                  .user_matrix = picture.clip_from_world,
                  .backdrop = Vec3(0),
                  .wall_base = wall_base(shot.surface),
                  .has_sky = true};
  if (picture.clip_from_world != Mat4(0))
    view.ground = LodRules{.pixel_error = std::max(shot.lod_error(), 0.5), .cull_hidden = false};
  return view;
}

/// The camera's own picture, with one more matrix after its projection.
RenderView warped_view(const Shot& shot, const Observer& observer) {
  RenderView view = camera_view(shot, shot.shown_view(), {.solids = shot.shown_props().solids});
  view.camera.wide_angle.reset();
  view.warp = Warp{observer.pipeline.clip_from_world() * observer.shown_from_world *
                       glm::inverse(view.pipeline().clip_from_world()),
                   observer.pipeline};
  view.backdrop = kObserverBackdrop;
  view.wall_base.reset();
  view.has_scatter = false;
  return view;
}

RenderView observer_view(const Shot& shot, const Observer& observer) {
  RenderView view{.camera = {.pipeline = observer.pipeline}, .has_haze = false, .shapes = observer.diagram};
  view.keeps_depth = observer.deforms();
  if (!observer.deforms()) view.backdrop = kObserverBackdrop;
  if (observer.deforms() || !observer.shows_ground) return view;

  view.ground = LodRules{.pixel_error = shot.lod_error()};
  view.has_route = true;
  view.frozen_mesh = shot.frozen_mesh;
  const std::vector<Shapes::Quad>& props = shot.shown_props().solids;
  view.shapes.solids.insert(view.shapes.solids.begin(), props.begin(), props.end());
  const View& camera = shot.shown_view();
  const double opacity = 1 - warp_stop(observer.warp);
  if (shot.comparison) {
    view.greying = Greying{shot.comparison->pictures.front().clip_from_world, false, opacity};
  } else if (!camera.wide_angle) {
    view.greying = Greying{camera.pipeline.clip_from_world(), camera.pipeline.reversed_z, opacity};
  }
  return view;
}

}  // namespace

DrawList draw_list_of(const Shot& shot) {
  const View& camera = shot.shown_view();
  const Int2 size = camera.image_size;
  DrawList list{scenery_of(shot),
                {size, glm::max(Int2(glm::round(Vec2(size) * shot.resolution)), 1), camera.depth_format}};
  if (camera.pipeline.viewport != Viewport{0, 0, size.x, size.y} || shot.comparison)
    list.image.backdrop = kUnusedColour;

  if (shot.shows_camera) list.views.push_back(shown_view(shot));
  if (shot.comparison) {
    for (const MatrixPicture& picture : shot.comparison->pictures)
      list.views.push_back(user_matrix_view(shot, picture));
  }
  if (shot.observer && shot.observer->deforms()) list.views.push_back(warped_view(shot, *shot.observer));
  if (shot.observer) list.views.push_back(observer_view(shot, *shot.observer));

  const Vec2 scale = Vec2(list.image.used) / Vec2(size);
  for (RenderView& view : list.views) {
    Pipeline& drawn_in = view.warp ? view.warp->observer : view.camera.pipeline;
    drawn_in = scaled(drawn_in, scale);
    view.pixel_scale = shot.resolution * std::max(size.y / 900.0, 1.0);  // Marks grow on a large image.
  }
  return list;
}

DrawList depth_list_of(const Shot& shot) {
  RenderView view = camera_view(shot, shot.view, {.solids = shot.props.solids});
  view.wall_base = wall_base(shot.surface);
  return {scenery_of(shot), {shot.view.image_size, shot.view.image_size, shot.view.depth_format}, {view}};
}

MeshPlan mesh_plan_of(const Shot& shot) {
  return {shot.shown_view().pipeline, lod_rules_of(shot, shot.shown_view())};
}

}  // namespace vantage
