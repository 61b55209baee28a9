// Everything between a world point and its pixel, forwards and backwards.
//
//     world -> eye -> clip -> (divide by w) -> NDC -> window
//
// For example:
//
//     const Mat4 projection = frustum({-1, 1, -1, 1, 1, 100});
//     const Pipeline pipeline{camera_frame({eye, target}), projection, {0, 0, 640, 640}};
//     const Vec4 clip = pipeline.clip_from_world() * Vec4(point, 1);
//     const Vec3 window = pipeline.window_from_ndc() * (clip / clip.w);
//     const Ray sight = ray_through(pipeline, window);  // It passes through the point again.
#pragma once

#include "viewing/frames.h"

namespace vantage {

/// As glViewport: pixels from the bottom left, then a width and a height.
struct Viewport {
  int x = 0, y = 0;
  int width = 1, height = 1;

  [[nodiscard]] Vec2 size() const { return {width, height}; }
  [[nodiscard]] double aspect() const { return static_cast<double>(width) / height; }
  [[nodiscard]] bool contains(const Vec2& window) const {
    return window.x >= x && window.x < x + width && window.y >= y && window.y < y + height;
  }
  [[nodiscard]] Vec2 ndc_at(const Vec2& window) const { return 2.0 * (window - Vec2(x, y)) / size() - 1.0; }
  bool operator==(const Viewport&) const = default;
};

/// As glDepthRange: the window depths that NDC's lowest and highest z become. It clips nothing.
struct DepthRange {
  double from = 0;
  double to = 1;

  bool operator==(const DepthRange&) const = default;
};

struct Pipeline {
  Frame camera;
  Mat4 clip_from_eye{1};
  Viewport viewport;
  DepthRange depth_range;
  bool reversed_z = false;  ///< NDC z runs from 1 (near) to 0 (far), not from -1 to 1.

  [[nodiscard]] Mat4 eye_from_world() const { return view_matrix(camera); }
  [[nodiscard]] Mat4 clip_from_world() const { return clip_from_eye * eye_from_world(); }
  /// The viewport and the depth range, as a matrix.
  [[nodiscard]] Mat4 window_from_ndc() const;
  /// True when lines of sight are parallel, and false when they meet at the eye.
  [[nodiscard]] bool is_parallel() const { return clip_from_eye[2][3] == 0; }
  [[nodiscard]] double near_ndc() const { return reversed_z ? 1 : -1; }
  [[nodiscard]] double far_ndc() const { return reversed_z ? 0 : 1; }

  bool operator==(const Pipeline&) const = default;
};

/// Window coordinates of a mouse position, which counts from the image's top left. The centre of
/// pixel (i, j) is the mouse position (i + 0.5, j + 0.5). The flip is its own inverse.
Vec2 flip_y(const Vec2& mouse, int image_height);

/// The same lines of sight, between other near and far planes. Requires n < f, and in perspective n > 0.
Pipeline with_planes(Pipeline pipeline, double n, double f);

/// The world point that has these normalised device coordinates.
Vec3 world_from_ndc(const Pipeline& pipeline, const Vec3& ndc);
/// The line of sight through a window position: on the near plane at 0, on the far plane at 1.
Ray ray_through(const Pipeline& pipeline, const Vec2& window);

}  // namespace vantage
