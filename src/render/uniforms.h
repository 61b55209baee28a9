// Each function feeds the shader file of the same name.
#pragma once

#include "render/draw_context.h"

namespace vantage {

void set_air_uniforms(const Program& program, const DrawContext& context);
void set_detail_uniforms(const Program& program, const DrawContext& context);
/// With those of air.glsl and detail.glsl.
void set_sky_uniforms(const Program& program, const DrawContext& context);
void set_cover_uniforms(const Program& program, const DrawContext& context);
void set_height_uniforms(const Program& program, const DrawContext& context);
/// With those of the files that it includes, but for detail.glsl.
void set_land_uniforms(const Program& program, const DrawContext& context);
/// All of page.frag's.
void set_page_uniforms(const Program& program, const DrawContext& context);
void set_shadow_uniforms(const Program& program, const DrawContext& context);
void set_water_uniforms(const Program& program, const DrawContext& context);
void set_analytic_uniforms(const Program& program, const DrawContext& context);
void set_observer_uniforms(const Program& program, const DrawContext& context);

/// A point that has the same noise as `point`, in a page with grain of this size, and that is near enough to
/// the origin for floats.
Vec3 wrapped_noise_origin(const Surface& surface, const Vec3& point, double grain_metres);

/// The scale and offset from a column and row to a texture that has a texel every `stride` samples.
Vec4 texture_from_sample(Int2 size, double stride);

/// Such a map has its real gullies, and shaders/gullies.glsl adds none.
inline bool has_fine_cells(const Surface& surface) {
  return surface.scale().cell.x + surface.scale().cell.y < 6;
}

}  // namespace vantage
