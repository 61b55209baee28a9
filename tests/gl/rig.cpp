#include "rig.h"

#include "gl/context.h"

namespace vantage {

const Driver& Rig::driver() {
  static const OffscreenContext context;
  static const Driver driver = query_driver();
  return driver;
}

Renderer& Rig::renderer() const {
  static Renderer on_gpu(driver(), RenderPath::kGpu);
  static Renderer in_software(driver(), RenderPath::kSoftware);
  return path == RenderPath::kGpu ? on_gpu : in_software;
}

Rig::Rig(Stage first_stage, RenderPath first_path) : stage(std::move(first_stage)), path(first_path) {
  stage.scene.picture.size = {320, 200};
  stage.scene.picture.quality = Quality::kFast;
}

void Rig::look_at_random(Dice& dice, int kind) {
  const Surface surface = stage.surface();
  const Vec2 position = dice.on(surface) * (kind % 3 == 2 ? 2.0 : 0.9);
  const Vec2 target = dice.on(surface) * 0.5;
  if (kind % 3 == 0) {
    stage.camera = start_driving(surface, stage.rules(), position, heading_of(target - position));
    return;
  }
  const double y = kind % 3 == 1 ? surface.height_at(position) + dice.between(5, 60)
                                 : surface.extent() * dice.between(0.2, 1);
  look({at_height(position, y), at_height(target, surface.height_at(target)), kWorldUp + dice.within(0.3)});
}

GroundTextures& Rig::ground() {
  if (!ground_) ground_.emplace(stage.map, driver(), path);
  ground_->finish(stage.surface(), stage.scene.look.sun);
  return *ground_;
}

Grid<float> Rig::depths(const Shot& wanted) {
  const Int2 size = stage.scene.picture.size;
  return renderer().read_depth(depth_list_of(wanted), ground(), {0, 0, size.x, size.y});
}

Picture Rig::picture(const Shot& wanted) {
  renderer().draw(draw_list_of(wanted), ground());
  return renderer().read_picture();
}

ScreenErrors screen_errors(const Grid<float>& depths, const Shot& shot) {
  const Pipeline& pipeline = shot.view.pipeline;
  const Mat4 window_from_world = pipeline.window_from_ndc() * pipeline.clip_from_world();
  const Mat4 world_from_window = glm::inverse(window_from_world);
  ScreenErrors errors;
  for (int row = 0; row < depths.height(); ++row) {
    for (int col = 0; col < depths.width(); ++col) {
      if (depths(col, row) == (pipeline.reversed_z ? 0 : 1)) continue;
      const Vec2 centre(col + 0.5, row + 0.5);
      const Vec4 drawn = world_from_window * Vec4(centre, depths(col, row), 1);
      const Vec2 position = on_map(drawn / drawn.w);
      const Vec4 exact = window_from_world * Vec4(at_height(position, shot.surface.height_at(position)), 1);
      errors.largest = std::max(errors.largest, glm::distance(Vec2(exact) / exact.w, centre));
      ++errors.pixels;
    }
  }
  return errors;
}

double mean_difference(const Picture& one, const Picture& other) {
  double sum = 0;
  for (std::size_t each = 0; each < one.cells().size(); ++each) {
    const Vec3 difference = glm::abs(Vec3(one.cells()[each]) - Vec3(other.cells().at(each)));
    sum += (difference.x + difference.y + difference.z) / 3;
  }
  return sum / static_cast<double>(one.cells().size());
}

}  // namespace vantage
