#include "prepare/cube_faces.h"

#include <set>

namespace vantage {

std::vector<int> faces_in_view(const WideAngle& wide_angle) {
  constexpr int kReach = 40;
  constexpr double kMargin = 1.05;  // Filtering reaches a little way across a face's edge.
  if (wide_angle.half_size().x > 4)
    return {0, 1, 2, 3, 4, 5};  // So wide that a face could fall between the probes.
  std::set<int> faces;
  for (int row = -kReach; row <= kReach; ++row) {
    for (int col = -kReach; col <= kReach; ++col)
      faces.insert(cube_face_of(wide_angle.direction_at(Vec2(col, row) * (kMargin / kReach))));
  }
  return {faces.begin(), faces.end()};
}

// A face of side s has s / 2 pixels a radian at its centre, where it is coarsest.
int face_side(const WideAngle& wide_angle, const Viewport& viewport, int largest_cube) {
  constexpr int kGranule = 64;  // The cube is made anew only when its side changes.
  const double side = 1.3 * viewport.height / std::min(wide_angle.half_size().y, 1.6);
  const double largest = std::min(largest_cube, 2048);
  return kGranule * static_cast<int>(std::clamp(std::ceil(side / kGranule), 2.0, largest / kGranule));
}

RenderView view_of_face(RenderView view, int face, int side) {
  view.camera.pipeline = view.camera.face_pipeline(face, side);
  view.camera.wide_angle.reset();
  return view;
}

}  // namespace vantage
