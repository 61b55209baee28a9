#include <fmt/format.h>

#include "base/text.h"
#include "stage/map_water.h"
#include "ui/control_names.h"
#include "ui/controls/sections.h"
#include "ui/option_names.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void draw_scale(const Map& map, TerrainSettings& terrain) {
  // Each sets only its own setting, as its option does. What the file does not give is then guessed anew.
  const MapDimensions dimensions = dimensions_of(map, terrain);
  const std::optional<double> given = terrain.cell_size ? std::optional(terrain.cell_size->x) : std::nullopt;
  std::optional<double> cell = given;
  auto_slider("Cell size", cell, dimensions.cell_size.x,
              {ranges::kCellSize.slider, "%.4g m", true, ranges::kCellSize.valid},
              "Metres from one sample to the next, eastward. Southward keeps in proportion.");
  if (cell != given) {
    terrain.cell_size.reset();
    if (cell) terrain.cell_size = *cell * (dimensions.cell_size / dimensions.cell_size.x);
  }
  std::array<double, 2> heights{dimensions.heights.low, dimensions.heights.high};
  if (numbers("Heights", heights, std::max(dimensions.heights.span(), 1.0) / 200,
              "For a picture, the heights of black and of full white, whether or not it uses them. "
              "Otherwise, of the lowest and highest sample.",
              "%.5g m"))
    terrain.height_range = Interval{heights[0], heights[1]};
  slider("Exaggerate", terrain.exaggeration,
         {ranges::kExaggeration.slider, "%.2f x", true, ranges::kExaggeration.valid},
         "Stretches every height.");
}

void draw_layer(const MapSource& source, std::span<const std::string> layers, Requests& requests) {
  row_label("Layer");
  want_letters_of(source.layer);
  if (ImGui::BeginCombo("##layer", source.layer.empty()
                                       ? "As detected"
                                       : with_all_replaced(source.layer, "##", "# #").c_str())) {
    draw_layer_entries(source, layers, requests);
    close_menu_on_escape();
    ImGui::EndCombo();
  } else {
    name_control("Layer");
    tooltip("Which of the file's grids holds the heights.");
  }
}

void draw_nodata(std::optional<double>& nodata) {
  bool is_given = nodata.has_value();
  double value = nodata.value_or(0);
  checkbox("No data", is_given, "One sample value marks where there is no height.");
  const DisabledScope unless_given(!is_given);
  ImGui::SameLine(em(6.4F));
  typed_number("No data value", value, ranges::kAnyNumber.valid, "The value that means no height.",
               shared_width(1));
  nodata = is_given ? std::optional(value) : std::nullopt;
}

/// The file's size is fixed, so the number of rows follows from the type and the width.
void draw_raw_layout(const Map& map, MapSource& source) {
  constexpr std::array kBytes{1, 2, 2, 2, 2, 4, 4};
  const Int2 size = map.terrain->field.size();
  const auto named =
      std::ranges::find_if(kRawTypeNames, [&](const char* name) { return has_text(map.format, name); });
  RawType type = source.raw_type.value_or(
      static_cast<RawType>(named == kRawTypeNames.end() ? 0 : named - kRawTypeNames.begin()));
  const double bytes = 1.0 * size.x * size.y * kBytes.at(static_cast<std::size_t>(type));
  double width = size.x;
  bool changed =
      choice("RAW layout", type, kRawTypeNames,
             "The type of each sample: unsigned, integer or float, its bits, and which end comes first.");
  row_label("RAW width");
  changed |= typed_number("RAW width", width, ranges::kMapSide.valid, "Samples in a row.", shared_width(1));
  if (!changed) return;
  source.raw_type = type;
  source.raw_size = Int2(width, bytes / std::floor(width) / kBytes.at(static_cast<std::size_t>(type)));
}

