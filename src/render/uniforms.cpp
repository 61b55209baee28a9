#include "render/uniforms.h"

#include "prepare/palette.h"
#include "terrain/light/detail_noise.h"

namespace vantage {
namespace {

/// Per metre. The far side of the map is hazy but in sight, also from high above or far away.
double haze_density(const DrawContext& context) {
  const Surface& surface = context.scenery.surface;
  const Box bounds = surface.bounds();
  const double visibility = std::min(surface.extent(), std::max(40 * bounds.size().y, surface.extent() / 3));
  const double standoff = context.pipeline().is_parallel() ? 0 : bounds.distance_to(context.eye());
  if (!context.view.has_haze) return 0;
  return 0.48 * context.scenery.look.haze / (visibility + 7 * standoff);
}

// The coarsest layer of detail noise. Each extra layer makes detail reach four times as far.
constexpr double kLastLayer = 7;
constexpr double kLastFastLayer = 5;

/// The cube of noise is turned at an odd angle.
Mat4 noise_turn() { return rotation(37, glm::normalize(Vec3(0.62, 0.35, 0.7))); }

/// Metres in which the finest layer repeats.
double noise_repeat(const Surface& surface) {
  return kDetailNoiseSide * finest_noise_metres(surface.cell_length());
}

/// `pixel_size` is detail.glsl's, and `origin` the world point that its offsets count from.
void set_noise(const Program& program, const DrawContext& context, const Vec3& origin, const Vec2& pixel_size,
               double last_layer) {
  const Mat4 noise_from_world = scaling(Vec3(1 / noise_repeat(context.scenery.surface))) * noise_turn();
  // Every layer repeats when the last one does, so the origin's part can be kept small enough for floats.
  const Vec3 start = glm::mod(Vec3(noise_from_world * Vec4(origin, 1)), std::pow(4, last_layer));
  program.set("noise_from_offset", translation(start) * noise_from_world);
  program.set("world_from_noise", glm::transpose(noise_turn()));
  program.set("last_layer", last_layer);
  program.set("pixel_size", pixel_size);
  program.set_texture("detail_noise", TextureUnit::kDetailNoise, context.noise.smooth, GL_TEXTURE_3D);
}

/// A pixel's size in finest texels, as detail.glsl's pixel_size.
Vec2 pixel_size(const DrawContext& context) {
  // A layer starts to fade in when its texels span this many pixels.
  const Vec2 fast_and_high = context.path == RenderPath::kGpu ? Vec2(1.15, 0.75) : Vec2(1.9, 1.15);
  const double texels = fast_and_high[context.scenery.is_high_quality() ? 1 : 0] * 2 /
                        (context.pipeline().clip_from_eye[1][1] * context.pipeline().viewport.height) /
                        finest_noise_metres(context.scenery.surface.cell_length());
  return context.pipeline().is_parallel() ? Vec2(texels, 0) : Vec2(0, texels);
}

}  // namespace

void set_air_uniforms(const Program& program, const DrawContext& context) {
  const Daylight& light = context.sky.daylight();
  program.set("sun_direction", context.scenery.look.sun.direction());
  program.set("sunlight", light.sun);
  program.set("skylight", light.sky);
  program.set("zenith_colour", light.zenith);
  program.set("horizon_colour", light.horizon);
  program.set("glow_colour", light.glow);
  program.set("aureole_colour", light.aureole);
  program.set("haze_density", haze_density(context));
  const Vec3 sight =
      glm::normalize(ray_through(context.pipeline(), {}).direction) * context.scenery.surface.extent() / 20.0;
  program.set("parallel_sight", context.pipeline().is_parallel() ? Vec4(sight, 1) : Vec4(0));
}

void set_detail_uniforms(const Program& program, const DrawContext& context) {
  set_noise(program, context, context.eye(), pixel_size(context),
            context.scenery.is_high_quality() ? kLastLayer : kLastFastLayer);
}

void set_sky_uniforms(const Program& program, const DrawContext& context) {
  set_air_uniforms(program, context);
  set_detail_uniforms(program, context);
  program.set("cloud_sunlight", context.sky.daylight().cloud_sun);
  program.set_texture("sky_view", TextureUnit::kSkyView, context.sky.view());
}

Vec3 wrapped_noise_origin(const Surface& surface, const Vec3& point, double grain_metres) {
  static const glm::dmat3 turn = noise_turn();
  // The four layers that a texel reads end at most five after the one whose own texels are as small.
  const double first_layer = std::log2(grain_metres / finest_noise_metres(surface.cell_length())) / 2;
  const double last_layer = std::min(std::ceil(std::max(first_layer, 0.0)) + 5, kLastLayer);
  return glm::mod(turn * point, noise_repeat(surface) * std::pow(4, last_layer)) * turn;
}

Vec4 texture_from_sample(Int2 size, double stride) { return {1.0 / (stride * Vec2(size)), 0.5 / Vec2(size)}; }

void set_height_uniforms(const Program& program, const DrawContext& context) {
  program.set("value_per_texel", context.ground.value_per_texel());
  program.set_texture("heights", TextureUnit::kHeights, context.ground.heights());
}

void set_land_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const Vec2 slope = slope_per_value(context.scenery.surface.scale());
  program.set_texture("normals", TextureUnit::kNormals, ground.normals());
  program.set_texture("light_map", TextureUnit::kLight, ground.light());
  program.set("normal_stretch", ground.normals_scale().x > 0 ? slope / ground.normals_scale() : Vec2(1));
  program.set_texture("fractured_noise", TextureUnit::kFracturedNoise, context.noise.broken, GL_TEXTURE_3D);
  program.set("finest_noise_metres", finest_noise_metres(context.scenery.surface.cell_length()));
  program.set("cell_metres", context.scenery.surface.scale().cell);
  set_air_uniforms(program, context);
  set_cover_uniforms(program, context);
}

