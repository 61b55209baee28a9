#include "render/software/software_path.h"

#include "base/parallel.h"
#include "prepare/palette.h"
#include "render/software/flat_uniforms.h"
#include "render/software/page_cache.h"
#include "render/software/page_cutter.h"
#include "render/terrain_pass.h"

namespace vantage {

struct PagedGround {
  std::vector<PagedPart> parts;
};

namespace {

PageRules page_rules(const Scenery& scenery, const Viewport& viewport) {
  const bool is_high = scenery.is_high_quality();
  const int pixels_per_branch = is_high ? 70 : 170;  // No ordinary view comes to this.
  return {.map_texel_pixels = is_high ? 1.0 : 1.6,
          .noise_texel_pixels = is_high ? 1.5 : 2.5,
          .water_clarity = water_clarity(scenery.surface),
          .most_branches = 500 + viewport.width * viewport.height / pixels_per_branch};
}

/// `corners` are what PageCache::place returned for the part's pages.
void draw_paged(const DrawContext& context, const PagedPart& part, std::span<const glm::vec4> corners,
                const PageCache& cache, GroundPainter& painter) {
  const Surface& surface = context.scenery.surface;
  const Vec3 viewpoint = viewpoint_of(context.pipeline(), surface);
  const std::size_t count = part.mesh.vertices.size();
  std::vector<glm::vec3> on_page(count);
  std::vector<glm::vec4> atlas_corners(count);
  std::vector<int> needs(count);
  for (std::size_t each = 0; each < count; ++each) {
    const MeshVertex& vertex = part.mesh.vertices[each];
    const Page& page = part.pages[part.page_of_vertex[each]];
    const double blend =
        page.is_fading
            ? page.blend_at(glm::distance(viewpoint, surface.point_of(vertex.sample, vertex.value)))
            : 1;
    on_page[each] = {(vertex.sample - page.id.first_sample()) / page.id.cells_per_texel(), blend};
    atlas_corners[each] = corners[part.page_of_vertex[each]];
    needs[each] = GroundPainter::kPaged | (blend < 1 ? GroundPainter::kFading : 0) |
                  (page.is_dry ? 0 : painter.water_need(vertex, 0)) |
                  (page.has_found_water ? GroundPainter::kWater : 0);
  }
  MeshBuffers& buffers = painter.set_vertices(part.mesh);
  buffers.set_input(VertexInput::kOnPage, on_page);
  buffers.set_input(VertexInput::kAtlasCorners, atlas_corners);
  painter.draw_by_need(part.mesh, needs, [&](const Program& program) {
    program.set_texture("atlas", TextureUnit::kAtlas, cache.atlas());
    program.set("atlas_texel", 1.0 / Vec2(cache.atlas_size()));
  });
}

}  // namespace

SoftwarePath::SoftwarePath(const Driver& driver)
    : cache_(PageCache::suits(driver) ? std::make_unique<PageCache>() : nullptr) {}
SoftwarePath::~SoftwarePath() = default;

ShaderPair SoftwarePath::rewrite_shaders(const ShaderPair& shaders) { return with_flat_uniforms(shaders); }

std::shared_ptr<const PagedGround> SoftwarePath::cut_into_pages(const Scenery& scenery, const Map& map,
                                                                PreparedView& view) const {
  // A draped picture would lose sharpness by being filtered into a page, and then again out of it.
  if (!cache_ || !view.ground || view.ground->mesh.parts.empty() ||
      scenery.picture.shading != Shading::kNatural || scenery.picture.wireframe ||
      shows_overlay(scenery, map) || view.view.user_matrix)
    return nullptr;
  const Pipeline& pipeline = view.view.pipeline();
  std::vector<MeshPart>& parts = view.ground->mesh.parts;
  std::vector<std::vector<PagedPart>> pieces(parts.size());
  parallel_for(2, [&](int begin, int end) {  // A cutter for each side of the gaze.
    for (int side = begin; side < end; ++side) {
      PageCutter cutter(scenery.surface, pipeline, page_rules(scenery, pipeline.viewport),
                        shows_underside(view.view) || !view.ground->plan.rules.cull);
      for (std::size_t each = side; each < parts.size(); each += 2) {
        std::vector<MeshTriangle>& triangles = parts[each].triangles;
        const std::span<const MeshTriangle> left =
            cutter.cut(parts[each], [&](const PagedPart& piece) { pieces[each].push_back(piece); });
        triangles.erase(triangles.begin(), triangles.end() - std::ssize(left));
      }
    }
  });
  const auto paged = std::make_shared<PagedGround>();
  for (std::vector<PagedPart>& of_part : pieces) std::ranges::move(of_part, std::back_inserter(paged->parts));
  std::erase_if(parts, [](const MeshPart& part) { return part.triangles.empty(); });
  return paged;
}

void SoftwarePath::begin_frame(const Scenery& scenery, const GroundTextures& ground,
                               const ShaderLibrary& shaders) {
  if (cache_) cache_->begin_frame(scenery, ground, shaders);
}

void SoftwarePath::shade_ahead(const DrawContext& context, const PagedGround& ground) {
  for (std::size_t each = 0; each < std::min(ground.parts.size(), PageCache::kPartsHeld); ++each)
    cache_->place(context, ground.parts[each].pages);
}

// Reading the atlas has to wait for all drawing into it. So many parts get their pages before any is drawn.
int SoftwarePath::draw(const DrawContext& context, const PagedGround& ground, GroundPainter& painter) {
  const int shaded_before = cache_->pages_shaded();
  for (std::span<const PagedPart> left = ground.parts; !left.empty();) {
    const std::span<const PagedPart> held = left.first(std::min(left.size(), PageCache::kPartsHeld));
    left = left.subspan(held.size());
    std::vector<std::vector<glm::vec4>> corners;
    for (const PagedPart& part : held) corners.push_back(cache_->place(context, part.pages));
    for (std::size_t each = 0; each < held.size(); ++each)
      draw_paged(context, held[each], corners[each], *cache_, painter);
  }
  return cache_->pages_shaded() - shaded_before;
}

}  // namespace vantage
