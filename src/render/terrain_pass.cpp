#include "render/terrain_pass.h"

#include "render/uniforms.h"
#include "terrain/skirts.h"

namespace vantage {
namespace {

/// The model, view and projection matrices of terrain.vert.
///
/// The shader's world has its origin at the eye, and its model space at `anchor`. So every large number is
/// subtracted here, in doubles, and the floats that the GPU gets stay small. The two shifts cancel:
/// view * model * (point - anchor) equals the Matrices tab's View * Model * point.
void upload_matrices(const Program& program, const Pipeline& pipeline, const Surface& surface) {
  const Vec3& eye = pipeline.camera.origin;
  const Int2 nearest = glm::round(surface.sample_at(surface.clamp(on_map(eye))));
  const Vec3 anchor = at_height(nearest, surface.field().value(nearest.x, nearest.y));
  program.set("anchor", anchor);
  program.set("model", translation(-eye) * surface.world_from_model() * translation(anchor));
  program.set("view", view_rotation(pipeline.camera));  // The view matrix, times translation(eye).
  program.set("projection", pipeline.clip_from_eye);
}

void set_placement_uniforms(const Program& program, const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  upload_matrices(program, context.pipeline, surface);
  program.set("last_sample", Vec2(surface.field().size() - 1));
  program.set("value_per_texel", context.ground.value_per_texel());
  program.set("wall_base", wall_base(surface) - context.eye().y);
  program.set_texture("heights", TextureUnit::kHeights, context.ground.heights());
}

void set_height_range(const Program& program, const DrawContext& context) {
  const Box bounds = context.shot.surface.bounds();
  program.set("height_range", Vec2(bounds.low.y, bounds.high.y) - context.eye().y);
}

/// The scale and offset from world_offset.xz to a texture that has a texel every `stride` samples.
Vec4 texture_from_offset(const DrawContext& context, Int2 size, double stride) {
  const Surface& surface = context.shot.surface;
  return {1.0 / (surface.scale().cell * stride * Vec2(size)),
          (surface.sample_at(on_map(context.eye())) / stride + 0.5) / Vec2(size)};
}

void set_shading_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const MapScale& scale = context.shot.surface.scale();
  program.set_texture("normals", TextureUnit::kNormals, ground.normals());
  program.set_texture("light_map", TextureUnit::kLight, ground.light());
  if (!ground.map().overlay.empty()) program.set_texture("overlay", TextureUnit::kOverlay, ground.overlay());
  program.set("map_from_offset", texture_from_offset(context, context.shot.surface.field().size(), 1));
  program.set("light_from_offset", texture_from_offset(context, ground.light_size(), ground.light_stride()));
  program.set("normal_stretch",
              ground.normals_scale().x > 0 ? slope_per_value(scale) / ground.normals_scale() : Vec2(1));
  program.set("metres_from_texel",
              Vec2(ground.value_per_texel() * scale.metres_per_value, scale.base - context.eye().y));
  set_height_range(program, context);
  set_air_uniforms(program, context);
  set_detail_uniforms(program, context);
  set_cover_uniforms(program, context);
  set_water_uniforms(program, context);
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

/// While it lives, back faces are culled unless the underside is shown, and warp.glsl's six planes clip.
struct GroundClipping {
  GroundClipping(const DrawContext& context, bool show_underside) {
    if (!show_underside) glEnable(GL_CULL_FACE);
    for (int plane = 0; plane < 6 && context.warp; ++plane) glEnable(GL_CLIP_DISTANCE0 + plane);
  }
  GroundClipping(const GroundClipping&) = delete;
  GroundClipping& operator=(const GroundClipping&) = delete;
  ~GroundClipping() {
    glDisable(GL_CULL_FACE);
    for (int plane = 0; plane < 6; ++plane) glDisable(GL_CLIP_DISTANCE0 + plane);
  }
};

constexpr std::size_t kBatches = 4;
constexpr int kFar = 1;
constexpr int kWet = 2;
using Groups = std::array<std::vector<Patch>, 4>;

/// Patches that need no fine detail, or no water, get a shader without it. Each group stays front to back.
Groups group_by_shader(const DrawContext& context, const std::vector<Patch>& patches) {
  const Surface& surface = context.shot.surface;
  const bool natural = context.shot.picture.shading == Shading::kNatural;
  const double reach = detail_reach(context);
  const double beach_top = surface.water().value_or(-kInfinity) + 0.35 * water_clarity(surface);
  Groups groups;
  for (const Patch& patch : patches) {
    const Box box = surface.bounds(patch.node);
    const bool wet = natural && box.low.y < beach_top;
    const bool far =
        !natural || box.distance_to(context.eye()) > (wet ? 2 : 1) * reach;  // Water is nearer than its bed.
    groups[(far ? kFar : 0) + (wet ? kWet : 0)].push_back(patch);
  }
  return groups;
}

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
  if (context.is_observer && !shot.view.wide_angle) switches.insert(ShaderSwitch::kObserved);
  if (context.warp) switches.insert(ShaderSwitch::kWarped);
  const Map& map = context.ground.map();
  if (!map.overlay.empty() && (shot.picture.shading == Shading::kNatural || !map.is_draped))
    switches.insert(ShaderSwitch::kOverlaid);
  return switches;
}

}  // namespace