void set_page_uniforms(const Program& program, const DrawContext& context) {
  constexpr double kNoiseTexel = 0.68;  // A layer starts when its texels are this many of the page's.
  const Surface& surface = context.scenery.surface;
  const MapScale& scale = surface.scale();
  const LightMap& light = context.ground.light_map();
  set_height_uniforms(program, context);
  set_land_uniforms(program, context);
  set_noise(program, context, Vec3(0), {0, kNoiseTexel / finest_noise_metres(surface.cell_length())},
            kLastLayer);
  program.set("metres_per_unit", at_height(scale.cell, scale.metres_per_value));
  program.set("map_from_sample", texture_from_sample(surface.field().size(), 1));
  program.set("light_from_sample", texture_from_sample(light.texels.size(), light.stride));
  const std::optional<double> water = surface.water();
  program.set(
      "depth_from_value",
      water ? Vec2(-scale.metres_per_value, *water - scale.base) / water_clarity(surface) : Vec2(0, -1));
  if (const FoundWater* found = surface.found_water()) {
    program.set_texture("shore", TextureUnit::kShore, context.ground.shore());
    program.set("shore_from_sample", texture_from_sample(found->shore().size(), found->stride()));
  }
}

void set_cover_uniforms(const Program& program, const DrawContext& context) {
  const CoverRules rules = cover_rules(context.scenery, context.ground.light_map());
  const Palette& palette = palette_of(context.scenery.look.biome);
  program.set("snow_line", rules.snow_line);
  program.set("tree_line", rules.tree_line);
  program.set("lush_colour", palette.lush);
  program.set("dry_colour", palette.dry);
  program.set("wood_colour", palette.wood);
  program.set("soil_colour", palette.soil);
  program.set("rock_colour", palette.rock);
  program.set("strata_colour", palette.strata);
  program.set("bedding", rules.bedding);
}

void set_shadow_uniforms(const Program& program, const DrawContext& context) {
  context.shadows.set_uniforms(program, context.eye());
  program.set("shadow_sun", shadow_sun(context.ground.light_map().sun));
}

void set_water_uniforms(const Program& program, const DrawContext& context) {
  program.set("water_above_eye", context.scenery.surface.sea_level().value_or(0) - context.eye().y);
  program.set("water_clarity", water_clarity(context.scenery.surface));
}

void set_observer_uniforms(const Program& program, const DrawContext& context) {
  const Pipeline& camera = context.pipeline();
  if (context.view.warp)
    program.set("observer_from_eye", context.view.warp->observer_from_clip * camera.clip_from_eye);
  const Greying volume = context.view.greying.value_or(Greying{camera.clip_from_world(), camera.reversed_z});
  program.set("camera_from_offset", volume.clip_from_world * translation(context.eye()));
  program.set("lowest_ndc_z", volume.reversed_z ? 0.0 : -1.0);
  program.set("outside_opacity", volume.opacity);
}

void set_analytic_uniforms(const Program& program, const DrawContext& context) {
  program.set_array("legend", legend_colours(context.scenery.picture.shading));
  if (context.scenery.picture.shading != Shading::kDepthSpread) return;
  const Pipeline& pipeline = context.pipeline();
  const Interval planes = planes_of(pipeline);
  program.set("planes", Vec3(planes.low, planes.high, pipeline.is_parallel() ? 1 : 0));
  program.set("depths_at_planes",
              Vec2(window_depth(pipeline, planes.low), window_depth(pipeline, planes.high)));
}

}  // namespace vantage
