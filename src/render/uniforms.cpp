#include "render/uniforms.h"

#include "render/daylight.h"
#include "render/palette.h"
#include "terrain/light/detail_noise.h"

namespace vantage {
namespace {

/// Per metre. The far side of the map is hazy but in sight, also from high above or far away.
double haze_density(const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  const Box bounds = surface.bounds();
  const double visibility = std::min(surface.extent(), std::max(40 * bounds.size().y, surface.extent() / 3));
  const double standoff = context.pipeline.is_parallel() ? 0 : bounds.distance_to(context.eye());
  if (context.is_observer) return 0;
  return 0.48 * context.shot.look.haze / (visibility + 7 * standoff);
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
  const Mat4 noise_from_world = scaling(Vec3(1 / noise_repeat(context.shot.surface))) * noise_turn();
  // Every layer repeats when the last one does, so the origin's part can be kept small enough for floats.
  const Vec3 start = glm::mod(Vec3(noise_from_world * Vec4(origin, 1)), std::pow(4, last_layer));
  program.set("noise_from_offset", translation(start) * noise_from_world);
  program.set("world_from_noise", glm::transpose(noise_turn()));
  program.set("last_layer", last_layer);
  program.set("pixel_size", pixel_size);
  program.set_texture("detail_noise", TextureUnit::kDetailNoise, context.detail_noise, GL_TEXTURE_3D);
}

/// A pixel's size in finest texels, as detail.glsl's pixel_size.
Vec2 pixel_size(const DrawContext& context) {
  // The factor starts each layer while its texels still span more than a pixel.
  const double texels = (context.shot.is_high_quality() ? 1.15 : 1.9) * 2 /
                        (context.pipeline.clip_from_eye[1][1] * context.pipeline.viewport.height) /
                        finest_noise_metres(context.shot.surface.cell_length());
  return context.pipeline.is_parallel() ? Vec2(texels, 0) : Vec2(0, texels);
}

}  // namespace

void set_air_uniforms(const Program& program, const DrawContext& context) {
  const Daylight light = daylight_at(context.shot.look.sun.elevation);
  program.set("sun_direction", context.shot.look.sun.direction());
  program.set("sunlight", light.sun);
  program.set("skylight", light.sky);
  program.set("zenith_colour", light.zenith);
  program.set("horizon_colour", light.horizon);
  program.set("glow_colour", light.glow);
  program.set("haze_density", haze_density(context));
  const Vec3 sight =
      glm::normalize(ray_through(context.pipeline, {}).direction) * context.shot.surface.extent() / 20.0;
  program.set("parallel_sight", context.pipeline.is_parallel() ? Vec4(sight, 1) : Vec4(0));
}

void set_detail_uniforms(const Program& program, const DrawContext& context) {
  set_noise(program, context, context.eye(), pixel_size(context),
            context.shot.is_high_quality() ? kLastLayer : kLastFastLayer);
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

void set_ground_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const Vec2 slope = slope_per_value(context.shot.surface.scale());
  program.set_texture("normals", TextureUnit::kNormals, ground.normals());
  program.set_texture("light_map", TextureUnit::kLight, ground.light());
  program.set("normal_stretch", ground.normals_scale().x > 0 ? slope / ground.normals_scale() : Vec2(1));
  set_air_uniforms(program, context);
  set_cover_uniforms(program, context);
}

void set_page_uniforms(const Program& program, const DrawContext& context) {
  constexpr double kNoiseTexel = 0.68;  // A layer starts when its texels are this many of the page's.
  const Surface& surface = context.shot.surface;
  const MapScale& scale = surface.scale();
  const LightMap& light = context.ground.light_map();
  set_height_uniforms(program, context);
  set_ground_uniforms(program, context);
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
  const CoverRules rules = cover_rules(context);
  const Palette& palette = palette_of(context.shot.look.biome);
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

double water_clarity(const Surface& surface) { return std::max(surface.bounds().size().y / 130, 1e-6); }

void set_water_uniforms(const Program& program, const DrawContext& context) {
  program.set("water_above_eye", context.shot.surface.sea_level().value_or(0) - context.eye().y);
  program.set("water_clarity", water_clarity(context.shot.surface));
}

void set_observer_uniforms(const Program& program, const DrawContext& context) {
  const Pipeline& camera = context.is_observer ? context.shot.view.pipeline : context.pipeline;
  if (context.warp) program.set("observer_from_eye", *context.warp * camera.clip_from_eye);
  const std::optional<Comparison>& comparison = context.shot.comparison;
  const Mat4 clip_from_world =
      comparison ? comparison->pictures.front().clip_from_world : camera.clip_from_world();
  program.set("camera_from_offset", clip_from_world * translation(context.eye()));
  program.set("lowest_ndc_z", camera.reversed_z && !comparison ? 0.0 : -1.0);
  program.set("outside_opacity", context.shot.observer ? 1 - warp_stop(context.shot.observer->warp) : 1.0);
}

std::array<Vec3, 5> legend_colours(Shading shading) {
  switch (shading) {
    case Shading::kHeight:
      return {
          {{0.16, 0.42, 0.36}, {0.5, 0.68, 0.38}, {0.9, 0.8, 0.5}, {0.68, 0.46, 0.32}, {0.97, 0.95, 0.95}}};
    case Shading::kSlope:
      return {
          {{0.93, 0.95, 0.85}, {0.98, 0.82, 0.35}, {0.94, 0.5, 0.2}, {0.72, 0.16, 0.3}, {0.24, 0.08, 0.38}}};
    case Shading::kLod:
      return {{{0.9, 0.25, 0.2}, {0.95, 0.8, 0.25}, {0.3, 0.75, 0.4}, {0.25, 0.5, 0.95}, {0.7, 0.4, 0.9}}};

    default: return {{Vec3(0), Vec3(0.25), Vec3(0.5), Vec3(0.75), Vec3(1)}};
  }
}

void set_analytic_uniforms(const Program& program, const DrawContext& context) {
  program.set_array("legend", legend_colours(context.shot.picture.shading));
}

}  // namespace vantage
