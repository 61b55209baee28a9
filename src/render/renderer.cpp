#include "render/renderer.h"

#include "prepare/cube_faces.h"
#include "render/cut_pass.h"

namespace vantage {
namespace {

/// The last step of the pipeline, from NDC to the window: glViewport maps x and y to pixels, and glDepthRange
/// maps z to the depth that is stored. It also sets the depth test, and what an empty depth buffer holds.
void set_viewport_and_depth(const DrawContext& context) {
  const Pipeline& pipeline = context.window();
  glViewport(pipeline.viewport.x, pipeline.viewport.y, pipeline.viewport.width, pipeline.viewport.height);
  const DepthRange range = context.gl_depth_range();  // The pipeline's, but never back to front in WebGL.
  glDepthRange(range.from, range.to);
  if (context.driver.has_clip_control)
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

/// Fills areas with the nearest depth that there is, so that the depth test rejects each pixel there before
/// it is shaded.
void block_out(const DrawContext& context, std::span<const Viewport> areas) {
  glClearColor(0.1F, 0.1F, 0.1F, 1);  // As dark as a panel, for the one frame after that has closed.
  glClearDepth(1 - context.empty_depth());
  for (const Viewport& area : areas) {
    limit_to(area);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  }
  glClearDepth(context.empty_depth());
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace

Renderer::Renderer(const Driver& driver, RenderPath wanted)
    : driver_(driver),
      software_(path_for(driver, wanted) == RenderPath::kSoftware ? std::make_unique<SoftwarePath>(driver)
                                                                  : nullptr),
      shaders_(driver, software_ ? SoftwarePath::rewrite_shaders : nullptr),
      shadows_(path()),
      picture_(driver),
      cube_face_(driver) {}

RendererTraits Renderer::traits() const {
  MeshKind mesh_kind = software_ ? MeshKind::kFewestTriangles : MeshKind::kPatches;
  // One from an earlier release has inputs of its own, and can take only vertices that the CPU has made.
  if (shaders_.lacks("terrain.vert", "mesh_place")) mesh_kind = MeshKind::kOnlyTriangles;
  return {.mesh_kind = mesh_kind,
          .may_move_ground = shaders_.is_edited("terrain.vert") || shaders_.is_edited("heights.glsl") ||
                             shaders_.is_edited("patch.glsl"),
          .may_hole_ground = shaders_.is_watching(),
          .largest_cube = driver_.largest_cube,
          .is_software = software_ != nullptr};
}

Renderer::ReadyFrame Renderer::prepare(const DrawList& list, const GroundTextures& ground) {
  const RendererTraits own = traits();
  ReadyFrame frame{preparer_.prepare(
      list, {ground.light_map(), ground.revision(), ground.map().is_draped, &ground.map().voids}, own)};
  for (PreparedView& view : frame.prepared.views)
    frame.pages.push_back(software_ && !own.may_move_ground
                              ? software_->cut_into_pages(list.scenery, ground.map(), view)
                              : nullptr);
  return frame;
}

bool Renderer::can_draw_in_window(const DrawList& list) {
  return !list.scenery.is_high_quality() && list.image.used == list.image.size &&
         list.image.depth_format == DepthFormat::k24;
}

DrawContext Renderer::make_context(const Scenery& scenery, const RenderView& view,
                                   const GroundTextures& ground, Scatter* scatter) {
  sky_dome_.set_sun(scenery.look.sun.elevation);
  return {scenery, view, ground, noise_, sky_dome_, shaders_, driver_, path(), shadows_, scatter};
}

void Renderer::warm_up(const DrawList& list, const GroundTextures& ground) {
  if (list.views.empty()) return;
  const RenderView& view = list.views.front();
  const DrawContext context = make_context(list.scenery, view, ground);
  if (view.has_sky) sky_dome_.paint(context, list.image.size);
  if (view.ground && traits().mesh_kind == MeshKind::kPatches)
    TerrainPass::compile_ahead(context, shows_scatter(list.scenery, view) && !ground.map().is_draped);
}

void Renderer::start_ahead(const ReadyFrame& frame, const GroundTextures& ground) {
  if (frame.pages.empty() || !frame.pages.front()) return;
  const Scenery& scenery = frame.prepared.scenery;
  const PreparedView& view = frame.prepared.views.front();
  software_->begin_frame(scenery, ground, shaders_);
  software_->shade_ahead(make_context(scenery, view.view, ground, view.scatter.source.get()),
                         *frame.pages.front());
}

DrawCounts Renderer::submit(const ReadyFrame& frame, const GroundTextures& ground, Target target,
                            std::span<const Viewport> covered) {
  const Scenery& scenery = frame.prepared.scenery;
  const ImageFormat& image = frame.prepared.image;
  const std::vector<PreparedView>& views = frame.prepared.views;
  DrawCounts counts;
  if (software_) software_->begin_frame(scenery, ground, shaders_);

  for (const PreparedView& each : views) {
    if (each.view.has_sky) sky_dome_.paint(make_context(scenery, each.view, ground), image.size);
  }

  // Where a query gives no answer within the frame, the depths tell whether a user's matrix draws anything.
  std::vector<std::optional<bool>> is_empty(views.size());
  for (std::size_t each = 0; each < views.size() && !driver_.is_desktop_gl; ++each) {
    const RenderView& view = views[each].view;
    if (!view.user_matrix) continue;
    is_empty[each] =
        !view.ground ||
        std::ranges::min(
            draw_depth(make_context(scenery, view, ground), image.size, view.pipeline().viewport).cells()) ==
            1;
  }
  const auto draw = [&](std::size_t each, bool is_anti_aliased) {
    DrawContext context = make_context(scenery, views[each].view, ground, views[each].scatter.source.get());
    context.is_anti_aliased = is_anti_aliased;
    draw_view(context, views[each], frame.pages[each].get(), is_empty[each],
              views.size() == 1 ? covered : std::span<const Viewport>(), counts);
  };

  // The faces of a cube go first, so that the picture is then drawn without a break.
  bool has_cube = false;
  for (std::size_t each = 0; each < views.size(); ++each) {
    const std::optional<int>& face = views[each].cube_face;
    if (!face) continue;
    const int side = views[each].view.pipeline().viewport.width;
    cube_face_.bind(Int2(side), Int2(side), image.depth_format, scenery.is_high_quality());
    draw(each, cube_face_.is_anti_aliased());
    cube_face_.resolve();
    wide_angle_.keep_face(*face, side);
    has_cube = true;
  }
  if (!has_cube) {
    wide_angle_.release_cube();
    cube_face_.release();
  }

  if (target == Target::kWindow) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
  } else {
    picture_.bind(image.size, image.used, image.depth_format, scenery.is_high_quality());
  }
  if (image.backdrop) clear_colour(*image.backdrop);
  for (std::size_t each = 0; each < views.size(); ++each) {
    if (!views[each].cube_face) draw(each, target == Target::kKept && picture_.is_anti_aliased());
  }
  if (target == Target::kKept) picture_.resolve();
  check_frame_gl("drawing");
  return counts;
}

void Renderer::draw_view(const DrawContext& context, const PreparedView& prepared, const PagedGround* pages,
                         std::optional<bool> is_empty, std::span<const Viewport> covered,
                         DrawCounts& counts) {
  const RenderView& view = context.view;
  set_viewport_and_depth(context);
  if (view.backdrop) {
    limit_to(context.window().viewport);
    clear_colour(*view.backdrop);
  }
  if (!view.keeps_depth) glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  if (!view.backdrop && !view.user_matrix) block_out(context, covered);
  if (view.camera.wide_angle) wide_angle_.draw(context, *view.camera.wide_angle);

  const bool counts_samples = view.user_matrix && !is_empty;
  if (counts_samples) glBeginQuery(GL_ANY_SAMPLES_PASSED, samples_drawn_.name());
  draw_solid_things(context, prepared, pages, counts);
  if (counts_samples) {
    GLuint any = GL_FALSE;
    glEndQuery(GL_ANY_SAMPLES_PASSED);
    glGetQueryObjectuiv(samples_drawn_.name(), GL_QUERY_RESULT, &any);
    is_empty = any == GL_FALSE;
  }
  if (is_empty) counts.are_compared_empty.push_back(*is_empty);

  if (view.has_sky && is_empty != true) sky_.draw(context, prepared.sky_areas);
  if (view.has_distant_land) distant_land_.draw(context);
  for (const PreparedCut& cut : prepared.cuts) draw_cut(context, cut, terrain_, sky_);
  shapes_.draw_overlay(context, view.shapes, prepared.route);
  glDisable(GL_SCISSOR_TEST);
}

void Renderer::draw_solid_things(const DrawContext& context, const PreparedView& prepared,
                                 const PagedGround* pages, DrawCounts& counts) {
  if (context.scatter != nullptr) shadows_.update(*context.scatter, context.pipeline());
  // Roughly from front to back, so that the depth test saves shading what is hidden.
  scatter_.draw_meshes(context, prepared.scatter.batches);
  const std::span<const ImpostorBatch> impostors = prepared.scatter.batches.impostors;
  const auto smaller = std::ranges::find_if(impostors, [](const auto& batch) { return batch.mipmap != 0; });
  scatter_.draw_impostors(context, {impostors.begin(), smaller});
  if (pages != nullptr) counts.pages_shaded += software_->draw(context, *pages, GroundStretch::kForeground);
  scatter_.draw_impostors(context, {smaller, impostors.end()});
  if (prepared.ground) {
    if (pages != nullptr) counts.pages_shaded += software_->draw(context, *pages, GroundStretch::kRest);
    terrain_.draw(context, *prepared.ground);
    terrain_.draw_walls(context, prepared.ground->walls);
    counts.triangles += prepared.ground->mesh.triangles + prepared.scatter.batches.triangles;
  }
  if (prepared.rover) rover_.draw(context, *prepared.rover);
  shapes_.draw_solids(context, context.view.shapes.solids);
}

Grid<float> Renderer::draw_depth(const DrawContext& context, Int2 size, const Viewport& area) {
  const Surface& surface = context.scenery.surface;
  depth_probe_.bind(size, context.view.camera.depth_format);
  limit_to(area);
  set_viewport_and_depth(context);
  glClear(GL_DEPTH_BUFFER_BIT);
  const PreparedGround ground = prepare_ground(context.scenery, context.view, traits());
  ShaderSwitches switches = TerrainPass::switches_for(ground);
  switches.insert(ShaderSwitch::kShadingDepth);
  terrain_.draw_with(context, ground, shaders_.use({"terrain.vert", "terrain.frag", switches}),
                     shows_underside(context.view));
  shapes_.draw_solids(context, context.view.shapes.solids);
  if (surface.water() && !context.view.user_matrix && context.scenery.picture.shading == Shading::kNatural) {
    // The ground's shader paints the water, so only here is it a surface.
    const auto corner = [&](double x, double z) {
      return at_height(Vec2(x, z) * surface.half_size(), *surface.water());
    };
    shapes_.draw_solids(context, {{{corner(-1, -1), corner(-1, 1), corner(1, 1), corner(1, -1)}, Vec4(1)}});
  }
  // The map's sides are not ground. They read as empty, and hide what is behind them.
  glDepthRange(context.empty_depth(), context.empty_depth());
  glDepthFunc(GL_ALWAYS);
  terrain_.draw_walls(context, ground.walls);
  glDisable(GL_SCISSOR_TEST);

  Grid<float> depths = depth_probe_.read(area, shaders_);
  // A depth range given back to front is cleared to the other end.
  std::ranges::replace(depths.cells(), static_cast<float>(context.empty_depth()),
                       context.pipeline().reversed_z ? 0.0F : 1.0F);
  return depths;
}

Grid<float> Renderer::read_depth(const DrawList& list, const GroundTextures& ground, const Viewport& area) {
  const View& view = list.views.front().camera;
  if (!view.wide_angle)
    return draw_depth(make_context(list.scenery, list.views.front(), ground), list.image.size, area);

  // Each pixel takes the depth of the nearest pixel on the cube.
  const int side = face_side(*view.wide_angle, view.pipeline.viewport, driver_.largest_cube);
  std::array<Grid<float>, 6> faces;
  Grid<float> depths({area.width, area.height}, view.pipeline.reversed_z ? 0 : 1);
  for (int row = 0; row < area.height; ++row) {
    for (int col = 0; col < area.width; ++col) {
      const Vec2 window(area.x + col + 0.5, area.y + row + 0.5);
      if (!view.pipeline.viewport.contains(window)) continue;
      const Vec3 direction = view.wide_angle->direction_at(view.pipeline.viewport.ndc_at(window));
      const int face = cube_face_of(direction);
      if (faces[face].empty())
        faces[face] =
            draw_depth(make_context(list.scenery, view_of_face(list.views.front(), face, side), ground),
                       Int2(side), {0, 0, side, side});
      const Vec3 on_face = view_rotation(cube_face_camera({}, face)) * Vec4(direction, 0);
      const Int2 pixel = (Vec2(on_face) / -on_face.z + 1.0) * (side / 2.0);
      depths(col, row) = faces[face].clamped(pixel.x, pixel.y);
    }
  }
  return depths;
}

}  // namespace vantage
