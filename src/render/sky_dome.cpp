#include "render/sky_dome.h"

#include "render/drawing_target.h"
#include "render/uniforms.h"

namespace vantage {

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
  if (source_ == source) return;

  const DrawingTargetScope restore(context.driver);
  bind_with_format(dome_, {Int2(side), GL_NONE});
  glViewport(0, 0, side, side);
  const Program& program = context.shaders.use({"sky_dome.vert", "sky_dome.frag", {}});
  set_sky_uniforms(program, context);
  glBindVertexArray(no_inputs_.name());
  glDrawArrays(GL_TRIANGLE_FAN, 0, 16);
  source_ = source;
}

}  // namespace vantage
