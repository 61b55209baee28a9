// The parts of the control panel. Each is in the file of its name. They keep no state: each shows what it is
// given, and asks for what the user changes.
#pragma once

#include "teaching/shot.h"
#include "ui/frame_stats.h"
#include "ui/requests.h"

namespace vantage {

struct LayoutChoice {
  Layout layout;
  const char* name;
  const char* words;
  char key;  ///< A space for none.
};
inline constexpr std::array<LayoutChoice, 4> kLayoutChoices{
    {{Layout::kCamera, "Camera", "Through the camera", ' '},
     {Layout::kChase, "Chase", "The rover, from behind", 'C'},
     {Layout::kSplit, "Split", "The camera beside its picture", 'O'},
     {Layout::kObserver, "Outside", "The camera, from outside", ' '}}};
// These three are in layout_controls.cpp.
/// Empty while a user's own matrices take the views' place.
std::optional<Layout> layout_shown(const Shot& shot, Layout wanted);
void ask_for_layout(Layout layout, Requests& requests);
void draw_layout_buttons(const Shot& shot, Layout wanted, Requests& requests);

void draw_projection_section(const Lens& lens, const View& view, bool is_driving, Requests& requests);
/// Focal length, a dolly and both at once. Also in projection_section.cpp.
void draw_zoom_and_dolly(const Stage& stage, Requests& requests);
void draw_viewport_section(const Lens& lens, const Shot& shot, Requests& requests);
void draw_depth_section(const Lens& lens, const PictureSettings& picture, Requests& requests);
void draw_warp_section(const Teaching& teaching, const View& view, double warp_rate, Requests& requests);
void draw_driving_section(const CameraSettings& settings, const CameraRules& rules, const Surface& surface,
                          Requests& requests);
void draw_terrain_section(const Map& map, const TerrainSettings& terrain, std::span<const std::string> layers,
                          Requests& requests);
/// For an open menu. Also in terrain_section.cpp.
void draw_layer_entries(const MapSource& source, std::span<const std::string> layers, Requests& requests);
void draw_look_section(const Look& look, const PictureSettings& picture, const Surface& surface,
                       Requests& requests);
void draw_tour_section(const TourEditor& editor, const Stage& stage, Requests& requests);
void draw_film_section(const TourEditor& editor, const Stage& stage, Requests& requests);
/// Also in film_section.cpp.
void draw_tour_length(const TourEditor& editor, const Stage& stage, Requests& requests);
void draw_detail_section(const PictureSettings& picture, const FrameStats& stats, Requests& requests);

}  // namespace vantage
