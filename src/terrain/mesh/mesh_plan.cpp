#include "terrain/mesh/mesh_plan.h"

namespace vantage {

Vec3 viewpoint_of(const Pipeline& pipeline, const Surface& surface) {
  if (!pipeline.is_parallel()) return pipeline.camera.origin;
  return pipeline.camera.origin -
         1e6 * surface.extent() * glm::normalize(ray_through(pipeline, {}).direction);
}

double wall_base(const Surface& surface) { return surface.bounds().low.y - surface.extent() / 50; }

}  // namespace vantage
