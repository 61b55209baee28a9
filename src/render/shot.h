#pragma once

#include "teaching/observer.h"

namespace vantage {

/// All that decides one picture. Equal shots of the same textures give equal pictures.
struct Shot {
  Surface surface;
  View view;
  PictureSettings picture;  ///< Its quality is fast or high, never auto.
  Look look;
  Shapes props;
  bool shows_camera = true;  ///< False when the observer fills the image.
  std::optional<Observer> observer;
  bool is_on_ground = false;  ///< The camera is driving.
  double lowest_snow = 0;     ///< As a share of the way from the lowest land to the summit.
  double resolution = 1;      ///< The share of the image's width and height that is really drawn.

  [[nodiscard]] bool is_high_quality() const { return picture.quality == Quality::kHigh; }
  [[nodiscard]] double lod_error() const { return picture.lod_error.value_or(is_high_quality() ? 1 : 2); }

  bool operator==(const Shot&) const = default;
};

/// A scene whose quality is auto gets high.
Shot make_shot(const Stage& stage, Int2 image_size);

}  // namespace vantage
