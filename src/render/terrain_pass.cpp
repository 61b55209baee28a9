#include "render/terrain_pass.h"

#include "render/ground_painter.h"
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
  upload_matrices(program, context.pipeline(), context.scenery.surface);
  // Two rare cases have another projection: a user's own matrix, and a reversed depth range in WebGL.
  if (context.view.user_matrix)
    program.set("projection", *context.view.user_matrix * world_from_frame(context.pipeline().camera));
  if (context.swaps_depth_range())
    program.set("projection", context.gl_from_clip() * context.pipeline().clip_from_eye);
  set_height_uniforms(program, context);
}

void set_height_range(const Program& program, const DrawContext& context) {
  const Box bounds = context.scenery.surface.bounds();
  program.set("height_range", Vec2(bounds.low.y, bounds.high.y) - context.eye().y);
}

/// As texture_from_sample(), but from world_offset.xz.
Vec4 texture_from_offset(const DrawContext& context, Int2 size, double stride) {
  const Surface& surface = context.scenery.surface;
  const Vec4 map = texture_from_sample(size, stride);
  const Vec2 scale(map.x, map.y);
  return {scale / surface.scale().cell,
          scale * surface.sample_at(on_map(context.eye())) + Vec2(map.z, map.w)};
}

void set_shore_uniforms(const Program& program, const DrawContext& context) {
  const Surface& surface = context.scenery.surface;
  program.set("is_flooded", surface.water() ? 1.0 : 0.0);
  program.set("reflection_reach", Vec2(surface.extent() / 170, 1 / surface.land().span));
  if (const FoundWater* found = surface.found_water()) {
    program.set_texture("shore", TextureUnit::kShore, context.ground.shore());
    program.set("shore_from_offset", texture_from_offset(context, found->shore().size(), found->stride()));
  }
}

/// For the normals and the overlay, in mipmap levels.
Vec2 mipmap_bias(const DrawContext& context) {
  const double sharper = context.path == RenderPath::kGpu || context.scenery.is_high_quality() ? -0.8 : -0.5;
  // Stripes must blur away before they get as fine as the pixels, or they make moire.
  return {sharper, context.ground.map().is_draped ? sharper : 0.5};
}

void set_shading_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const MapScale& scale = context.scenery.surface.scale();
  if (!ground.map().overlay.empty()) program.set_texture("overlay", TextureUnit::kOverlay, ground.overlay());
  program.set("map_from_offset", texture_from_offset(context, context.scenery.surface.field().size(), 1));
  program.set("light_from_offset",
              texture_from_offset(context, ground.light_map().texels.size(), ground.light_map().stride));
  const Land land = context.scenery.surface.land();
  program.set("altitude_from_height", Vec2(1 / land.span, land.share_at(context.eye().y)));
  program.set("metres_from_texel",
              Vec2(ground.value_per_texel() * scale.metres_per_value, scale.base - context.eye().y));
  program.set("mipmap_bias", mipmap_bias(context));
  program.set("gaze", context.pipeline().camera.forward());
  set_height_range(program, context);
  set_land_uniforms(program, context);
  set_detail_uniforms(program, context);
  set_water_uniforms(program, context);
  set_shore_uniforms(program, context);
  set_shadow_uniforms(program, context);
  set_analytic_uniforms(program, context);
  set_observer_uniforms(program, context);
  if (context.view.greying && !context.shaders.lacks("terrain.frag", "darkest_outside"))
    program.set("darkest_outside", context.view.greying->darkest);
  if (const std::optional<double> gap = context.scenery.look.contours)
    program.set("contour_from_height", Vec2(1, std::fmod(context.eye().y, 5 * *gap)) / *gap);
  const double square = round_number_below(context.scenery.surface.extent() / 16);
  program.set("checker_from_offset", Vec4(Vec2(1 / square), on_map(context.eye()) / square));
}

