// Each function feeds the shader file of the same name.
#pragma once

#include <array>

#include "render/draw_context.h"

namespace vantage {

void set_air_uniforms(const Program& program, const DrawContext& context);
void set_detail_uniforms(const Program& program, const DrawContext& context);
void set_cover_uniforms(const Program& program, const DrawContext& context);
void set_water_uniforms(const Program& program, const DrawContext& context);
void set_analytic_uniforms(const Program& program, const DrawContext& context);
void set_observer_uniforms(const Program& program, const DrawContext& context);

/// Metres of water that hide the bed. Beaches reach a quarter of it above the water.
double water_clarity(const Surface& surface);

/// The five evenly spaced screen colours of an analytic shading, from its lowest value to its highest.
std::array<Vec3, 5> legend_colours(Shading shading);

}  // namespace vantage
