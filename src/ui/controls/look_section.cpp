#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_contours(std::optional<double>& gap, const Surface& surface) {
  const double relief = std::max(surface.bounds().size().y, 0.01);
  bool contoured = gap.has_value();
  if (checkbox("Contours", contoured, "Lines of equal height. Every fifth is heavier."))
    gap = contoured ? std::optional(round_number_below(relief / 20)) : std::nullopt;
  if (gap && slider("Every", *gap, {{relief / 400, relief / 2}, "%.4g m", true},
                    "The height from one contour to the next."))
    gap = round_number_below(*gap);
}

}  // namespace

void draw_look_section(const Look& look, const PictureSettings& picture, const Surface& surface,
                       Requests& requests) {
  Look new_look = look;
  PictureSettings new_picture = picture;
  constexpr std::array<const char*, kShadingNames.size()> kColourings{
      "Landscape",   "Height",        "Slope",        "Normals",
      "Depth, true", "Triangle size", "Chequerboard", "Depth, spread"};
  choice("Colour shows", new_picture.shading, kColourings, "A landscape, or a quantity with a legend.");
  choice("Ground cover", new_look.biome, kBiomeNames,
         "What covers the ground. Auto goes by the map's latitude, heights and shape. Green has no snow, and "
         "tundra no trees.");
  slider("Sun from", new_look.sun.azimuth, {ranges::kAngle.slider, "%.0f°"},
         "The sun's direction, clockwise from north.");
  slider("Sun height", new_look.sun.elevation, {ranges::kSunElevation.slider, "%.0f°"},
         "The sun's angle above the horizon.");
  slider("Haze", new_look.haze, {ranges::kHaze.slider, "%.2f", false, ranges::kHaze.valid},
         "How thick the air is.");
  checkbox("Wireframe", new_picture.wireframe, "Show the triangles that are drawn.");
  ImGui::SameLine();
  draw_contours(new_look.contours, surface);
  checkbox("Trees and rocks", new_look.scatter,
           "They are only drawn: the camera, a click and the depth file pass through them.");
  requests.add_if_changed(look, new_look);
  requests.add_if_changed(picture, new_picture);
}

}  // namespace vantage
