#include "render/sky_dome.h"

#include "render/drawing_target.h"
#include "render/uniforms.h"
#include "terrain/scatter/frustum_sides.h"

namespace vantage {
namespace {

constexpr int kDomeTiles = 16;  // Along a side.

bool shows_tile(const RenderView& view, const FrustumSides& sides, Int2 tile) {
  // A tile's corners are within this of its middle, as is what filtering reads round it. At the zenith the
  // projection makes one unit of the plane two radians.
  constexpr double kTileRadius = 0.12;
  const Vec2 plane = ((Vec2(tile) + 0.5) / double{kDomeTiles} - 0.5) / 0.485;  // As in shaders/dome.glsl.
  const double squared = glm::dot(plane, plane);
  if (std::sqrt(squared) > 1 + kTileRadius) return false;
  if (view.pipeline().is_parallel() || view.user_matrix) return true;
  const Vec3 direction = at_height(2.0 * plane, 1 - squared) / (1 + squared);
  return sides.margin_of(view.eye() + direction) > -2 * kTileRadius / (0.9 + 0.8 * squared);
}

}  // namespace

void SkyDome::set_sun(double elevation) {
  if (std::exchange(elevation_, elevation) == elevation) return;
  daylight_ = daylight_at(elevation);
  const Grid<glm::vec3>& radiance = daylight_.view.radiance;
  glBindTexture(GL_TEXTURE_2D, view_.name());
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16F, radiance.width(), radiance.height(), 0, GL_RGB, GL_FLOAT,
               radiance.cells().data());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

void SkyDome::paint(const DrawContext& context, Int2 picture_size) {
  // At the usual field of view, a texel then spans about two pixels.
  const int side =
      std::clamp(128 * (picture_size.y / 100), 128, context.path == RenderPath::kGpu ? 2048 : 1024);
  const Source source{context.scenery.look.sun.direction(), side, context.shaders.revision()};
  if (std::exchange(source_, source) != source) is_painted_ = Grid<char>(Int2(kDomeTiles));
  const FrustumSides sides(context.pipeline());
  std::vector<glm::vec2> missing;
  for (int each = 0; each < kDomeTiles * kDomeTiles; ++each) {
    const Int2 tile(each % kDomeTiles, each / kDomeTiles);
    if (is_painted_(tile.x, tile.y) != 0 || !shows_tile(context.view, sides, tile)) continue;
    is_painted_(tile.x, tile.y) = 1;
    missing.emplace_back(tile);
  }
  if (missing.empty() && dome_) return;

  const DrawingTargetScope restore(context.driver);
  bind_with_format(dome_, {Int2(side), GL_NONE});
  glViewport(0, 0, side, side);
  const Program& program = context.shaders.use({"sky_dome.vert", "sky_dome.frag", {}});
  set_sky_uniforms(program, context);
  program.set("tiles", double{kDomeTiles});
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ARRAY_BUFFER, tiles_, missing, GL_STREAM_DRAW);
  set_float_input(0, 2, sizeof(glm::vec2), 0, InputRate::kEachInstance);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(missing.size()));
}

}  // namespace vantage
