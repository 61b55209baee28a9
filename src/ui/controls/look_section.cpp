#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {

void draw_look_section(Workbench& bench) {
  PictureSettings& picture = bench.stage.scene.picture;
  Look& look = bench.stage.scene.look;
  choice("Shading", picture.shading, kShadingNames, "A landscape, or a quantity with a legend.");
  choice("Ground", look.biome, kBiomeNames, "What covers the ground. Auto goes by the map's shape.");
  slider("Sun from", look.sun.azimuth, {{0, 360}, "%.0f°"}, "The sun's direction, clockwise from north.");
  slider("Sun height", look.sun.elevation, {{-5, 90}, "%.0f°"}, "The sun's angle above the horizon.");
  slider("Haze", look.haze, {{0, 5}}, "How thick the air is.");
  checkbox("Wireframe", picture.wireframe, "Show the triangles, and the patches' borders in yellow.");
  ImGui::SameLine();
  const double relief = std::max(bench.stage.surface().bounds().size().y, 0.01);
  bool contoured = look.contours.has_value();
  if (checkbox("Contours", contoured, "Lines of equal height. Every fifth is heavier."))
    look.contours = contoured ? std::optional(round_number_below(relief / 20)) : std::nullopt;
  if (look.contours && slider("Every", *look.contours, {{relief / 400, relief / 2}, "%.4g m", true},
                              "The height from one contour to the next."))
    look.contours = round_number_below(*look.contours);
}

}  // namespace vantage
