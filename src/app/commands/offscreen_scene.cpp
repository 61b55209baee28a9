#include "app/commands/offscreen_scene.h"
#include "app/setup.h"
#include "base/platform.h"

namespace vantage {
namespace {

Stage stage_for(const Scene& scene, const Options& options, const Driver& driver) {
  check_driver(scene, driver);
  return load_stage(scene, options, largest_side(driver));
}

}  // namespace

OffscreenScene::OffscreenScene(const Scene& scene, const Options& options)
    : head_start(bake_ahead(scene.look.scatter)),
      driver(query_driver()),
      stage(stage_for(scene, options, driver)),
      ground(stage.map, driver, options.render_path),
      renderer(driver, options.render_path) {
  if (!options.shader_folder.empty()) renderer.shaders().watch(options.shader_folder);
  for (const std::string& notice : renderer.shaders().notices()) print_notice(notice);
  ground.update(stage.surface(), scene.look.sun);  // Starts the baking.
  renderer.warm_up(draw_list_of(shot()), ground);
  ground.finish(stage.surface(), scene.look.sun);
  release_freed_memory();
}

DrawCounts OffscreenScene::draw(const DrawList& list) {
  const Renderer::ReadyFrame frame = renderer.prepare(list, ground);
  renderer.start_ahead(frame, ground);
  DrawCounts counts = renderer.submit(frame, ground);
  const std::string& error = renderer.shaders().error();
  if (!error.empty()) throw ShaderError(error.substr(0, error.find('\n')));
  return counts;
}

}  // namespace vantage
