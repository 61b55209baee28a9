#include "render/renderer.h"

#include "render/cut_pass.h"
#include "render/sight_lines.h"
#include "teaching/trace_report.h"
#include "terrain/light/detail_noise.h"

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

/// The last step of the pipeline, from NDC to the window: glViewport maps x and y to pixels, and glDepthRange
/// maps z to the depth that is stored. It also sets the depth test, and what an empty depth buffer holds.
void set_viewport_and_depth(const DrawContext& context) {
  const Pipeline& pipeline = context.pipeline;
  glViewport(pipeline.viewport.x, pipeline.viewport.y, pipeline.viewport.width, pipeline.viewport.height);
  glDepthRange(pipeline.depth_range.from, pipeline.depth_range.to);
  if (GLAD_GL_ARB_clip_control != 0)
    glClipControl(GL_LOWER_LEFT, pipeline.reversed_z ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(context.nearer());
  glClearDepth(context.empty_depth());
}

void clear_colour(const glm::vec3& colour) {
  glClearColor(colour.x, colour.y, colour.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void limit_to(const Viewport& area) {
  glEnable(GL_SCISSOR_TEST);
  glScissor(area.x, area.y, area.width, area.height);
}

/// In perspective the open sea hides the map's sides. A parallel view has no sea beyond the map.
double visible_wall_base(const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  return std::max(wall_base(surface),
                  context.pipeline.is_parallel() ? -kInfinity : surface.sea_level().value_or(-kInfinity));
}

}  // namespace

Renderer::Renderer(const Driver& driver, RenderPath wanted)
    : path_(path_for(driver, wanted)),
      shaders_(path_ == RenderPath::kSoftware ? UniformRoute::kThroughVertices : UniformRoute::kDirect),
      terrain_(path_ == RenderPath::kSoftware && PageCache::suits(driver)),
      picture_(driver),
      cube_face_(driver),
      depth_probe_(driver) {
  glBindTexture(GL_TEXTURE_3D, detail_noise_.name());
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, kDetailNoiseSide, kDetailNoiseSide, kDetailNoiseSide, 0, GL_RGBA,
               GL_UNSIGNED_BYTE, make_detail_noise().data());
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

DrawContext Renderer::make_context(const Shot& shot, const GroundTextures& ground, const Pipeline& pipeline) {
  return {shot, pipeline, ground, detail_noise_, shaders_};
}

MeshPlan Renderer::camera_plan(const DrawContext& context) {
  const Shot& shot = context.shot;
  if (frozen_ && plan_terrain_.lock() == shot.surface.terrain()) return plan_;
  plan_terrain_ = shot.surface.terrain();
  plan_ = {context.pipeline,
           {.pixel_error = shot.lod_error(),
            .cull = shot.picture.cull,
            .cull_hidden = !shot.view.near_cuts_ground && !context.warp && !context.may_move_ground(),
            .exact_nearby = shot.is_on_ground}};
  return plan_;
}

DrawnGround Renderer::draw_ground(const DrawContext& context, const MeshPlan& plan, bool show_underside,
                                  const Hook& before_drawing, const Hook& draw_first) {
  DrawnGround drawn = terrain_.draw(context, plan, show_underside, [&] {
    if (before_drawing) before_drawing();
    glClear(GL_DEPTH_BUFFER_BIT);  // Emptied just before it is used, it is still in the CPU's cache.
    if (draw_first) draw_first();
  });
  shapes_.draw_solids(context, context.shot.props.solids);
  counts_.triangles += drawn.triangles;
  return drawn;
}

void Renderer::draw_camera_view(const DrawContext& context, const Hook& before_drawing) {
  set_viewport_and_depth(context);
  scatter_.choose(context);
  const DrawnGround ground =
      draw_ground(context, camera_plan(context), context.shot.view.near_cuts_ground, before_drawing,
                  [&] { counts_.triangles += scatter_.draw_trees(context); });
  terrain_.draw_walls(context, ground, visible_wall_base(context));
  counts_.triangles += scatter_.draw_the_rest(context);
  const View& view = context.shot.view;
  // A user's own shaders may move the ground, or make holes in it.
  const bool is_whole = !frozen_ && !view.far_cuts_map && !view.wide_angle && !shaders_.is_watching();
  is_whole ? sky_.draw(context, areas_above_ground(context, ground.skyline)) : sky_.draw(context);
  draw_cuts(context, terrain_, sky_);
  shapes_.draw_overlay(context, context.shot.props);
}

void Renderer::draw_cube(const Shot& shot, const GroundTextures& ground, const WideAngle& wide_angle,
                         const Viewport& viewport) {
  const int side = WideAnglePass::face_side(wide_angle, viewport);
  for (const int face : WideAnglePass::faces_in_view(wide_angle)) {
    cube_face_.bind(Int2(side), Int2(side), shot.view.depth_format, shot.is_high_quality());
    draw_camera_view(make_context(shot, ground, shot.view.face_pipeline(face, side)));
    cube_face_.resolve();
    wide_angle_.keep_face(face, side);
  }
}

void Renderer::draw_observer(const Shot& shot, const GroundTextures& ground, const Observer& observer,
                             const Pipeline& pipeline) {
  DrawContext outside = make_context(shot, ground, pipeline);
  limit_to(pipeline.viewport);
  set_viewport_and_depth(outside);
  clear_colour(kObserverBackdrop);
  if (observer.deforms()) {
    // The camera's own picture, with one more matrix after its projection.
    DrawContext warped = make_context(shot, ground, shot.view.pipeline);
    warped.warp = pipeline.clip_from_world() * observer.shown_from_world *
                  glm::inverse(warped.pipeline.clip_from_world());
    draw_ground(warped, camera_plan(warped), true);
    sky_.draw(warped);
    draw_cuts(warped, terrain_, sky_);
  } else if (!observer.shows_ground) {
    glClear(GL_DEPTH_BUFFER_BIT);
  } else {
    outside.is_observer = true;
    const MeshPlan plan = frozen_ ? camera_plan(make_context(shot, ground, shot.view.pipeline))
                                  : MeshPlan{pipeline, {.pixel_error = shot.lod_error()}};
    draw_ground(outside, plan, false);
  }
  shapes_.draw_solids(outside, observer.diagram.solids);
  shapes_.draw_overlay(outside, observer.diagram);
  glDisable(GL_SCISSOR_TEST);
}

// As in a student's own program, the picture is black if nothing is drawn.
bool Renderer::draw_with_given(const DrawContext& context) {
  limit_to(context.pipeline.viewport);
  set_viewport_and_depth(context);
  clear_colour(Vec3(0));
  glBeginQuery(GL_SAMPLES_PASSED, samples_drawn_.name());
  if (context.user_matrix != Mat4(0)) {
    const MeshPlan plan{context.pipeline,
                        {.pixel_error = std::max(context.shot.lod_error(), 0.5), .cull_hidden = false},
                        context.user_matrix};
    terrain_.draw_walls(context, draw_ground(context, plan, false), wall_base(context.shot.surface));
  }
  glEndQuery(GL_SAMPLES_PASSED);
  GLuint samples = 0;
  glGetQueryObjectuiv(samples_drawn_.name(), GL_QUERY_RESULT, &samples);
  if (samples > 0) sky_.draw(context);
  glDisable(GL_SCISSOR_TEST);
  return samples > 0;
}

bool Renderer::can_draw_in_window(const Shot& shot) {
  return !shot.is_high_quality() && shot.resolution == 1 && shot.view.depth_format == DepthFormat::k24;
}

DrawCounts Renderer::draw(Shot shot, const GroundTextures& ground, Target target,
                          const Hook& before_drawing) {
  shot.view = shot.shown_view();
  shot.props = shot.shown_props();
  const View& view = shot.view;
  const Int2 used = glm::max(Int2(glm::round(Vec2(view.image_size) * shot.resolution)), 1);
  const Vec2 scale = Vec2(used) / Vec2(view.image_size);
  const DrawContext context = make_context(shot, ground, scaled(view.pipeline, scale));
  counts_ = {};
  terrain_.pages().begin_frame(shot, ground, shaders_);
  if (shot.shows_camera && view.wide_angle) {
    draw_cube(shot, ground, *view.wide_angle, context.pipeline.viewport);
  } else {
    wide_angle_.release_cube();
    cube_face_.release();
  }

  if (target == Target::kWindow) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
  } else {
    picture_.bind(view.image_size, used, view.depth_format, shot.is_high_quality());
  }
  const bool fills_image = view.pipeline.viewport == Viewport{0, 0, view.image_size.x, view.image_size.y};
  const bool starts_with_ground = fills_image && shot.shows_camera && !view.wide_angle;
  if (before_drawing && !starts_with_ground) before_drawing();
  if (!fills_image || shot.comparison) clear_colour(kUnusedColour);
  if (shot.shows_camera && view.wide_angle) {
    set_viewport_and_depth(context);
    glClear(GL_DEPTH_BUFFER_BIT);
    wide_angle_.draw(context, *view.wide_angle);
  } else if (shot.shows_camera) {
    draw_camera_view(context, starts_with_ground ? before_drawing : nullptr);
  }
  for (std::size_t each = 0; shot.comparison && each < shot.comparison->pictures.size(); ++each) {
    const MatrixPicture& picture = shot.comparison->pictures[each];
    DrawContext compared = make_context(shot, ground, scaled(picture.stand_in, scale));
    compared.user_matrix = picture.clip_from_world;
    counts_.are_compared_empty[each] = !draw_with_given(compared);
  }
  if (shot.observer) draw_observer(shot, ground, *shot.observer, scaled(shot.observer->pipeline, scale));
  counts_.pages_shaded = terrain_.pages().pages_shaded();
  if (target == Target::kKept) picture_.resolve();
  check_gl("drawing");
  return counts_;
}

// The picture's own depth buffer will not do: it may be multisampled, or at a lower resolution.
Grid<float> Renderer::draw_depth(const DrawContext& context, Int2 size, const Viewport& area) {
  const Surface& surface = context.shot.surface;
  depth_probe_.bind(size, size, context.shot.view.depth_format, false);
  limit_to(area);
  set_viewport_and_depth(context);
  glClear(GL_DEPTH_BUFFER_BIT);
  const Program& plain = shaders_.use({"terrain.vert", "terrain.frag", {ShaderSwitch::kShadingDepth}});
  const DrawnGround ground =
      terrain_.draw_with(context, camera_plan(context), plain, context.shot.view.near_cuts_ground);
  shapes_.draw_solids(context, context.shot.props.solids);
  if (surface.water() && context.shot.picture.shading == Shading::kNatural) {
    // The ground's shader paints the water, so only here is it a surface.
    const auto corner = [&](double x, double z) {
      return at_height(Vec2(x, z) * surface.half_size(), *surface.water());
    };
    shapes_.draw_solids(context, {{{corner(-1, -1), corner(-1, 1), corner(1, 1), corner(1, -1)}, Vec4(1)}});
  }
  // The map's sides are not ground. They read as empty, and hide what is behind them.
  glDepthRange(context.empty_depth(), context.empty_depth());
  glDepthFunc(GL_ALWAYS);
  terrain_.draw_walls(context, ground, wall_base(surface));
  glDisable(GL_SCISSOR_TEST);

  Grid<float> depths = depth_probe_.result().read_depth({area.x, area.y}, {area.width, area.height});
  // A depth range given back to front is cleared to the other end.
  std::ranges::replace(depths.cells(), static_cast<float>(context.empty_depth()),
                       context.pipeline.reversed_z ? 0.0F : 1.0F);
  return depths;
}

Grid<float> Renderer::read_depth(const Shot& shot, const GroundTextures& ground, const Viewport& area) {
  const View& view = shot.view;
  if (!view.wide_angle) return draw_depth(make_context(shot, ground, view.pipeline), view.image_size, area);

  // Each pixel takes the depth of the nearest pixel on the cube.
  const int side = WideAnglePass::face_side(*view.wide_angle, view.pipeline.viewport);
  std::array<Grid<float>, 6> faces;
  Grid<float> depths({area.width, area.height}, view.pipeline.reversed_z ? 0 : 1);
  for (int row = 0; row < area.height; ++row) {
    for (int col = 0; col < area.width; ++col) {
      const Vec2 window(area.x + col + 0.5, area.y + row + 0.5);
      if (!view.pipeline.viewport.contains(window)) continue;
      const Vec3 direction = view.wide_angle->direction_at(view.pipeline.viewport.ndc_at(window));
      const int face = cube_face_of(direction);
      if (faces[face].empty())
        faces[face] = draw_depth(make_context(shot, ground, view.face_pipeline(face, side)), Int2(side),
                                 {0, 0, side, side});
      const Vec3 on_face = view_rotation(cube_face_camera({}, face)) * Vec4(direction, 0);
      const Int2 pixel = (Vec2(on_face) / -on_face.z + 1.0) * (side / 2.0);
      depths(col, row) = faces[face].clamped(pixel.x, pixel.y);
    }
  }
  return depths;
}

std::optional<double> Renderer::read_depth_at(const Shot& shot, const GroundTextures& ground,
                                              const Vec3& point) {
  const std::optional<Int2> pixel = pixel_of(shot.view.trace(point), shot.view);
  if (!pixel) return std::nullopt;
  return read_depth(shot, ground, {pixel->x, shot.view.image_size.y - 1 - pixel->y, 1, 1})(0, 0);
}

}  // namespace vantage
