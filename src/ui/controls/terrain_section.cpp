#include <fmt/format.h>

#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_scale(const Map& map, TerrainSettings& terrain) {
  MapDimensions dimensions = dimensions_of(map, terrain);
  double cell = dimensions.cell_size.x;
  bool changed = slider("Cell size", cell, {{0.01, 5000}, "%.4g m", true},
                        "Metres from one sample to the next, eastward. Southward keeps in proportion.");
  dimensions.cell_size *= cell / dimensions.cell_size.x;
  std::array<double, 2> heights{dimensions.heights.low, dimensions.heights.high};
  changed |= numbers("Heights", heights, std::max(dimensions.heights.span(), 1.0) / 200,
                     "For a picture, the heights of black and of full white, whether or not it uses them. "
                     "Otherwise, of the lowest and highest sample.",
                     "%.5g m");
  if (changed && heights[0] <= heights[1] && std::max(-heights[0], heights[1]) <= 1e7) {
    terrain.cell_size = dimensions.cell_size;
    terrain.height_range = Interval{heights[0], heights[1]};
  }
  slider("Exaggerate", terrain.exaggeration, {{0.1, 20}, "%.2f x", true}, "Stretches every height.");
}

/// The overrides for what is detected. Each means reading the file again.
void draw_reading(Workbench& bench) {
  const Stage& stage = bench.stage;
  MapSource source = stage.scene.terrain.source;
  if (!source.file.empty()) {
    constexpr std::array kUnits{"As detected", "Metres", "Feet"};
    int unit = source.height_unit ? 1 + static_cast<int>(*source.height_unit) : 0;
    if (stage.map->heights && combo("Height unit", unit, kUnits, "The unit of the heights in the file."))
      source.height_unit = unit > 0 ? std::optional(static_cast<HeightUnit>(unit - 1)) : std::nullopt;
    if (!stage.map->cell_size)
      choice("Encoding", source.encoding, kEncodingNames, "How a colour image holds heights.");
    choice("Flip", source.flip, kFlipNames, "X swaps west with east, and Y north with south.");
  }
  checkbox("Smooth steps", source.smooth,
           "Take the terraces out of whole-number heights. None moves by more than half a step.");
  ImGui::SameLine();
  if (button("Texture", "Drape a colour image over the map, or take it off.", shared_width(1),
             !source.texture.empty())) {
    source.texture.empty() ? ask_for_texture(bench) : source.texture.clear();
  }
  if (source == stage.scene.terrain.source) return;
  Scene scene = stage.as_scene();
  if (source.encoding != scene.terrain.source.encoding ||
      source.height_unit != scene.terrain.source.height_unit) {
    scene.camera = {};  // Its scale must be worked out anew.
    scene.terrain = {.cell_size = stage.scene.terrain.cell_size};
  }
  scene.terrain.source = source;
  bench.request = scene;
}

void draw_water(const Surface& surface, TerrainSettings& terrain) {
  const Interval heights{surface.bounds().low.y / terrain.exaggeration,
                         surface.bounds().high.y / terrain.exaggeration};
  bool wet = terrain.water.has_value();
  if (checkbox("Water", wet, "Flood the map up to a level.")) {
    const bool has_coast = heights.low < 0 && heights.high > 0;
    terrain.water = wet ? std::optional(has_coast ? 0 : heights.low + heights.span() / 50) : std::nullopt;
  }
  if (terrain.water) slider("Level", *terrain.water, {heights, "%.4g m"}, "The water's height.");
}

}  // namespace

void draw_terrain_section(Workbench& bench) {
  Stage& stage = bench.stage;
  const Map& map = *stage.map;
  const Surface surface = stage.surface();
  paragraph(map.name, kAccentColour);
  note(fmt::format("{}\n{} x {} samples, {} x {}\nGround from {} to {}", map.format, surface.field().size().x,
                   surface.field().size().y, metres(2 * surface.half_size().x),
                   metres(2 * surface.half_size().y), metres(surface.bounds().low.y),
                   metres(surface.bounds().high.y)));
  for (const std::string& notice : notices_of(map, stage.scene.terrain))
    paragraph(capitalised(notice), kWarningColour);

  TerrainSettings terrain = stage.scene.terrain;
  draw_scale(map, terrain);
  draw_water(surface, terrain);
  if (terrain != stage.scene.terrain) stage.set_terrain(terrain);
  draw_reading(bench);
}

}  // namespace vantage
