#include "render/ground_painter.h"

#include "render/terrain_pass.h"

namespace vantage {

GroundPainter::GroundPainter(const DrawContext& context, MeshBuffers& buffers, ShaderSwitches switches)
    : context_(context), buffers_(buffers), switches_(std::move(switches)) {}

const Program& GroundPainter::use(int needs) {
  const Program*& program = programs_[needs];
  if (program == nullptr) {
    ShaderSwitches switches = switches_;
    if ((needs & kNeedsWater) != 0) switches.insert(ShaderSwitch::kWater);
    if ((needs & kNeedsFading) != 0) switches.insert(ShaderSwitch::kFading);
    if ((needs & kNeedsBilinear) == 0 && switches.contains(ShaderSwitch::kPaged))
      switches.insert(ShaderSwitch::kStochastic);
    program = &use_ground_program(context_, switches);
  }
  program->use();
  return *program;
}

void GroundPainter::draw(const TrianglesByNeed& groups) {
  // Each flush ends with the rasteriser's threads waiting for the slowest, so there are only a few.
  constexpr std::size_t kTrianglesInFlush = 5000;
  for (int needs = 0; needs < kShaderNeeds; ++needs) {
    if (groups[needs].empty()) continue;
    use(needs);
    buffers_.draw(groups[needs]);
    unflushed_triangles_ += groups[needs].size();
  }
  if (unflushed_triangles_ >= kTrianglesInFlush) flush();
}

void GroundPainter::flush() {
  if (std::exchange(unflushed_triangles_, 0) > 0 && context_.path == RenderPath::kSoftware) glFlush();
}

}  // namespace vantage
