#pragma once

#include "stage/draw_list.h"
#include "teaching/chase_view.h"
#include "teaching/cuts.h"
#include "teaching/yours/comparison.h"

namespace vantage {

/// All that decides one picture. Equal shots of the same textures give equal pictures.
struct Shot {
  Surface surface;
  View view;                ///< The camera's, whatever the picture shows.
  Viewport camera_limits;   ///< What the panels let its viewport cover.
  PictureSettings picture;  ///< Its quality is fast or high, never auto.
  Look look;
  Shapes props;
  bool shows_camera = true;  ///< False when the observer fills the image.
  std::optional<Observer> observer;
  std::optional<ChaseView> chase;
  std::optional<Comparison> comparison;  ///< It takes the place of the camera's view.
  std::optional<CutPlane> marked_plane;  ///< Its cut is drawn in colour, while the user holds its slider.
  std::optional<MeshPlan> frozen_mesh;   ///< Drawn from wherever the camera goes, in place of its own.
  bool is_on_ground = false;             ///< The camera is driving.
  bool is_orbiting = false;
  double speed = 0;        ///< That the camera is steered at, in metres a second.
  double lowest_snow = 0;  ///< As a share of the way from the lowest land to the summit.
  double resolution = 1;   ///< The share of the image's width and height that is really drawn.
  ShownRoute route;

  /// The view and the props that fill the camera's viewport: the chase view's, if there is one.
  [[nodiscard]] const View& shown_view() const { return chase ? chase->view : view; }
  [[nodiscard]] const Shapes& shown_props() const { return chase ? chase->props : props; }
  [[nodiscard]] bool is_high_quality() const { return picture.quality == Quality::kHigh; }
  [[nodiscard]] double lod_error() const { return picture.lod_error.value_or(is_high_quality() ? 1 : 2); }

  bool operator==(const Shot&) const = default;
};

/// A scene whose quality is auto gets high.
Shot make_shot(const Stage& stage, Int2 image_size, const Room& room = {});

}  // namespace vantage
