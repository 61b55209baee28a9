#include "teaching/figures/figure.h"

#include "teaching/figures/figures.h"

namespace vantage {
namespace {

Figure figure_of_prop(const Stage& stage, const View& view) {
  const Teaching& teaching = stage.scene.teaching;
  switch (teaching.prop) {
    case Prop::kNone: break;
    case Prop::kTracks: return tracks_figure(stage, view);
    case Prop::kBox: return vanishing_figure(view);
    case Prop::kDoor: return pivot_figure(teaching.door_angle);
    case Prop::kSteps: return step_figure(stage, view);
    case Prop::kHomogeneous: return homogeneous_figure(teaching.figure);
    case Prop::kChain: return chain_figure(stage);
    case Prop::kHint: return hint_figure(stage, view);
    case Prop::kPinhole: return pinhole_figure(stage, view);
    case Prop::kLens: return lens_figure(view);
    case Prop::kCube: return cube_figure(view, teaching.figure.factors);
    case Prop::kGaze: return gaze_figure(stage, view);
    case Prop::kViewport: return viewport_figure(stage, view);
    case Prop::kRay: return ray_figure(stage, view);
    case Prop::kDepths: return depths_figure(stage, view);
    case Prop::kCourtyard: return courtyard_figure(stage, view);
  }
  return {};
}

}  // namespace

Figure make_figure(const Stage& stage, const View& view) {
  const Teaching& teaching = stage.scene.teaching;
  Figure figure = figure_of_prop(stage, view);
  if (teaching.warp > 0 && !figure.follows_warp)
    figure = {.in_camera = figure.in_camera, .board = figure.board};
  if (teaching.height_readout && figure.board.tables.empty()) figure.board = height_board(stage);
  if (teaching.figure.circles) add_circles(figure.in_camera, view);
  return figure;
}

bool has_board(const Teaching& teaching) {
  const Prop prop = teaching.prop;
  return teaching.height_readout || (prop != Prop::kNone && prop != Prop::kBox && prop != Prop::kDepths);
}

}  // namespace vantage
