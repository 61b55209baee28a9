#include "render/sky_pass.h"

#include <numeric>

#include "prepare/sight_lines.h"
#include "render/backdrop.h"
#include "render/uniforms.h"

namespace vantage {
namespace {

constexpr int kMostCells = 256;

bool shows_sun(const DrawContext& context) {
  const Vec4 clip = context.pipeline().clip_from_world() * Vec4(context.scenery.look.sun.direction(), 0);
  return context.pipeline().is_parallel() || context.view.user_matrix ||
         std::max(std::abs(clip.x), std::abs(clip.y)) < 1.2 * clip.w;
}

/// Over about 120 degrees, a cell of the grid would span so much of the sky that clouds would bend.
bool is_very_wide(const Pipeline& pipeline) {
  return std::min(std::abs(pipeline.clip_from_eye[0][0]), std::abs(pipeline.clip_from_eye[1][1])) < 0.6;
}

/// Whether any line of sight through an area goes down. If one does, so does one at a corner.
bool dips_below_horizon(const Pipeline& pipeline, const Viewport& area) {
  const Mat4 sight = sight_from_ndc(pipeline);
  return std::ranges::any_of(
      std::array{Vec2(0, 0), Vec2(1, 0), Vec2(0, 1), Vec2(1, 1)}, [&](const Vec2& corner) {
        const Vec2 ndc = pipeline.viewport.ndc_at(Vec2(area.x, area.y) + corner * area.size());
        return (sight * Vec4(ndc, 0, 1)).y <= 0;
      });
}

}  // namespace

// The indices only count up. They let a row start at any vertex, which instancing without them gets wrong on
// many Macs with Intel graphics.
SkyPass::SkyPass() {
  std::array<std::uint16_t, 2 * kMostCells + 2> indices{};
  std::iota(indices.begin(), indices.end(), 0);
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, indices_, indices, GL_STATIC_DRAW);
}

void SkyPass::cover(const DrawContext& context, const Program& program, const Vec2& horizon_side, Int2 cells,
                    const Areas& areas) {
  program.set("cells", Vec2(cells));
  program.set("sight_from_ndc", context.view.user_matrix && !context.pipeline().is_parallel()
                                    ? sight_from_ndc(*context.view.user_matrix)
                                    : sight_from_ndc(context.pipeline()));
  program.set("horizon_side", horizon_side);
  program.set("clip_from_ndc", context.view.warp ? context.view.warp->observer_from_clip *
                                                       translation({0, 0, context.pipeline().far_ndc()})
                                                 : Mat4(1));
  // Warped, the sky is a backcloth on the camera's far plane, and cannot be seen from behind.
  if (context.view.warp) glEnable(GL_CULL_FACE);
  if (context.driver.has_clip_distances) glEnable(GL_CLIP_DISTANCE0);
  glBindVertexArray(layout_.name());
  const auto draw_columns = [&](int first, int end) {
    glDrawElementsInstanced(GL_TRIANGLE_STRIP, 2 * (end - first) + 2, GL_UNSIGNED_SHORT,
                            buffer_offset(2 * sizeof(std::uint16_t) * first), cells.y);
  };
  if (areas) {
    const Viewport& viewport = context.pipeline().viewport;
    glEnable(GL_SCISSOR_TEST);
    for (const Viewport& area : *areas) {
      glScissor(area.x, area.y, area.width, area.height);
      const int left = area.x - viewport.x;
      draw_columns(left * cells.x / viewport.width, ((left + area.width) * cells.x - 1) / viewport.width + 1);
    }
    glDisable(GL_SCISSOR_TEST);
  } else {
    draw_columns(0, cells.x);
  }
  if (context.driver.has_clip_distances) glDisable(GL_CLIP_DISTANCE0);
  glDisable(GL_CULL_FACE);
}

void SkyPass::draw(const DrawContext& context, const Areas& areas) {
  const auto draw_part = [&](ShaderSwitch part, const Vec2& horizon_side) {
    // A sky shader of an earlier release knows nothing of the dome, and works out each pixel itself.
    const bool has_dome =
        !context.shaders.lacks("sky.vert", "on_dome") && !context.shaders.lacks("sky.frag", "on_dome");
    // A line of sight changes so smoothly that a grid of them will do, but for waves and the sun's disc.
    const bool coarse =
        part == ShaderSwitch::kBelow || (part == ShaderSwitch::kAbove && has_dome && !shows_sun(context) &&
                                         !is_very_wide(context.pipeline()));
    const Int2 cells = coarse ? Int2(24) : Int2(1);
    const ShaderSwitch quality = part == ShaderSwitch::kSea && context.scenery.is_high_quality()
                                     ? ShaderSwitch::kHighQuality
                                     : ShaderSwitch::kFast;
    const Program& program =
        context.shaders.use({"sky.vert", "sky.frag", {part, coarse ? ShaderSwitch::kCoarse : quality}});
    set_sky_uniforms(program, context);
    program.set_texture("sky_dome", TextureUnit::kSkyDome, context.sky.colours());
    set_water_uniforms(program, context);
    cover(context, program, horizon_side, cells, areas);
  };

  const BackdropScope empty_pixels_only(context);
  // The two overlap a little, so that no pixel falls between them.
  draw_part(ShaderSwitch::kAbove, {1, 0.01});
  if (areas && std::ranges::none_of(*areas, [&](const Viewport& area) {
        return dips_below_horizon(context.pipeline(), area);
      }))
    return;
  draw_part(shows_open_sea(context.scenery, context.view) ? ShaderSwitch::kSea : ShaderSwitch::kBelow,
            {-1, 0});
}

}  // namespace vantage
