#include "render/software/page_cache.h"

#include "render/drawing_target.h"
#include "render/software/page_cutter.h"
#include "render/uniforms.h"

namespace vantage {
namespace {

// The atlas is tall and narrow, so that a page's rows lie close together in memory. An odd number of columns
// keeps them from competing for the same lines of the CPU's cache. It grows from 10 MB to at most 70 MB, and
// a picture that needs more than that shades some of its pages every time.
constexpr int kAtlasHeight = 16384;
constexpr int kLeastAtlasHeight = 8192;  // SwiftShader's limit. The atlas is then twice as wide.
constexpr std::array kColumns{5, 9, 13, 21, 33};
static_assert(kColumns.back() * (kAtlasHeight / kPageTexels) >= 2 * kMostPagesInPart * PageCache::kPartsHeld,
              "the parts' pages and their parents must fit");

/// The inputs of page.vert.
struct PageInputs {
  glm::vec4 layout;
  glm::vec4 start;
  glm::vec4 noise_start;
  glm::vec4 shadows_start;
};

Vec2 texel_metres(const Surface& surface, const PageId& page) {
  return page.cells_per_texel() * surface.scale().cell;
}

bool shows_shadows(const DrawContext& context, const PageId& page) {
  const Vec2 texel = texel_metres(context.scenery.surface, page);
  return context.scatter != nullptr && std::max(texel.x, texel.y) < kLargestShadowTexel;
}

}  // namespace

void PageCache::begin_frame(const Scenery& scenery, const GroundTextures& ground,
                            const ShaderLibrary& shaders) {
  Source source{scenery.surface, ground.revision(), shaders.revision(), scenery.look, scenery.lowest_snow};
  source.look.haze = 0;  // These two are added when the pages are drawn.
  source.look.contours.reset();
  source.look.scatter = false;  // That is part of a page's key.
  if (source != source_) slots_.clear();
  source_ = source;
  slots_.begin_frame();
  pages_shaded_ = 0;
}

bool PageCache::suits(const Driver& driver) { return driver.largest_image >= kLeastAtlasHeight; }

void PageCache::make_room(const DrawContext& context, int pages) {
  const int height = context.driver.largest_image >= kAtlasHeight ? kAtlasHeight : kLeastAtlasHeight;
  const int wanted = (pages * kPageTexels + kAtlasHeight - 1) / kAtlasHeight;
  const int columns =
      *std::lower_bound(kColumns.begin(), kColumns.end() - 1, wanted) * (kAtlasHeight / height);
  const int slots = columns * (height / kPageTexels);
  if (slots <= slots_.capacity()) return;
  const DrawingTargetScope restore(context.driver);
  Framebuffer wider({{columns * kPageTexels, height}, GL_NONE});
  if (atlas_) {
    const Int2 size = atlas_size();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, atlas_->name());
    glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }
  atlas_ = std::move(wider);
  slots_.grow_to(slots);
}

std::vector<glm::vec4> PageCache::place(const DrawContext& context, std::span<const Page> pages) {
  make_room(context, slots_.acquired_in_frame() + 2 * static_cast<int>(pages.size()));
  const int slots_in_column = atlas_size().y / kPageTexels;
  std::vector<NewPage> missing;
  const auto corner_of = [&](const PageId& id) {
    const PageSlots::Acquired acquired = slots_.acquire(id, shows_shadows(context, id));
    const Int2 corner = kPageTexels * Int2(acquired.slot / slots_in_column, acquired.slot % slots_in_column);
    if (acquired.is_miss) missing.push_back({id, corner});
    return Vec2(corner) + 0.5;
  };
  std::vector<glm::vec4> corners;
  for (const Page& page : pages) {
    const Vec2 own = corner_of(page.id);
    const Vec2 within_parent = Vec2(page.id.index % 2) * ((kPageTexels - 1) / 2.0);
    corners.emplace_back(own, page.is_fading ? corner_of(page.id.parent()) + within_parent : own);
  }
  if (!missing.empty()) shade(context, missing);
  return corners;
}

