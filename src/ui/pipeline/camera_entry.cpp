#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_camera_entry(Workbench& bench) {
  constexpr std::array kNotations{"Eye, at, up", "VRP, VPN, VUP"};
  constexpr std::array kHelp{"As gluLookAt takes it.",
                             "View reference point, view plane normal and view up vector."};
  MatrixDisplay& display = bench.matrices;
  CameraState& camera = bench.stage.camera;
  if (const auto notation = button_row(kNotations, kHelp, display.as_vrp ? 1 : 0))
    display.as_vrp = *notation == 1;
  if (display.typed_frame != camera.frame) display.typed.reset();

  LookAt look = display.typed.value_or(LookAt{camera.frame.origin, camera.subject(), camera.frame.v});
  const double step = bench.stage.surface().extent() / 2000;
  bool changed = false;
  if (display.as_vrp) {
    Vec3 normal = look.eye - look.target;
    changed |= numbers("VRP", look.eye, step, "The view reference point: the eye.");
    changed |= numbers("VPN", normal, glm::length(normal) / 200 + 1e-3,
                       "The view plane normal, eye - at. It points backward, along w.");
    look.target = look.eye - normal;
  } else {
    changed |= numbers("Eye", look.eye, step, "Where the camera is.");
    changed |= numbers("At", look.target, step, "The point it looks at.");
  }
  changed |=
      numbers(display.as_vrp ? "VUP" : "Up", look.up, 0.01, "A hint: only its part across the gaze counts.");

  // A pose with no frame is kept as typed, since the next number may mend it.
  if (!defines_frame(look)) {
    paragraph("No frame: the gaze is zero, or parallel to the up vector. The camera stays as it was.",
              kWarningColour);
  } else if (changed) {
    camera = start_looking(look, camera.mode == CameraMode::kDrive ? CameraMode::kFly : camera.mode);
  }
  if (changed) {
    display.typed = look;
    display.typed_frame = camera.frame;
  }
}

}  // namespace vantage