/// The overrides for what is detected. Each means reading the file again.
void draw_reading(const Map& map, const MapSource& present, Requests& requests) {
  MapSource source = present;
  if (!source.file.empty()) {
    constexpr std::array kUnits{"As detected", "Metres", "Feet"};
    int unit = source.height_unit ? 1 + static_cast<int>(*source.height_unit) : 0;
    if (const DisabledScope unless_measured(!map.heights);
        combo("Height unit", unit, kUnits, "The unit of the heights in the file."))
      source.height_unit = unit > 0 ? std::optional(static_cast<HeightUnit>(unit - 1)) : std::nullopt;
    constexpr std::array kWays{"As detected", "Heights", "Depths"};
    int way = source.vertical ? 1 + static_cast<int>(*source.vertical) : 0;
    if (combo("Values are", way, kWays, "Depths count downward from the sea's surface."))
      source.vertical = way > 0 ? std::optional(static_cast<VerticalWay>(way - 1)) : std::nullopt;
    if (!map.cell_size)
      choice("Encoding", source.encoding, kEncodingNames, "How a colour image holds heights.");
    choice("Flip", source.flip, kFlipNames, "X swaps west with east, and Y north with south.");
    if (map.format.starts_with("RAW")) draw_raw_layout(map, source);
    draw_nodata(source.nodata);
    if (map.has_spikes)
      checkbox("Remove spikes", source.despike, "Make voids of lone samples far from all their neighbours.");
  }
  checkbox("Smooth steps", source.smooth,
           "Take the terraces out of whole-number heights. None moves by more than half a step.");
  ImGui::SameLine();
  if (button("Texture", "Drape a colour image over the map, or take it off.", shared_width(1),
             !source.texture.empty())) {
    source.texture.empty() ? requests.add(request::ChooseFile{FilePurpose::kDrapeTexture})
                           : source.texture.clear();
  }
  if (source != present) requests.add(request::ReadMapAs{source});
}

void draw_water(const Surface& surface, bool has_own, TerrainSettings& terrain) {
  const Interval heights{surface.bounds().low.y / terrain.exaggeration,
                         surface.bounds().high.y / terrain.exaggeration};
  bool wet = terrain.water || surface.found_water() != nullptr;
  if (checkbox("Water", wet, "The map's own sea and lakes, or else a flood up to a level.")) {
    terrain.searches_water = wet;
    const bool has_coast = heights.low < 0 && heights.high > 0;
    terrain.water =
        wet && !has_own ? std::optional(has_coast ? 0 : heights.low + heights.span() / 50) : std::nullopt;
  }
  const DisabledScope unless_wet(!wet);
  double level = terrain.water.value_or(heights.low);
  ImGui::SameLine(em(6.4F));
  ImGui::SetNextItemWidth(shared_width(1));
  if (bare_slider("Level", level, {heights, "%.4g m", false, ranges::kHeight.valid}, "The water's height."))
    terrain.water = level;
}

}  // namespace

void draw_layer_entries(const MapSource& source, std::span<const std::string> layers, Requests& requests) {
  MapSource wanted = source;
  if (menu_entry("As detected", source.layer.empty())) wanted.layer.clear();
  for (const std::string& layer : layers) {
    ImGui::PushID(static_cast<int>(&layer - layers.data()));
    if (text_entry(layer, std::clamp(static_cast<float>(text_size(layer).x) + em(1), em(10), em(30)),
                   layer == source.layer))
      wanted.layer = layer;
    ImGui::PopID();
  }
  if (wanted != source) requests.add(request::ReadMapAs{wanted});
}

void draw_terrain_section(const Map& map, const TerrainSettings& terrain, std::span<const std::string> layers,
                          Requests& requests) {
  const Surface surface = surface_of(map, terrain);
  TerrainSettings edited = terrain;
  draw_scale(map, edited);
  draw_water(
      surface,
      shows_found_water(map, {.height_range = terrain.height_range, .exaggeration = terrain.exaggeration},
                        surface.scale()),
      edited);
  requests.add_if_changed(terrain, edited);
  if (!layers.empty() || !terrain.source.layer.empty()) draw_layer(terrain.source, layers, requests);
  draw_reading(map, terrain.source, requests);

  for (const std::string& notice : notices_of(map, terrain))
    paragraph(capitalised(naming_controls(notice)), kWarningColour);
  paragraph(map.name, kAccentColour);
  note(fmt::format("{}\n{} x {} samples, {} x {}\nGround from {} to {}", map.format, surface.field().size().x,
                   surface.field().size().y, metres(2 * surface.half_size().x),
                   metres(2 * surface.half_size().y), metres(surface.bounds().low.y),
                   metres(surface.bounds().high.y)));
  if (map.credit) note("Credit: " + map.credit->whole);
}

}  // namespace vantage