void TerrainPass::draw(const DrawContext& context, const std::vector<Patch>& patches, bool show_underside) {
  const Surface& surface = context.shot.surface;
  const bool blended = std::ranges::any_of(
      patches, [](const Patch& patch) { return patch.node.level > 0 || patch.detail < 1; });
  const auto viewpoint = context.warp ? std::nullopt : std::optional(viewpoint_of(context.pipeline, surface));
  const Groups grids = group_by_shader(context, patches);
  const Groups skirts =
      blended ? group_by_shader(context, find_skirts(surface, patches, viewpoint)) : Groups{};

  set_filtering(context.ground.normals(), context.shot.is_high_quality());
  set_filtering(context.ground.overlay(), context.shot.is_high_quality());
  const GroundClipping clipping(context, show_underside);
  for (const int group : {0, kWet, kFar, kFar + kWet}) {
    if (grids[group].empty()) continue;
    ShaderSwitches switches = switches_for(context);
    if (blended) switches.insert(ShaderSwitch::kBlend);
    if (show_underside) switches.insert(ShaderSwitch::kUnderside);
    if ((group & kFar) == 0) switches.insert(ShaderSwitch::kDetail);
    if ((group & kWet) != 0) switches.insert(ShaderSwitch::kWater);
    const Program& program = context.shaders.use({"terrain.vert", "terrain.frag", switches});
    set_placement_uniforms(program, context);
    set_shading_uniforms(program, context);
    // In a few batches, so that a software rasteriser can shade one while it sets up the next.
    const std::span<const Patch> all = grids[group];
    const std::size_t batch = std::max<std::size_t>(patches.size() / kBatches, 64);
    for (std::size_t first = 0; first < all.size(); first += batch) {
      mesh_.draw(all.subspan(first, std::min(batch, all.size() - first)));
      glFlush();
    }
    mesh_.draw(skirts[group]);
  }
}

void TerrainPass::draw_with(const DrawContext& context, const std::vector<Patch>& patches,
                            const Program& program) {
  const Surface& surface = context.shot.surface;
  set_placement_uniforms(program, context);
  set_observer_uniforms(program, context);
  const GroundClipping clipping(context, false);
  mesh_.draw(patches);
  mesh_.draw(find_skirts(surface, patches, viewpoint_of(context.pipeline, surface)));
}

void TerrainPass::draw_walls(const DrawContext& context, const std::vector<Patch>& patches, double base) {
  const Surface& surface = context.shot.surface;
  const Vec3 viewpoint = viewpoint_of(context.pipeline, surface);
  if (surface.contains(on_map(viewpoint)) || surface.bounds().high.y <= base) return;
  const Program& program =
      context.shaders.use({"terrain.vert", "wall.frag", {ShaderSwitch::kBlend, ShaderSwitch::kWalls}});
  set_placement_uniforms(program, context);
  program.set("wall_base", base - context.eye().y);
  set_height_range(program, context);
  set_air_uniforms(program, context);

  mesh_.draw(find_walls(surface, patches, viewpoint));
}

}  // namespace vantage