ShaderSwitch switch_for(Shading shading) {
  switch (shading) {
    case Shading::kNatural: break;
    case Shading::kHeight: return ShaderSwitch::kShadingHeight;
    case Shading::kSlope: return ShaderSwitch::kShadingSlope;
    case Shading::kNormals: return ShaderSwitch::kShadingNormals;
    case Shading::kDepth: return ShaderSwitch::kShadingDepth;
    case Shading::kDepthSpread: return ShaderSwitch::kShadingDepthSpread;
    case Shading::kLod: return ShaderSwitch::kShadingLod;
    case Shading::kChecker: return ShaderSwitch::kShadingChecker;
  }
  return ShaderSwitch::kShadingNatural;
}

ShaderSwitches switches_for_view(const DrawContext& context) {
  const Scenery& scenery = context.scenery;
  ShaderSwitches switches{switch_for(scenery.picture.shading)};
  if (scenery.is_high_quality()) switches.insert(ShaderSwitch::kHighQuality);
  if (context.path == RenderPath::kGpu) switches.insert(ShaderSwitch::kAnisotropic);
  if (context.scatter != nullptr) switches.insert(ShaderSwitch::kShadowed);
  if (has_fine_cells(scenery.surface)) switches.insert(ShaderSwitch::kFineCells);
  if (scenery.look.contours) switches.insert(ShaderSwitch::kContours);
  if (scenery.picture.wireframe) switches.insert(ShaderSwitch::kWireframe);
  if (shows_underside(context.view)) switches.insert(ShaderSwitch::kUnderside);
  if (context.view.greying) switches.insert(ShaderSwitch::kObserved);
  if (context.view.warp) switches.insert(ShaderSwitch::kWarped);
  if (scenery.surface.found_water() != nullptr) switches.insert(ShaderSwitch::kFoundWater);
  if (shows_overlay(scenery, context.ground.map())) switches.insert(ShaderSwitch::kOverlaid);
  return switches;
}

/// The same triangles, each with vertices of its own, and mesh.glsl's `facet` for those.
std::pair<MeshPart, std::vector<glm::vec3>> as_facets(const MeshPart& part) {
  MeshPart apart;
  std::vector<glm::vec3> facets;
  for (const auto& [a, b, c] : part.triangles) {
    const std::array corners{part.vertices[a], part.vertices[b], part.vertices[c]};
    apart.add(corners);
    // Level 0 is half of one cell, and each level up doubles the sides.
    const double half_cells = std::abs(glm::determinant(
        glm::dmat2(corners[1].sample - corners[0].sample, corners[2].sample - corners[0].sample)));
    const double level = std::log2(std::max(half_cells, 1.0)) / 2;
    facets.insert(facets.end(), {{0, 0, level}, {1, 0, level}, {0, 1, level}});
  }
  return {std::move(apart), std::move(facets)};
}

}  // namespace

// In software, blending two mipmaps doubles the cost of a fetch, and anisotropy multiplies it again.
void set_ground_filtering(const DrawContext& context, bool blends_normals) {
  const bool on_gpu = context.path == RenderPath::kGpu;
  const auto blend_mipmaps = [&](const Texture& texture, bool is_worth_it) {
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    on_gpu || is_worth_it ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
  };
  blend_mipmaps(context.ground.normals(), blends_normals);
  blend_mipmaps(context.ground.overlay(), context.scenery.is_high_quality());
  // A draped picture has the finest detail, so it gets all the anisotropy that the driver offers.
  if (context.ground.map().is_draped && context.driver.most_anisotropy > 1) {
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT,
                    on_gpu ? static_cast<float>(context.driver.most_anisotropy) : 1);
  }
}

GroundClipping::GroundClipping(const DrawContext& context, bool keeps_back_faces)
    : planes_(context.view.warp && context.driver.has_clip_distances ? 6 : 0) {
  if (!keeps_back_faces && !context.view.user_matrix) glEnable(GL_CULL_FACE);
  for (int plane = 0; plane < planes_; ++plane) glEnable(GL_CLIP_DISTANCE0 + plane);
}

GroundClipping::~GroundClipping() {
  glDisable(GL_CULL_FACE);
  for (int plane = 0; plane < planes_; ++plane) glDisable(GL_CLIP_DISTANCE0 + plane);
}

