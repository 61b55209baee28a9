#include "render/terrain_pass.h"

#include "render/uniforms.h"

namespace vantage {
namespace {

/// The model, view and projection matrices of terrain.vert.
///
/// The shader's world has its origin at the eye, and its model space at `anchor`. So every large number is
/// subtracted here, in doubles, and the floats that the GPU gets stay small. The two shifts cancel:
/// view * model * (point - anchor) equals the Matrices tab's View * Model * point.
void upload_matrices(const Program& program, const Pipeline& pipeline, const Surface& surface) {
  const Vec3& eye = pipeline.camera.origin;
  const Int2 nearest = anchor_for(surface, eye);
  const Vec3 anchor = at_height(nearest, surface.field().value(nearest.x, nearest.y));
  program.set("anchor", anchor);
  program.set("model", translation(-eye) * surface.world_from_model() * translation(anchor));
  program.set("view", view_rotation(pipeline.camera));  // The view matrix, times translation(eye).
  program.set("projection", pipeline.clip_from_eye);
}

void set_placement_uniforms(const Program& program, const DrawContext& context) {
  upload_matrices(program, context.pipeline, context.shot.surface);
  if (context.user_matrix)
    program.set("projection", *context.user_matrix * world_from_frame(context.pipeline.camera));
  set_height_uniforms(program, context);
}

void set_height_range(const Program& program, const DrawContext& context) {
  const Box bounds = context.shot.surface.bounds();
  program.set("height_range", Vec2(bounds.low.y, bounds.high.y) - context.eye().y);
}

/// As texture_from_sample(), but from world_offset.xz.
Vec4 texture_from_offset(const DrawContext& context, Int2 size, double stride) {
  const Surface& surface = context.shot.surface;
  const Vec4 map = texture_from_sample(size, stride);
  const Vec2 scale(map.x, map.y);
  return {scale / surface.scale().cell,
          scale * surface.sample_at(on_map(context.eye())) + Vec2(map.z, map.w)};
}

void set_shore_uniforms(const Program& program, const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  program.set("is_flooded", surface.water() ? 1.0 : 0.0);
  program.set("reflection_reach", Vec2(surface.extent() / 170, 1 / surface.land().span));
  if (const FoundWater* found = surface.found_water()) {
    program.set_texture("shore", TextureUnit::kShore, context.ground.shore());
    program.set("shore_from_offset", texture_from_offset(context, found->shore().size(), found->stride()));
  }
}

/// A draped picture, or the hatching of large voids. Voids that are sea need none.
bool shows_overlay(const DrawContext& context) {
  const Map& map = context.ground.map();
  const FoundWater* found = context.shot.surface.found_water();
  if (context.shot.picture.shading != Shading::kNatural) return !map.overlay.empty() && !map.is_draped;
  return !map.overlay.empty() && (found == nullptr || !found->covers_all_voids());
}

void set_shading_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const MapScale& scale = context.shot.surface.scale();
  if (!ground.map().overlay.empty()) program.set_texture("overlay", TextureUnit::kOverlay, ground.overlay());
  program.set("map_from_offset", texture_from_offset(context, context.shot.surface.field().size(), 1));
  program.set("light_from_offset",
              texture_from_offset(context, ground.light_map().texels.size(), ground.light_map().stride));
  const Land land = context.shot.surface.land();
  program.set("altitude_from_height", Vec2(1 / land.span, land.share_at(context.eye().y)));
  program.set("metres_from_texel",
              Vec2(ground.value_per_texel() * scale.metres_per_value, scale.base - context.eye().y));
  program.set("gaze", context.pipeline.camera.forward());
  set_height_range(program, context);
  set_ground_uniforms(program, context);
  set_detail_uniforms(program, context);
  set_water_uniforms(program, context);
  set_shore_uniforms(program, context);
  set_analytic_uniforms(program, context);
  set_observer_uniforms(program, context);
  if (const std::optional<double> gap = context.shot.look.contours)
    program.set("contour_from_height", Vec2(1, std::fmod(context.eye().y, 5 * *gap)) / *gap);
  const double square = round_number_below(context.shot.surface.extent() / 16);
  program.set("checker_from_offset", Vec4(Vec2(1 / square), on_map(context.eye()) / square));
}

/// Blending mipmaps doubles the cost of a fetch in software, and anisotropy multiplies it again.
void set_filtering(const Texture& texture, bool high_quality) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                  high_quality ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
  glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, high_quality ? -0.8F : -0.5F);
}

