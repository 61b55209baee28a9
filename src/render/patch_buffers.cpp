#include "render/patch_buffers.h"

#include <cstddef>

#include "render/mesh_buffers.h"
#include "terrain/mesh/patches.h"

namespace vantage {
namespace {

struct GridInputs {
  glm::vec4 on_grid;
  glm::vec3 facet;
};

}  // namespace

void PatchBuffers::send_grid(bool is_exact) {
  const PatchGrid grid = make_patch_grid(steps_, is_exact);
  std::vector<GridInputs> inputs;
  std::vector<std::uint16_t> order;
  for (const PatchGrid::Vertex& vertex : grid.vertices) inputs.push_back({{vertex.place, vertex.half_edge}});
  for (const MeshTriangle& triangle : grid.triangles) {
    for (int corner = 0; corner < 3; ++corner) {
      order.push_back(static_cast<std::uint16_t>(has_facets_ ? inputs.size() : triangle[corner]));
      // Each triangle then has vertices of its own.
      if (has_facets_)
        inputs.push_back({inputs[triangle[corner]].on_grid, {corner == 1, corner == 2, -std::log2(steps_)}});
    }
  }

  const GridOnGpu& on_gpu = grids_[is_exact ? 1 : 0];
  glBindVertexArray(on_gpu.layout.name());
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, on_gpu.indices, order, GL_STATIC_DRAW);
  fill_buffer(GL_ARRAY_BUFFER, on_gpu.vertices, inputs, GL_STATIC_DRAW);
  set_float_input(static_cast<GLuint>(VertexInput::kPlace), 4, sizeof(GridInputs), 0);
  set_float_input(static_cast<GLuint>(VertexInput::kFacet), 3, sizeof(GridInputs),
                  offsetof(GridInputs, facet));
}

void PatchBuffers::set_patches(const PreparedGround& ground, bool has_facets) {
  if (ground.patches.empty()) return;
  instances_.fill(ground.patches);
  if (steps_ == ground.patch_steps && has_facets_ == has_facets) return;
  steps_ = ground.patch_steps;
  has_facets_ = has_facets;
  for (const bool is_exact : {false, true}) send_grid(is_exact);
}

void PatchBuffers::draw(const PatchBatch& batch) {
  const std::size_t start = batch.first * sizeof(PatchInstance);
  glBindVertexArray(grids_[batch.is_exact ? 1 : 0].layout.name());
  instances_.bind();
  set_float_input(6, 4, sizeof(PatchInstance), start, InputRate::kEachInstance);
  set_float_input(7, 3, sizeof(PatchInstance), start + offsetof(PatchInstance, apex),
                  InputRate::kEachInstance);
  glDrawElementsInstanced(GL_TRIANGLES, 3 * steps_ * steps_, GL_UNSIGNED_SHORT, nullptr, batch.count);
}

}  // namespace vantage
