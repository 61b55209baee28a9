// The ground that takes its colour from pages, ready to be sent. Making it needs no GL call.
#pragma once

#include "prepare/mesh_inputs.h"
#include "prepare/prepared_frame.h"
#include "render/software/page_tree.h"

namespace vantage {

/// A PagedPart, as the GPU takes it. It lacks only its pages' places in the atlas.
struct PagedBatch {
  std::vector<Page> pages;
  std::vector<std::uint32_t> page_of_vertex;
  MeshInputs inputs;
  std::vector<glm::vec3> on_page;  ///< The input of paged.glsl.
  TrianglesByNeed triangles;
};

struct PagedGround {
  std::vector<PagedBatch> batches;
  std::size_t in_foreground = 0;  ///< The first batches are the nearest part on each side of the gaze.
};

/// Takes out of a view's ground the triangles that pages can colour, which is nearly always all of them.
PagedGround take_paged_ground(const Scenery& scenery, const RenderView& view, PreparedGround& ground);

}  // namespace vantage