/// While it lives, warp.glsl's six planes clip, and back faces are culled. They are kept if the underside is
/// shown, or the matrix is a user's own, which may be a mirror.
struct GroundClipping {
  GroundClipping(const DrawContext& context, bool show_underside) {
    if (!show_underside && !context.user_matrix) glEnable(GL_CULL_FACE);
    for (int plane = 0; plane < 6 && context.warp; ++plane) glEnable(GL_CLIP_DISTANCE0 + plane);
  }
  GroundClipping(const GroundClipping&) = delete;
  GroundClipping& operator=(const GroundClipping&) = delete;
  ~GroundClipping() {
    glDisable(GL_CULL_FACE);
    for (int plane = 0; plane < 6; ++plane) glDisable(GL_CLIP_DISTANCE0 + plane);
  }
};

ShaderSwitch switch_for(Shading shading) {
  switch (shading) {
    case Shading::kNatural: break;
    case Shading::kHeight: return ShaderSwitch::kShadingHeight;
    case Shading::kSlope: return ShaderSwitch::kShadingSlope;
    case Shading::kNormals: return ShaderSwitch::kShadingNormals;
    case Shading::kDepth: return ShaderSwitch::kShadingDepth;
    case Shading::kLod: return ShaderSwitch::kShadingLod;
    case Shading::kChecker: return ShaderSwitch::kShadingChecker;
  }
  return ShaderSwitch::kShadingNatural;
}

ShaderSwitches switches_for(const DrawContext& context) {
  const Shot& shot = context.shot;
  ShaderSwitches switches{switch_for(shot.picture.shading)};
  if (shot.is_high_quality()) switches.insert(ShaderSwitch::kHighQuality);
  if (shot.look.contours) switches.insert(ShaderSwitch::kContours);
  if (shot.picture.wireframe) switches.insert(ShaderSwitch::kWireframe);
  if (context.is_observer && (!shot.view.wide_angle || shot.comparison))
    switches.insert(ShaderSwitch::kObserved);
  if (context.warp) switches.insert(ShaderSwitch::kWarped);
  if (shot.surface.found_water() != nullptr) switches.insert(ShaderSwitch::kFoundWater);
  if (shows_overlay(context)) switches.insert(ShaderSwitch::kOverlaid);
  return switches;
}

PageRules page_rules(const DrawContext& context) {
  const bool is_high = context.shot.is_high_quality();
  const Viewport& viewport = context.pipeline.viewport;
  const int pixels_per_branch = is_high ? 70 : 170;  // No ordinary view comes to this.
  return {.map_texel_pixels = is_high ? 1.0 : 1.6,
          .noise_texel_pixels = is_high ? 1.5 : 2.5,
          .water_clarity = water_clarity(context.shot.surface),
          .most_branches = 500 + viewport.width * viewport.height / pixels_per_branch};
}

/// Builds the plan's mesh, and hands each part to `draw`.
DrawnGround for_each_part(const Surface& surface, const MeshPlan& plan,
                          const std::function<void(const MeshPart&)>& draw) {
  DrawnGround drawn;
  drawn.skyline = build_mesh(surface, plan, [&](const MeshPart& part) {
    drawn.add(part, surface);
    draw(part);
  });
  return drawn;
}

}  // namespace

void DrawnGround::add(const MeshPart& part, const Surface& surface) {
  triangles += std::ssize(part.triangles);
  const Vec2 last = surface.field().size() - 1;
  std::vector<int> edges(part.vertices.size());  // A bit for each edge of the map that the vertex is on.
  std::ranges::transform(part.vertices, edges.begin(), [&](const MeshVertex& vertex) {
    const Vec2& at = vertex.sample;
    return (at.x == 0 ? 1 : 0) + (at.y == 0 ? 2 : 0) + (at.x == last.x ? 4 : 0) + (at.y == last.y ? 8 : 0);
  });
  for (const auto& [a, b, c] : part.triangles) {
    for (const auto& [start, end] : {std::pair{a, b}, {b, c}, {c, a}}) {
      if ((edges[start] & edges[end]) != 0) rim.push_back({part.vertices[start], part.vertices[end]});
    }
  }
}

