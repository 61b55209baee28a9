#include "ui/pipeline/camera_entry.h"

#include "ui/widgets.h"

namespace vantage {

void CameraEntry::draw(const CameraState& camera, double step, Requests& requests) {
  constexpr std::array kNotations{"Eye, at, up", "VRP, VPN, VUP"};
  constexpr std::array kHelp{"As gluLookAt takes it.",
                             "View reference point, view plane normal and view up vector."};
  if (const auto notation = button_row(kNotations, kHelp, as_vrp_ ? 1 : 0)) as_vrp_ = *notation == 1;
  if (typed_frame_ != camera.frame) typed_.reset();

  LookAt look = typed_.value_or(LookAt{camera.frame.origin, camera.subject(), camera.frame.v});
  bool changed = false;
  if (as_vrp_) {
    Vec3 normal = look.eye - look.target;
    changed |= numbers("VRP", look.eye, step, "The view reference point: the eye.");
    changed |= numbers("VPN", normal, glm::length(normal) / 200 + 1e-3,
                       "The view plane normal, eye - at. It points backward, along w.");
    look.target = look.eye - normal;
  } else {
    changed |= numbers("Eye", look.eye, step, "Where the camera is.");
    changed |= numbers("At", look.target, step, "The point it looks at.");
  }
  changed |= numbers(as_vrp_ ? "VUP" : "Up", look.up, 0.01, "A hint: only its part across the gaze counts.");

  // A pose with no frame is kept as typed, since the next number may mend it.
  if (!defines_frame(look)) {
    paragraph("No frame: the gaze is zero, or parallel to the up vector. The camera stays as it was.",
              kWarningColour);
  } else if (changed) {
    requests.add(request::PlaceCamera{look});
  }
  if (changed) {
    typed_ = look;
    typed_frame_ = defines_frame(look) ? camera_frame(look) : camera.frame;
  }
}

}  // namespace vantage
