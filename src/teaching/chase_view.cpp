#include "teaching/chase_view.h"

#include "camera/chase.h"
#include "teaching/props.h"
#include "teaching/rover_model.h"

namespace vantage {

std::optional<ChaseView> make_chase_view(const Stage& stage, const View& own) {
  const Teaching& teaching = stage.scene.teaching;
  if (teaching.layout != Layout::kChase || !stage.is_driving()) return std::nullopt;
  const Surface surface = stage.surface();
  const CameraRules rules = stage.rules();
  Lens lens = stage.scene.lens;
  if (lens.projection != Projection::kPerspective || lens.bounds) lens = {};
  lens.viewport = own.pipeline.viewport;

  const CameraState camera = start_looking(chase_pose(stage.camera, surface, rules), CameraMode::kFly);
  ChaseView chase{make_view(lens, camera, rules, surface, own.image_size, own.pipeline.viewport),
                  make_props(teaching, stage.camera.frame), stage.camera.frame.origin};
  Shapes rover;
  add_rover(rover, stage);
  if (stage.scene.picture.shading == Shading::kNatural) {
    chase.lit_rover = std::move(rover.solids);
  } else {
    chase.props.add_all(rover);
  }
  if (teaching.rover_axes) add_rover_axes(chase.props, stage);
  return chase;
}

}  // namespace vantage