DrawnGround TerrainPass::draw(const DrawContext& context, const MeshPlan& plan, bool show_underside,
                              const std::function<void()>& begin) {
  const Shot& shot = context.shot;
  const bool shows_facets = shot.picture.wireframe || shot.picture.shading == Shading::kLod;
  // A draped picture would lose sharpness by being filtered into a page, and then again out of it.
  const bool is_paged = uses_pages_ && shot.picture.shading == Shading::kNatural && !shows_facets &&
                        !shows_overlay(context) && !context.may_move_ground() && !context.user_matrix;
  set_filtering(context.ground.normals(), shot.is_high_quality() && !is_paged);
  set_filtering(context.ground.overlay(), shot.is_high_quality());
  // Stripes must blur away before they get as fine as the pixels, or they make moire.
  if (!context.ground.map().is_draped) glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.5F);

  const GroundClipping clipping(context, show_underside);
  bool has_begun = false;
  GroundPainter painter(context, plan, buffers_, [&](ShaderSwitches switches) -> const Program& {
    if (!std::exchange(has_begun, true)) begin();
    switches.merge(switches_for(context));
    if (show_underside) switches.insert(ShaderSwitch::kUnderside);
    const Program& program = context.shaders.use({"terrain.vert", "terrain.frag", switches});
    set_placement_uniforms(program, context);
    set_shading_uniforms(program, context);
    return program;
  });
  const auto draw_part = [&](const MeshPart& part) {
    shows_facets ? painter.draw_facets(part) : painter.draw(part);
  };
  DrawnGround drawn = is_paged ? draw_paged(context, plan, painter, show_underside || !plan.rules.cull)
                               : for_each_part(shot.surface, plan, draw_part);
  if (!has_begun) begin();
  return drawn;
}

// Reading the atlas has to wait for all drawing into it. So parts are held back, until many have their pages.
DrawnGround TerrainPass::draw_paged(const DrawContext& context, const MeshPlan& plan, GroundPainter& painter,
                                    bool keeps_back_faces) {
  std::vector<std::pair<PagedPart, std::vector<glm::vec4>>> held;
  const auto draw_held = [&] {
    for (const auto& [part, corners] : held) painter.draw_paged(part, corners, pages_);
    held.clear();
  };
  const auto hold = [&](const PagedPart& part) {
    held.emplace_back(part, pages_.place(context, part.pages));
    if (held.size() == PageCache::kPartsHeld) draw_held();
  };
  PageCutter cutter(context.shot.surface, context.pipeline, page_rules(context), keeps_back_faces);
  DrawnGround drawn = for_each_part(context.shot.surface, plan, [&](const MeshPart& part) {
    const std::span<const MeshTriangle> left = cutter.cut(part, hold);
    if (left.empty()) return;
    draw_held();
    painter.draw({part.vertices, {left.begin(), left.end()}});
  });
  draw_held();
  return drawn;
}

DrawnGround TerrainPass::draw_with(const DrawContext& context, const MeshPlan& plan, const Program& program,
                                   bool show_underside) {
  set_placement_uniforms(program, context);
  set_observer_uniforms(program, context);
  const GroundClipping clipping(context, show_underside);
  return for_each_part(context.shot.surface, plan, [&](const MeshPart& part) {
    buffers_.set_vertices(part.vertices, context.shot.surface, context.eye());
    buffers_.draw(part.triangles);
  });
}

void TerrainPass::draw_walls(const DrawContext& context, const DrawnGround& ground, double base) {
  const Surface& surface = context.shot.surface;
  const Vec2 viewpoint = surface.sample_at(on_map(viewpoint_of(context.pipeline, surface)));
  MeshPart walls;
  std::vector<glm::vec3> inputs;
  for (const auto& [start, end] : ground.rim) {
    const Vec2 outward = glm::sign(Vec2(start.sample.y - end.sample.y, end.sample.x - start.sample.x));
    if (glm::dot(viewpoint - start.sample, outward) <= 0) continue;
    walls.add(std::array{end, start, start, end});
    for (const double lowered : {0, 0, 1, 1}) inputs.emplace_back(at_height(outward, lowered));
  }
  if (walls.triangles.empty() || surface.bounds().high.y <= base) return;
  const Program& program = context.shaders.use({"terrain.vert", "wall.frag", {ShaderSwitch::kWalls}});
  set_placement_uniforms(program, context);
  program.set("wall_base", base - context.eye().y);
  set_height_range(program, context);
  set_air_uniforms(program, context);
  buffers_.set_vertices(walls.vertices, surface, context.eye());
  buffers_.set_input(VertexInput::kWall, inputs);
  buffers_.draw(walls.triangles);
}

}  // namespace vantage
