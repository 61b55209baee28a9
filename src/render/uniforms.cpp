#include "render/uniforms.h"

#include <fmt/format.h>

#include "scene/warp.h"
#include "terrain/detail_noise.h"

namespace vantage {
namespace {

/// The light at one elevation of the sun, in linear colour. Chosen by eye.
struct Daylight {
  double elevation;
  Vec3 sun, sky, zenith, horizon, glow;
};

const std::array<Daylight, 5> kDay{{
    {-5, {0, 0, 0}, {0.12, 0.15, 0.28}, {0.015, 0.03, 0.09}, {0.09, 0.09, 0.16}, {0.3, 0.1, 0.03}},
    {1, {2.0, 0.62, 0.18}, {0.3, 0.33, 0.52}, {0.045, 0.09, 0.24}, {0.3, 0.23, 0.3}, {1.25, 0.36, 0.0}},
    {8, {3.3, 1.85, 0.85}, {0.36, 0.45, 0.7}, {0.06, 0.14, 0.38}, {0.44, 0.42, 0.5}, {1.0, 0.5, 0.08}},
    {22, {2.9, 2.45, 1.85}, {0.38, 0.52, 0.8}, {0.055, 0.17, 0.52}, {0.47, 0.61, 0.82}, {0.42, 0.3, 0.12}},
    {60, {2.05, 1.95, 1.75}, {0.36, 0.5, 0.76}, {0.05, 0.17, 0.55}, {0.48, 0.64, 0.88}, {0.2, 0.18, 0.12}},
}};

Daylight daylight_at(double elevation) {
  std::size_t after = 1;
  while (after + 1 < kDay.size() && kDay[after].elevation < elevation) ++after;
  const Daylight& low = kDay[after - 1];
  const Daylight& high = kDay[after];
  const double share = std::clamp((elevation - low.elevation) / (high.elevation - low.elevation), 0.0, 1.0);
  const auto between = [&](Vec3 Daylight::*colour) { return glm::mix(low.*colour, high.*colour, share); };
  return {elevation,
          between(&Daylight::sun),
          between(&Daylight::sky),
          between(&Daylight::zenith),
          between(&Daylight::horizon),
          between(&Daylight::glow)};
}

/// Per metre. The far side of the map is hazy but in sight, also from high above or far away.
double haze_density(const Pass& pass) {
  const Surface& surface = pass.shot.surface;
  const Box bounds = surface.bounds();
  const double visibility = std::min(surface.extent(), std::max(40 * bounds.size().y, surface.extent() / 3));
  const double standoff = pass.pipeline.is_parallel() ? 0 : bounds.distance_to(pass.eye());
  if (pass.is_observer) return 0;
  return 0.62 * pass.shot.look.haze / (visibility + 5 * standoff);
}

// The finest layer's texel, in cells, and how many times coarser the last layer is (4^LAST_LAYER).
constexpr double kFinestTexel = 1.0 / 4096;
constexpr double kLastLayerScale = 1024;

/// A pixel's size in finest texels, as detail.glsl's pixel_size.
Vec2 pixel_size(const Pass& pass) {
  // The factor starts each layer while its texels still span more than a pixel.
  const double texels = 2.4 * 2 / (pass.pipeline.clip_from_eye[1][1] * pass.pipeline.viewport.height) /
                        (kFinestTexel * pass.shot.surface.cell_length());
  return pass.pipeline.is_parallel() ? Vec2(texels, 0) : Vec2(0, texels);
}

struct Palette {
  Vec3 lush, dry, wood, soil, rock, strata;
};
const Palette kTemperate{{0.085, 0.135, 0.035}, {0.19, 0.185, 0.07},  {0.028, 0.058, 0.024},
                         {0.17, 0.14, 0.1},     {0.15, 0.142, 0.135}, {0.24, 0.22, 0.195}};
const Palette kArid{{0.2, 0.175, 0.085}, {0.34, 0.235, 0.13}, {0.09, 0.1, 0.05},
                    {0.3, 0.16, 0.085},  {0.27, 0.1, 0.05},   {0.46, 0.31, 0.19}};

}  // namespace

void set_view_uniforms(const Program& program, const Pass& pass) {
  program.set("eye_from_world", pass.pipeline.eye_from_world());
  program.set("clip_from_eye", pass.pipeline.clip_from_eye);
}

void set_air_uniforms(const Program& program, const Pass& pass) {
  const Daylight light = daylight_at(pass.shot.look.sun.elevation);
  program.set("sun_direction", pass.shot.look.sun.direction());
  program.set("sunlight", light.sun);
  program.set("skylight", light.sky);
  program.set("zenith_colour", light.zenith);
  program.set("horizon_colour", light.horizon);
  program.set("glow_colour", light.glow);
  program.set("haze_density", haze_density(pass));
  const Vec3 sight =
      glm::normalize(ray_through(pass.pipeline, {}).direction) * pass.shot.surface.extent() / 20.0;
  program.set("parallel_sight", pass.pipeline.is_parallel() ? Vec4(sight, 1) : Vec4(0));
}

void set_detail_uniforms(const Program& program, const Pass& pass) {
  const Mat4 askew = rotation(37, glm::normalize(Vec3(0.62, 0.35, 0.7)));
  const double repeat = kDetailNoiseSide * kFinestTexel * pass.shot.surface.cell_length();
  const Mat4 noise_from_world = scaling(Vec3(1 / repeat)) * askew;
  // Every layer repeats after kLastLayerScale, so the eye's part can be kept small enough for floats.
  const Vec3 eye = glm::mod(Vec3(noise_from_world * Vec4(pass.eye(), 1)), kLastLayerScale);
  program.set("noise_from_offset", translation(eye) * noise_from_world);
  program.set("world_from_noise", glm::transpose(askew));
  program.set("pixel_size", pixel_size(pass));
  program.set_texture("detail_noise", 3, pass.detail_noise, GL_TEXTURE_3D);
}

double detail_reach(const Pass& pass) {
  const Vec2 size = pixel_size(pass);
  if (pass.pipeline.is_parallel()) return size.x < 4 * kLastLayerScale ? kInfinity : -1;
  return 4 * kLastLayerScale / size.y;
}

void set_cover_uniforms(const Program& program, const Pass& pass) {
  const Relief& relief = pass.ground.relief();
  Biome biome = pass.shot.look.biome;
  if (biome == Biome::kAuto) biome = pass.shot.is_lowland ? Biome::kGreen : Biome::kAlpine;
  if (pass.shot.look.biome == Biome::kAuto && relief.is_plateau) biome = Biome::kDesert;
  const double snow_line = biome == Biome::kAlpine ? std::clamp(relief.high_ground + 0.03, 0.5, 0.85) : 4;
  program.set("snow_line", snow_line);
  program.set("tree_line", 0.55 * snow_line);
  const Palette& palette = biome == Biome::kDesert ? kArid : kTemperate;
  program.set("lush_colour", palette.lush);
  program.set("dry_colour", palette.dry);
  program.set("wood_colour", palette.wood);
  program.set("soil_colour", palette.soil);
  program.set("rock_colour", palette.rock);
  program.set("strata_colour", palette.strata);
}

double water_clarity(const Surface& surface) { return std::max(surface.bounds().size().y / 130, 1e-6); }

void set_water_uniforms(const Program& program, const Pass& pass) {
  program.set("water_from_eye", pass.shot.surface.water().value_or(0) - pass.eye().y);
  program.set("water_clarity", water_clarity(pass.shot.surface));
}

void set_observer_uniforms(const Program& program, const Pass& pass) {
  const View& view = pass.shot.view;
  if (pass.warp) program.set("observer_from_eye", *pass.warp * view.pipeline.clip_from_eye);
  program.set("camera_from_offset", view.pipeline.clip_from_world() * translation(pass.eye()));
  program.set("lowest_ndc_z", view.pipeline.reversed_z ? 0.0 : -1.0);
  program.set("outside_opacity", pass.shot.observer ? 1 - warp_stop(pass.shot.observer->warp) : 1.0);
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

void set_analytic_uniforms(const Program& program, const Pass& pass) {
  const std::array<Vec3, 5> colours = legend_colours(pass.shot.picture.shading);
  for (std::size_t stop = 0; stop < colours.size(); ++stop)
    program.set(fmt::format("legend[{}]", stop).c_str(), colours[stop]);
}

}  // namespace vantage
