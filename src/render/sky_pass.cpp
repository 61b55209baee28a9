#include "render/sky_pass.h"

#include "render/backdrop.h"
#include "render/uniforms.h"
#include "terrain/ray_cast.h"

namespace vantage {
namespace {

/// From (x, y, 0, 1) in NDC to the direction of that line of sight, which is linear in x and y.
Mat4 sight_from_ndc(const Pipeline& pipeline) {
  const Mat4& projection = pipeline.clip_from_eye;
  Mat4 eye_from_ndc = from_rows({1 / projection[0][0], 0, 0, projection[2][0] / projection[0][0]},
                                {0, 1 / projection[1][1], 0, projection[2][1] / projection[1][1]},  //
                                {0, 0, 0, -1},                                                      //
                                {0, 0, 0, 0});
  // Parallel lines of sight all meet one point of the sky. A gentle spread keeps it from being one flat
  // colour.
  if (pipeline.is_parallel())
    eye_from_ndc = from_rows({0.2, 0, 0, 0}, {0, 0.12, 0, 0}, {0, 0, 0, -1}, {0, 0, 0, 0});
  return world_from_frame(pipeline.camera) * eye_from_ndc;
}

bool shows_sun(const DrawContext& context) {
  const Vec4 clip = context.pipeline.clip_from_world() * Vec4(context.shot.look.sun.direction(), 0);
  return context.pipeline.is_parallel() || std::max(std::abs(clip.x), std::abs(clip.y)) < 1.2 * clip.w;
}

/// How many rows at the bottom of the viewport the ground must cover. From above the map, a line of sight
/// that falls below the lowest ground before it reaches the nearest edge has met the ground.
int rows_of_ground(const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  const Vec3& eye = context.eye();
  const Vec2 to_edges = surface.half_size() - glm::abs(on_map(eye));
  const double to_edge = std::min(to_edges.x, to_edges.y);
  const Mat4 sight = sight_from_ndc(context.pipeline);
  if (context.pipeline.is_parallel() || to_edge <= 0 || eye.y <= surface.height_at(on_map(eye)) ||
      sight[1].y <= 0)
    return 0;

  double longest_line = 0;
  for (const Vec2& corner : {Vec2(-1, -1), Vec2(-1, 1), Vec2(1, -1), Vec2(1, 1)})
    longest_line = std::max(longest_line, glm::length(sight * Vec4(corner, 0, 1)));
  const bool near_may_cut = clear_radius(surface, eye) <= context.shot.view.volume.n * longest_line;
  if (near_may_cut) return 0;

  const double least_rise = longest_line * (surface.bounds().low.y - eye.y) / to_edge;
  const double ndc_y = (least_rise - sight[3].y - std::abs(sight[0].y)) / sight[1].y;
  const double rows = (std::clamp(ndc_y, -1.0, 1.0) + 1) / 2 * context.pipeline.viewport.height;
  return static_cast<int>(std::max(rows - 2 * context.shot.lod_error() - 1, 0.0));
}

}  // namespace

bool shows_open_sea(const DrawContext& context) {
  const std::optional<double> water = context.shot.surface.water();
  return water && *water < context.eye().y && !context.pipeline.is_parallel() &&
         context.shot.picture.shading == Shading::kNatural;
}

void SkyPass::cover(const DrawContext& context, const Program& program, const Vec2& horizon_side,
                    Int2 cells) {
  program.set("cells", Vec2(cells));
  program.set("sight_from_ndc", sight_from_ndc(context.pipeline));
  program.set("horizon_side", horizon_side);
  program.set("clip_from_ndc",
              context.warp ? *context.warp * translation({0, 0, context.pipeline.far_ndc()}) : Mat4(1));
  // Warped, the sky is a backcloth on the camera's far plane, and cannot be seen from behind.
  if (context.warp) glEnable(GL_CULL_FACE);
  glEnable(GL_CLIP_DISTANCE0);
  glBindVertexArray(no_vertices_.name());
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * cells.x + 2, cells.y);
  glDisable(GL_CLIP_DISTANCE0);
  glDisable(GL_CULL_FACE);
}

void SkyPass::draw(const DrawContext& context, bool ground_is_whole) {
  const auto draw_part = [&](ShaderSwitch part, const Vec2& horizon_side) {
    // The fast sky is so smooth that a colour every few pixels will do, but for waves and the sun's disc.
    const bool coarse =
        !context.shot.is_high_quality() &&
        (part == ShaderSwitch::kBelow || (part == ShaderSwitch::kAbove && !shows_sun(context)));
    const Int2 cells =
        coarse ? glm::clamp(Int2(context.pipeline.viewport.size() / Vec2(32, 16)), 24, 256) : Int2(1);
    const ShaderSwitch quality =
        context.shot.is_high_quality() ? ShaderSwitch::kHighQuality : ShaderSwitch::kFast;
    const Program& program =
        context.shaders.use({"sky.vert", "sky.frag", {part, coarse ? ShaderSwitch::kCoarse : quality}});
    set_air_uniforms(program, context);
    set_detail_uniforms(program, context);
    set_water_uniforms(program, context);
    cover(context, program, horizon_side, cells);
  };

  const BackdropScope empty_pixels_only(context);
  // The two overlap a little, so that no pixel falls between them.
  draw_part(ShaderSwitch::kAbove, {1, 0.01});
  // Even pixels that fail the depth test take a software rasteriser some time.
  const int skipped = ground_is_whole ? rows_of_ground(context) : 0;
  if (skipped > 0) {
    const Viewport& viewport = context.pipeline.viewport;
    glEnable(GL_SCISSOR_TEST);
    glScissor(viewport.x, viewport.y + skipped, viewport.width, viewport.height - skipped);
  }
  draw_part(shows_open_sea(context) ? ShaderSwitch::kSea : ShaderSwitch::kBelow, {-1, 0});
  if (skipped > 0) glDisable(GL_SCISSOR_TEST);
}

}  // namespace vantage
