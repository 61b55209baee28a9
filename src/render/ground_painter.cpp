#include "render/ground_painter.h"

#include "render/terrain_pass.h"

namespace vantage {

GroundPainter::GroundPainter(const DrawContext& context, const MeshPlan& plan, MeshBuffers& buffers)
    : context_(context), buffers_(buffers), rise_(plan.pipeline), pixel_error_(plan.rules.pixel_error) {
  if (context.scenery.picture.shading == Shading::kNatural) water_ = context.scenery.surface.water();
}

MeshBuffers& GroundPainter::set_vertices(const MeshPart& part) {
  buffers_.set_vertices(part.vertices, context_.scenery.surface, context_.eye());
  return buffers_;
}

// The true surface can be lower than the mesh, by the error that is allowed there.
int GroundPainter::water_need(const MeshVertex& vertex, double metres) const {
  if (!water_) return 0;
  const Vec3 point = context_.scenery.surface.point_of(vertex.sample, vertex.value);
  return point.y - pixel_error_ * std::abs(rise_.metres_per_pixel(point)) < *water_ + metres ? kWater : 0;
}

std::vector<int> GroundPainter::unpaged_needs(const MeshPart& part) const {
  const double beach = beach_height(context_.scenery.surface);
  std::vector<int> needs;
  needs.reserve(part.vertices.size());
  for (const MeshVertex& vertex : part.vertices) needs.push_back(water_need(vertex, beach));
  // A lake may lie between a triangle's corners.
  const FoundWater* found = context_.scenery.surface.found_water();
  if (found == nullptr || context_.scenery.picture.shading != Shading::kNatural) return needs;
  for (const auto& [a, b, c] : part.triangles) {
    const Vec2 &one = part.vertices[a].sample, &two = part.vertices[b].sample,
               &three = part.vertices[c].sample;
    if (found->reaches(glm::min(one, glm::min(two, three)), glm::max(one, glm::max(two, three))))
      needs[a] = kWater;
  }
  return needs;
}

void GroundPainter::draw(const MeshPart& part) {
  set_vertices(part);
  draw_by_need(part, unpaged_needs(part));
}

void GroundPainter::draw_facets(const MeshPart& part) {
  MeshPart apart;  // Each triangle has vertices of its own.
  std::vector<glm::vec3> facets;
  for (const auto& [a, b, c] : part.triangles) {
    const std::array corners{part.vertices[a], part.vertices[b], part.vertices[c]};
    apart.add(corners);
    // Level 0 is half of one cell, and each level up doubles the sides.
    const double half_cells = std::abs(glm::determinant(
        glm::dmat2(corners[1].sample - corners[0].sample, corners[2].sample - corners[0].sample)));
    const double level = std::log2(std::max(half_cells, 1.0)) / 2;
    facets.insert(facets.end(), {{0, 0, level}, {1, 0, level}, {0, 1, level}});
  }
  set_vertices(apart);
  buffers_.set_input(VertexInput::kFacet, facets);
  draw_by_need(apart, unpaged_needs(apart));
}

void GroundPainter::draw_by_need(const MeshPart& part, std::span<const int> needs,
                                 const std::function<void(const Program&)>& adjust) {
  std::array<std::vector<MeshTriangle>, kVariants> groups;
  for (const MeshTriangle& triangle : part.triangles)
    groups[needs[triangle[0]] | needs[triangle[1]] | needs[triangle[2]]].push_back(triangle);
  for (int need = 0; need < kVariants; ++need) {
    if (groups[need].empty()) continue;
    const Program*& program = programs_[need];
    if (program == nullptr) {
      ShaderSwitches more;
      if ((need & kPaged) != 0) more.insert(ShaderSwitch::kPaged);
      if ((need & kWater) != 0) more.insert(ShaderSwitch::kWater);
      if ((need & kFading) != 0) more.insert(ShaderSwitch::kFading);
      program = &use_ground_program(context_, more);
    }
    program->use();
    if (adjust) adjust(*program);
    buffers_.draw(groups[need]);
  }
  // A software rasteriser can then shade this part while the next is set up. On a GPU that draws in tiles, it
  // would end the pass.
  if (context_.path == RenderPath::kSoftware) glFlush();
}

}  // namespace vantage
