#include "teaching/diagram.h"

#include "teaching/cuts.h"
#include "teaching/rover_model.h"
#include "teaching/warp.h"

namespace vantage {
namespace {

const Vec4 kVolumeColour{colour_of(CutPlane::kFar), 1};

Vec3 shown(const Observer& observer, const Vec3& world) {
  const Vec4 point = observer.shown_from_world * Vec4(world, 1);
  return point / point.w;
}

/// The length that spans a tenth of the observer's height, at a point.
double tenth_of_view(const Observer& observer, const Vec3& point) {
  return 0.2 * std::abs((observer.pipeline.clip_from_world() * Vec4(point, 1)).w) /
         observer.pipeline.clip_from_eye[1][1];
}

void add_volume(Shapes& shapes, const View& view, const Observer& observer,
                const std::array<Vec3, 8>& corners) {
  shapes.add_edges(corners, kVolumeColour);
  shapes.glass.push_back(
      {{corners[0], corners[1], corners[3], corners[2]}, {0.4, 0.8, 1, observer.deforms() ? 0.08 : 0.3}});
  if (!observer.deforms())
    shapes.glass.push_back(
        {{corners[4], corners[5], corners[7], corners[6]}, {colour_of(CutPlane::kFar), 0.13}});
  shapes.marks.push_back({{corners[0], 1}, {colour_of(CutPlane::kNear), 1}, 0, "near"});
  shapes.marks.push_back({{corners[7], 1}, kVolumeColour, 0, "far"});
  shapes.add_label((corners[2] + corners[6]) / 2.0, kVolumeColour,
                   std::abs(warp_stop(observer.warp) - 4) < 0.01 ? "cube" : "view volume");
  if (!view.pipeline.is_parallel() && warp_stop(observer.warp) <= 3) {
    for (int corner = 0; corner < 4; ++corner)
      shapes.add_line(view.pipeline.camera.origin, corners[corner], {1, 1, 1, 0.45}, 1);
  }
  if (observer.warp == 0) return;
  if (std::lround(warp_stop(observer.warp)) == 2) {
    const Frame& camera = view.pipeline.camera;
    shapes.add_dashes(camera.origin, camera.origin - view.volume.f * camera.w, Vec4(1), "axis");
    shapes.add_dot((corners[0] + corners[3]) / 2.0, {1, 0.62, 0.25, 1}, "middle of the window");
  }

  // Hoops at even steps of distance show how depth bunches toward the far side.
  constexpr int kSlices = 8;
  const Box box = canonical_box(view.pipeline);
  for (int slice = 1; slice < kSlices; ++slice) {
    const auto at = [&](int corner) {
      return shown(observer, glm::mix(world_from_ndc(view.pipeline, box.corner(corner)),
                                      world_from_ndc(view.pipeline, box.corner(corner + 4)),
                                      static_cast<double>(slice) / kSlices));
    };
    for (const auto& [from, to] : {std::pair{0, 1}, {1, 3}, {3, 2}, {2, 0}})
      shapes.add_line(at(from), at(to), kVolumeColour * Vec4(1, 1, 1, 0.3), 1);
  }
}

/// The camera's u, v, w, which become the x, y, z of each later space. In NDC, z has turned round.
void add_camera_axes(Shapes& shapes, const View& view, const Observer& observer,
                     const std::array<Vec3, 8>& corners) {
  const double stop = warp_stop(observer.warp);
  const double normalised = std::clamp(stop - 3, 0.0, 1.0);
  const bool reversed = view.pipeline.reversed_z;
  Frame frame = view.pipeline.camera;
  const Vec3 ndc_origin = reversed ? (corners[4] + corners[7]) / 2.0 : (corners[0] + corners[7]) / 2.0;
  frame.origin = glm::mix(glm::mix(frame.origin, ndc_origin, normalised), corners[reversed ? 4 : 0],
                          std::clamp(stop - 4, 0.0, 1.0));
  if (!reversed) frame.w *= 1 - 2 * normalised;
  if (stop <= 3 && !view.pipeline.is_parallel()) shapes.add_dot(frame.origin, Vec4(1), "eye", 3);
  shapes.add_axes(world_from_frame(frame), tenth_of_view(observer, frame.origin), stop < 1 ? "uvw" : "xyz");
}

/// The point, and its line of projection to its image on the near plane.
void add_traced_point(Shapes& shapes, const View& view, const Observer& observer, const Vec3& point) {
  const Trace trace = view.trace(point);
  if (observer.deforms() && !trace.inside()) return;
  shapes.marks.push_back({{shown(observer, point), 1}, kPointColour, 5.5, "P"});
  if (!trace.window || trace.clip.w < 0) return;
  const Vec3 image = shown(observer, view.sight_through(*trace.window).origin);
  shapes.add_line(shown(observer, point), image, kPointColour, 2);
  if (!view.pipeline.is_parallel() && warp_stop(observer.warp) <= 3)
    shapes.add_line(image, view.pipeline.camera.origin, kPointColour, 1);
  shapes.marks.push_back({{image, 1}, kPointColour, 3, ""});
}

}  // namespace

Shapes make_diagram(const Stage& stage, const View& view, const Observer& observer,
                    const std::array<Vec3, 8>& corners) {
  Shapes shapes;
  if (!view.wide_angle) add_volume(shapes, view, observer, corners);
  add_camera_axes(shapes, view, observer, corners);
  if (const std::optional<Vec3>& point = stage.scene.teaching.point)
    add_traced_point(shapes, view, observer, *point);
  if (stage.is_driving() && !observer.deforms()) add_rover(shapes, stage);
  return shapes;
}

}  // namespace vantage
