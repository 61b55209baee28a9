#include "render/software/software_path.h"

#include "base/page.h"
#include "render/ground_painter.h"
#include "render/software/flat_uniforms.h"
#include "render/software/page_cache.h"
#include "render/software/paged_ground.h"
#include "render/software/rolled_loops.h"
#include "render/terrain_pass.h"

namespace vantage {

SoftwarePath::SoftwarePath(const Driver& driver)
    : cache_(PageCache::suits(driver) ? std::make_unique<PageCache>() : nullptr) {}
SoftwarePath::~SoftwarePath() = default;

ShaderPair SoftwarePath::rewrite_shaders(const ShaderPair& shaders) {
  // The loops of `fast` are short, and are what a moving picture waits for.
  const bool is_high_quality = shaders.fragment.find("#define HIGH_QUALITY") != std::string::npos;
  const ShaderPair rolled{shaders.vertex,
                          is_high_quality ? with_rolled_loops(shaders.fragment) : shaders.fragment};
  return kIsBrowser ? rolled : with_flat_uniforms(rolled);  // WebGL allows too few varyings for that.
}

std::shared_ptr<const PagedGround> SoftwarePath::cut_into_pages(const Scenery& scenery, const Map& map,
                                                                PreparedView& view) const {
  // A draped picture would lose sharpness by being filtered into a page, and then again out of it.
  if (!cache_ || !view.ground || view.ground->mesh.parts.empty() ||
      scenery.picture.shading != Shading::kNatural || scenery.picture.wireframe ||
      shows_overlay(scenery, map) || view.view.user_matrix)
    return nullptr;
  return std::make_shared<const PagedGround>(take_paged_ground(scenery, view.view, *view.ground));
}

void SoftwarePath::begin_frame(const Scenery& scenery, const GroundTextures& ground,
                               const ShaderLibrary& shaders) {
  if (cache_) cache_->begin_frame(scenery, ground, shaders);
}

void SoftwarePath::shade_ahead(const DrawContext& context, const PagedGround& ground) {
  set_ground_filtering(context, false);
  for (std::size_t each = 0; each < std::min(ground.batches.size(), PageCache::kPartsHeld); ++each)
    cache_->place(context, ground.batches[each].pages);
  glFlush();
}

// Reading the atlas has to wait for all drawing into it. So many batches get their pages before any is drawn.
int SoftwarePath::draw(const DrawContext& context, const PagedGround& ground, GroundStretch stretch) {
  const std::span<const PagedBatch> all = ground.batches;
  std::span<const PagedBatch> left = stretch == GroundStretch::kForeground
                                         ? all.first(ground.in_foreground)
                                         : all.subspan(ground.in_foreground);
  const int shaded_before = cache_->pages_shaded();
  set_ground_filtering(context, false);
  const GroundClipping clipping(context, shows_underside(context.view));
  GroundPainter painter(context, buffers_, {ShaderSwitch::kPaged});
  while (!left.empty()) {
    const std::span<const PagedBatch> held = left.first(std::min(left.size(), PageCache::kPartsHeld));
    left = left.subspan(held.size());
    std::vector<std::vector<glm::vec4>> corners;
    for (const PagedBatch& batch : held) corners.push_back(cache_->place(context, batch.pages));
    for (std::size_t each = 0; each < held.size(); ++each) draw_batch(held[each], corners[each], painter);
  }
  painter.flush();
  return cache_->pages_shaded() - shaded_before;
}

void SoftwarePath::draw_batch(const PagedBatch& batch, std::span<const glm::vec4> corners,
                              GroundPainter& painter) {
  std::vector<glm::vec4> atlas_corners(batch.page_of_vertex.size());
  std::ranges::transform(batch.page_of_vertex, atlas_corners.begin(),
                         [&](std::uint32_t page) { return corners[page]; });
  buffers_.set_vertices(batch.inputs);
  buffers_.set_input(VertexInput::kOnPage, batch.on_page);
  buffers_.set_input(VertexInput::kAtlasCorners, atlas_corners);
  for (int needs = 0; needs < kShaderNeeds; ++needs) {
    if (batch.triangles[needs].empty()) continue;
    const Program& program = painter.use(needs);
    program.set_texture("atlas", TextureUnit::kAtlas, cache_->atlas());
    program.set("atlas_texel", 1.0 / Vec2(cache_->atlas_size()));
  }
  painter.draw(batch.triangles);
}

}  // namespace vantage
