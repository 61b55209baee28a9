#include "render/renderer.h"

#include "terrain/detail_noise.h"

namespace vantage {
namespace {

constexpr int kAntiAliasingSamples = 4;  // The most that OpenGL 3.3 promises.

const Framebuffer& bind_with_format(std::optional<Framebuffer>& framebuffer,
                                    const FramebufferFormat& format) {
  if (!framebuffer || framebuffer->format() != format) framebuffer.emplace(format);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer->name());
  return *framebuffer;
}

void blit(GLuint source, Int2 source_size, GLuint destination, Int2 size) {
  glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination);
  glBlitFramebuffer(0, 0, source_size.x, source_size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT,
                    source_size == size ? GL_NEAREST : GL_LINEAR);
}

Pipeline scaled(Pipeline pipeline, const Vec2& factor) {
  const Viewport& viewport = pipeline.viewport;
  const Int2 corner = glm::round(Vec2(viewport.x, viewport.y) * factor);
  const Int2 size = glm::max(Int2(glm::round(viewport.size() * factor)), 1);
  pipeline.viewport = {corner.x, corner.y, size.x, size.y};
  return pipeline;
}

void clear_depth(const Pass& pass) {
  glClearDepth(pass.empty_depth());
  glClear(GL_DEPTH_BUFFER_BIT);
}

}  // namespace

Renderer::Renderer() {
  glBindTexture(GL_TEXTURE_3D, detail_noise_.name());
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, kDetailNoiseSide, kDetailNoiseSide, kDetailNoiseSide, 0, GL_RGBA,
               GL_UNSIGNED_BYTE, make_detail_noise().data());
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

Pass Renderer::begin_pass(const Shot& shot, const Pipeline& pipeline, const GroundTextures& ground) {
  Pass pass{shot, pipeline, ground, detail_noise_, shaders_};
  glViewport(pipeline.viewport.x, pipeline.viewport.y, pipeline.viewport.width, pipeline.viewport.height);
  glDepthRange(pipeline.depth_range.from, pipeline.depth_range.to);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(pass.nearer());
  return pass;
}

void Renderer::choose_patches(const Pass& pass) {
  const Shot& shot = pass.shot;
  if (frozen_ && patches_terrain_.lock() == shot.surface.terrain()) return;
  patches_terrain_ = shot.surface.terrain();
  patches_ = select_patches(shot.surface, pass.pipeline,
                            {.pixel_error = shot.lod_error(),
                             .cull = shot.picture.cull,
                             .cull_hidden = !shot.view.near_cuts_ground,
                             .exact_nearby = shot.is_on_ground});
}

void Renderer::draw_solids(const Pass& pass) {
  choose_patches(pass);
  terrain_.draw(pass, patches_, pass.shot.view.near_cuts_ground);
}

// The ground's shader has already painted the water. This gives it its place in the depth buffer.
void Renderer::draw_water_depth(const Pass& pass) {
  const Surface& surface = pass.shot.surface;
  if (!surface.water() || pass.shot.picture.shading != Shading::kNatural) return;
  const Vec2 reach = surface.half_size();
  const double y = *surface.water();
  Shapes water;
  water.add_quad(
      {{{-reach.x, y, -reach.y}, {-reach.x, y, reach.y}, {reach.x, y, reach.y}, {reach.x, y, -reach.y}}}, {});
  glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  shapes_.draw(pass, water);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

DrawCounts Renderer::draw(const Shot& shot, const GroundTextures& ground) {
  const Int2 size = shot.view.image_size;
  drawn_size_ = glm::max(Int2(glm::round(Vec2(size) * shot.resolution)), 1);
  const Framebuffer& picture = bind_with_format(picture_, {size});
  if (shot.is_high_quality())
    bind_with_format(multisampled_, {.size = size, .samples = kAntiAliasingSamples});

  const Pass pass = begin_pass(shot, scaled(shot.view.pipeline, Vec2(drawn_size_) / Vec2(size)), ground);
  if (shot.view.pipeline.viewport != Viewport{0, 0, size.x, size.y}) {
    glClearColor(0.09F, 0.1F, 0.12F, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  }
  clear_depth(pass);
  draw_solids(pass);
  terrain_.draw_walls(pass, patches_, std::max(wall_base(shot.surface), shot.surface.water().value_or(-kInfinity)));
  sky_.draw(pass);

  if (shot.is_high_quality()) blit(multisampled_->name(), drawn_size_, picture.name(), drawn_size_);
  check_gl("drawing");
  return {static_cast<std::int64_t>(patches_.size()), count_triangles(shot.surface.tree(), patches_)};
}

void Renderer::present(GLuint framebuffer) const {
  blit(picture_->name(), drawn_size_, framebuffer, picture_->format().size);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

// The picture's own depth buffer will not do: it may be multisampled, or at a lower resolution.
Grid<float> Renderer::read_depth(const Shot& shot, const GroundTextures& ground, const Viewport& area) {
  const Framebuffer& probe = bind_with_format(depth_probe_, {shot.view.image_size});
  const Pass pass = begin_pass(shot, shot.view.pipeline, ground);
  glEnable(GL_SCISSOR_TEST);
  glScissor(area.x, area.y, area.width, area.height);
  clear_depth(pass);
  draw_solids(pass);
  draw_water_depth(pass);
  // The map's sides are not ground. They read as empty, and so hide the skirts that hang behind them.
  glDepthRange(pass.empty_depth(), pass.empty_depth());
  glDepthFunc(GL_ALWAYS);
  terrain_.draw_walls(pass, patches_, wall_base(shot.surface));
  glDisable(GL_SCISSOR_TEST);

  Grid<float> depths = probe.read_depth(area);
  // A depth range given back to front is cleared to the other end.
  std::ranges::replace(depths.cells(), static_cast<float>(pass.empty_depth()),
                       pass.pipeline.reversed_z ? 0.0F : 1.0F);
  return depths;
}

}  // namespace vantage