bool shows_overlay(const Scenery& scenery, const Map& map) {
  const FoundWater* found = scenery.surface.found_water();
  if (scenery.picture.shading != Shading::kNatural) return !map.overlay.empty() && !map.is_draped;
  return !map.overlay.empty() && (found == nullptr || !found->covers_all_voids());
}

const Program& use_ground_program(const DrawContext& context, ShaderSwitches switches) {
  switches.merge(switches_for_view(context));
  const Program& program = context.shaders.use({"terrain.vert", "terrain.frag", switches});
  set_placement_uniforms(program, context);
  set_shading_uniforms(program, context);
  return program;
}

ShaderSwitches TerrainPass::switches_for(const PreparedGround& ground) {
  return ground.patches.empty() ? ShaderSwitches{} : ShaderSwitches{ShaderSwitch::kPatches};
}

void TerrainPass::compile_ahead(const DrawContext& context, bool has_shadows) {
  ShaderSwitches switches = switches_for_view(context);
  switches.insert(ShaderSwitch::kPatches);
  if (has_shadows) switches.insert(ShaderSwitch::kShadowed);
  context.shaders.use({"terrain.vert", "terrain.frag", switches});
  if (!context.scenery.surface.water() && context.scenery.surface.found_water() == nullptr) return;
  switches.insert(ShaderSwitch::kWater);
  context.shaders.use({"terrain.vert", "terrain.frag", switches});
}

void TerrainPass::draw(const DrawContext& context, const PreparedGround& ground) {
  if (ground.batches.empty() && ground.mesh.parts.empty()) return;
  const Scenery& scenery = context.scenery;
  const bool shows_facets = scenery.picture.wireframe || scenery.picture.shading == Shading::kLod;
  set_ground_filtering(context, scenery.is_high_quality());

  const GroundClipping clipping(context, shows_underside(context.view));
  std::optional<bool> has_water;  // Of the program in use.
  patches_.set_patches(ground, shows_facets);
  for (const PatchBatch& batch : ground.batches) {
    if (std::exchange(has_water, batch.has_water) != batch.has_water) {
      ShaderSwitches switches = switches_for(ground);
      if (batch.has_water) switches.insert(ShaderSwitch::kWater);
      use_ground_program(context, switches);
    }
    patches_.draw(batch);
  }

  GroundPainter painter(context, triangles_);
  const WaterTest water(scenery, ground.plan);
  const auto draw_part = [&](const MeshPart& part, const std::vector<glm::vec3>& facets) {
    triangles_.set_vertices(mesh_inputs(part.vertices, scenery.surface, context.eye()));
    if (!facets.empty()) triangles_.set_input(VertexInput::kFacet, facets);
    painter.draw(water.group(part));
  };
  for (const MeshPart& part : ground.mesh.parts)
    shows_facets ? std::apply(draw_part, as_facets(part)) : draw_part(part, {});
}

void TerrainPass::draw_with(const DrawContext& context, const PreparedGround& ground, const Program& program,
                            bool keeps_back_faces) {
  set_placement_uniforms(program, context);
  set_observer_uniforms(program, context);
  const GroundClipping clipping(context, keeps_back_faces);
  patches_.set_patches(ground, false);
  for (const PatchBatch& batch : ground.batches) patches_.draw(batch);
  for (const MeshPart& part : ground.mesh.parts) {
    triangles_.set_vertices(mesh_inputs(part.vertices, context.scenery.surface, context.eye()));
    triangles_.draw(part.triangles);
  }
}

void TerrainPass::draw_walls(const DrawContext& context, const Walls& walls) {
  if (walls.mesh.triangles.empty() || !context.view.wall_base) return;
  const Program& program = context.shaders.use({"terrain.vert", "wall.frag", {ShaderSwitch::kWalls}});
  set_placement_uniforms(program, context);
  program.set("wall_base", *context.view.wall_base - context.eye().y);
  set_height_range(program, context);
  set_air_uniforms(program, context);
  triangles_.set_vertices(mesh_inputs(walls.mesh.vertices, context.scenery.surface, context.eye()));
  triangles_.set_input(VertexInput::kWall, walls.inputs);
  triangles_.draw(walls.mesh.triangles);
}

}  // namespace vantage
