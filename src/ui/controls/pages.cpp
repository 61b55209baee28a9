#include "ui/controls/pages.h"

#include "ui/controls/sections.h"

namespace vantage {

const char* title_of(PanelPage page) {
  switch (page) {
    case PanelPage::kProjection: return "Projection";
    case PanelPage::kViewport: return "Viewport";
    case PanelPage::kDepthRange: return "Depth range";
    case PanelPage::kWarp: return "From view volume to cube";
    case PanelPage::kMoving: return "Speed and eye height";
    case PanelPage::kMap: return "Map";
    case PanelPage::kPlace: return "A place or a route";
    case PanelPage::kLook: return "Sun and colours";
    case PanelPage::kQuality: return "Quality and triangles";
    case PanelPage::kKeyframes: return "Make your own tour";
    case PanelPage::kFilm: break;
  }
  return "Export a film";
}

void draw_page(PanelPage page, const Readings& now, Requests& requests) {
  const Stage& stage = now.stage;
  const Scene& scene = stage.scene;
  switch (page) {
    case PanelPage::kProjection:
      return draw_projection_section(scene.lens, now.shot.view, stage.is_driving(), requests);
    case PanelPage::kViewport: return draw_viewport_section(scene.lens, now.shot, requests);
    case PanelPage::kDepthRange: return draw_depth_section(scene.lens, scene.picture, requests);
    case PanelPage::kWarp: return draw_warp_section(scene.teaching, now.shot.view, now.warp_rate, requests);
    case PanelPage::kMoving:
      return draw_driving_section(scene.camera, stage.rules(), stage.surface(), requests);
    case PanelPage::kMap: return draw_terrain_section(*stage.map, scene.terrain, now.layers, requests);
    case PanelPage::kPlace: return;  // It keeps what is typed, so the control panel owns it.
    case PanelPage::kLook: return draw_look_section(scene.look, scene.picture, stage.surface(), requests);
    case PanelPage::kQuality: return draw_detail_section(scene.picture, now.stats, requests);
    case PanelPage::kKeyframes: return draw_tour_section(now.tour, stage, requests);
    case PanelPage::kFilm: return draw_film_section(now.tour, stage, requests);
  }
}

}  // namespace vantage
