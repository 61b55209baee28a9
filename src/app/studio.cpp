#include "app/studio.h"

#include "app/platform.h"

namespace vantage {
namespace {

Stage stage_for(const Scene& scene, const Driver& driver) {
  check_driver(scene, driver);
  return load_stage(scene, largest_side(driver));
}

}  // namespace

Studio::Studio(const Scene& scene)
    : driver(query_driver()), stage(stage_for(scene, driver)), ground(stage.map->terrain) {
  ground.finish(stage.surface(), scene.look.sun);
  release_freed_memory();
}

}  // namespace vantage
