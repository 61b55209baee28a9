// The parts of the control panel. Each is in the file of its name. They keep no state: each shows what it is
// given, and asks for what the user changes.
#pragma once

#include "teaching/shot.h"
#include "ui/frame_stats.h"
#include "ui/requests.h"

namespace vantage {

/// FOV, near and far. Gives the plane whose slider is being held.
std::optional<CutPlane> draw_lens_controls(const Stage& stage, const View& view, Requests& requests);
/// Also in lens_controls.cpp.
void draw_clipping_warning(const View& view, Requests& requests);

void draw_projection_section(const Lens& lens, const View& view, bool is_driving, Requests& requests);
/// Focal length, a dolly and both at once. Also in projection_section.cpp.
void draw_zoom_and_dolly(const Stage& stage, Requests& requests);
void draw_viewport_section(const Lens& lens, const PictureSettings& picture, const Shot& shot,
                           Requests& requests);
void draw_warp_section(const Teaching& teaching, const View& view, double warp_rate, Requests& requests);
void draw_driving_section(const CameraSettings& settings, const CameraRules& rules, const Surface& surface,
                          Requests& requests);
void draw_terrain_section(const Map& map, const TerrainSettings& terrain, Requests& requests);
void draw_look_section(const Look& look, const PictureSettings& picture, const Surface& surface,
                       Requests& requests);
void draw_tour_section(const TourEditor& editor, const Stage& stage, Requests& requests);
void draw_detail_section(const PictureSettings& picture, const FrameStats& stats, Requests& requests);

}  // namespace vantage