// It is a new texture each time. To write to the last one, a driver would wait until all drawing had ended.
std::vector<Int2> PageCache::paint_shadows(const DrawContext& context, const std::vector<NewPage>& pages) {
  constexpr int kPatchesInRow = 8;
  // A page that was much darker than its parent would show the dither between them.
  constexpr double kFadingDoublings = 1.5;
  const Surface& surface = context.scenery.surface;
  std::vector<ShadowPatch> patches;
  std::vector<Int2> corners;
  for (const NewPage& page : pages) {
    const int index =
        static_cast<int>(patches.size()) + 1;  // Place 0 stays clear, for the pages that have none.
    const Int2 corner = kPageTexels * Int2(index % kPatchesInRow, index / kPatchesInRow);
    const bool has_patch = shows_shadows(context, page.id);
    corners.push_back(has_patch ? corner : Int2(0));
    if (has_patch)
      patches.push_back({surface.position_of(page.id.first_sample()), texel_metres(surface, page.id),
                         kPageTexels, corner, kFadingDoublings});
  }
  // A spare row, since llvmpipe compiles the shader again if the height is sometimes a power of two.
  Grid<ShadowTexel> picture(kPageTexels * Int2(kPatchesInRow, patches.size() / kPatchesInRow + 1) +
                            Int2(0, 1));
  if (!patches.empty()) context.scatter->shadows.paint(context.scatter->field, patches, picture);
  shadows_ = Texture();
  glBindTexture(GL_TEXTURE_2D, shadows_.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, picture.width(), picture.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE,
               picture.cells().data());
  return corners;
}

void PageCache::shade(const DrawContext& context, const std::vector<NewPage>& pages) {
  const Surface& surface = context.scenery.surface;
  const std::vector<Int2> shadow_corners = paint_shadows(context, pages);
  std::vector<PageInputs> inputs;
  for (const auto& [id, corner] : pages) {
    const Vec2 cell = glm::floor(id.first_sample());
    // Texels that show the map are smaller on screen. The noise in them must not be, or it would shimmer.
    const double grain_metres = glm::mix(1.0, 1.4, id.share_of_map()) * id.cells_per_texel() *
                                std::max(surface.scale().cell.x, surface.scale().cell.y);
    inputs.push_back({{corner, id.cells_per_texel(), surface.value_at(cell)},
                      {cell, id.first_sample() - cell},
                      {wrapped_noise_origin(surface, surface.sample_point(cell), grain_metres), grain_metres},
                      {shadow_corners[inputs.size()], 0, 0}});
  }
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ARRAY_BUFFER, instances_, inputs, GL_STREAM_DRAW);
  for (const GLuint location : {0, 1, 2, 3})
    set_float_input(location, 4, sizeof(PageInputs), location * sizeof(glm::vec4), InputRate::kEachInstance);

  ShaderSwitches switches{ShaderSwitch::kHighQuality};  // Both qualities share the pages.
  if (surface.water() || surface.found_water() != nullptr) switches.insert(ShaderSwitch::kWater);
  if (surface.found_water() != nullptr) switches.insert(ShaderSwitch::kFoundWater);
  if (has_fine_cells(surface)) switches.insert(ShaderSwitch::kFineCells);
  // A page.vert of an earlier release does not say where they are.
  if (!context.shaders.lacks("page.vert", "shadows_start")) switches.insert(ShaderSwitch::kShadowed);
  const Program& program = context.shaders.use({"page.vert", "page.frag", switches});
  set_page_uniforms(program, context);
  program.set_texture("page_shadows", TextureUnit::kSilhouettes, shadows_);
  program.set("atlas_size", Vec2(atlas_size()));

  const DrawingTargetScope restore(context.driver);
  glBindFramebuffer(GL_FRAMEBUFFER, atlas_->name());
  glViewport(0, 0, atlas_size().x, atlas_size().y);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(pages.size()));
  pages_shaded_ += static_cast<int>(pages.size());
}

}  // namespace vantage
