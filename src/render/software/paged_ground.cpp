#include "render/software/paged_ground.h"

#include "base/parallel.h"
#include "prepare/palette.h"
#include "render/software/page_cutter.h"
#include "render/terrain_pass.h"

namespace vantage {
namespace {

/// As PageRules has it.
double smear_metres(const Scenery& scenery, const RenderView& view) {
  constexpr double kSmearSeconds = 1.0 / 80;  // Half of a frame, since most ground is seen moving end on.
  return scenery.is_high_quality() || view.pipeline().is_parallel() ? 0 : view.speed * kSmearSeconds;
}

/// Nearer than this, the ground is smeared over more than a pixel, so a grain of one pixel hardly shows.
double rushing_distance(const Scenery& scenery, const RenderView& view) {
  constexpr double kLeastSmearPixels = 1.5;
  if (!view.is_fleeting) return 0;
  return smear_metres(scenery, view) * focal_pixels(view.pipeline()) / kLeastSmearPixels;
}

PageRules page_rules(const Scenery& scenery, const RenderView& view) {
  const Viewport& viewport = view.pipeline().viewport;
  const bool is_high = scenery.is_high_quality();
  const int pixels_per_branch = is_high ? 70 : 170;  // No ordinary view comes to this.
  return {.map_texel_pixels = is_high ? 1.0 : 1.6,
          .noise_texel_pixels = is_high ? 1.5 : 2.9,
          .smear_metres = smear_metres(scenery, view),
          .water_clarity = water_clarity(scenery.surface),
          .most_branches = 500 + viewport.width * viewport.height / pixels_per_branch};
}

PagedBatch batch_of(const PagedPart& part, const Scenery& scenery, const RenderView& view,
                    const WaterTest& water) {
  const Surface& surface = scenery.surface;
  const Vec3 viewpoint = viewpoint_of(view.pipeline(), surface);
  const std::size_t count = part.mesh.vertices.size();
  PagedBatch batch{part.pages, part.page_of_vertex, mesh_inputs(part.mesh.vertices, surface, view.eye()),
                   std::vector<glm::vec3>(count)};
  const double rushing = rushing_distance(scenery, view);
  std::vector<int> needs(count);
  for (std::size_t each = 0; each < count; ++each) {
    const MeshVertex& vertex = part.mesh.vertices[each];
    const Page& page = part.pages[part.page_of_vertex[each]];
    const double distance = glm::distance(viewpoint, surface.point_of(vertex.sample, vertex.value));
    const double blend = page.blend_at(distance);
    batch.on_page[each] = {(vertex.sample - page.id.first_sample()) / page.id.cells_per_texel(), blend};
    const bool has_water = page.has_found_water || (!page.is_dry && water.is_near_water(vertex, 0));
    needs[each] = (blend < 1 ? kNeedsFading : 0) | (has_water ? kNeedsWater : 0) |
                  (has_water || distance >= rushing ? kNeedsBilinear : 0);
  }
  batch.triangles = group_by_need(part.mesh.triangles, needs);
  return batch;
}

}  // namespace

PagedGround take_paged_ground(const Scenery& scenery, const RenderView& view, PreparedGround& ground) {
  const Pipeline& pipeline = view.pipeline();
  const WaterTest water(scenery, ground.plan);
  std::vector<MeshPart>& parts = ground.mesh.parts;
  std::vector<std::vector<PagedBatch>> batches(parts.size());
  // Two cutters take the parts by turns. So, for the most part, each has one side of the gaze.
  parallel_for(2, [&](int begin, int end) {
    for (int first = begin; first < end; ++first) {
      PageCutter cutter(scenery.surface, pipeline, page_rules(scenery, view),
                        shows_underside(view) || !ground.plan.rules.cull);
      for (std::size_t each = first; each < parts.size(); each += 2) {
        const std::span<const MeshTriangle> left = cutter.cut(parts[each], [&](const PagedPart& piece) {
          batches[each].push_back(batch_of(piece, scenery, view, water));
        });
        std::vector<MeshTriangle>& triangles = parts[each].triangles;
        triangles.erase(triangles.begin(), triangles.end() - std::ssize(left));
      }
    }
  });
  PagedGround paged;
  for (std::size_t part = 0; part < batches.size(); ++part) {
    std::ranges::move(batches[part], std::back_inserter(paged.batches));
    if (part < 2) paged.in_foreground = paged.batches.size();
  }
  std::erase_if(parts, [](const MeshPart& part) { return part.triangles.empty(); });
  return paged;
}

}  // namespace vantage
