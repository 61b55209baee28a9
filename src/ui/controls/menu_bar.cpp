#include "ui/controls/menu_bar.h"

#include <fmt/format.h>

#include "base/page.h"
#include "base/system.h"
#include "gl/keyboard_layout.h"
#include "ui/controls/famous_places.h"
#include "ui/controls/lesson_card.h"
#include "ui/controls/pages.h"
#include "ui/controls/sections.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

/// One function for each menu.
struct Menus {
  const Readings& now;
  const PanelsShown& shown;
  Requests& requests;

  void item(const char* label, const std::string& keys, const Request& wanted, bool tick = false,
            bool enabled = true) const {
    if (menu_item(label, in_own_keys(keys), tick, enabled)) requests.add(wanted);
  }
  void page(PanelPage which) const {
    item(title_of(which), "", request::ShowPage{which}, shown.page == which);
  }
  static std::string key(char letter) { return KeyboardLayout::current().shortcut_for(letter); }

  void file() const {
    const MapSource& source = now.stage.scene.terrain.source;
    menu_heading("Open");
    item("A map, a scene or a lesson...", "Ctrl+O", request::ChooseFile{FilePurpose::kOpen});
    item("A folder of tiles...", "", request::ChooseFile{FilePurpose::kOpenFolder});
    page(PanelPage::kPlace);
    menu("A famous place, from the network", [&] {
      for (const auto& [name, ground] : kFamousPlaces) item(name, "", ground);
    });
    for (std::size_t each = 0; each < kBuiltinMapTitles.size(); ++each) {
      const auto map = static_cast<BuiltinMap>(each);
      item(kBuiltinMapTitles[each], "", request::OpenBuiltin{map},
           source.is_builtin() && source.builtin == map && !now.lesson);
    }
    if (!now.layers.empty() || !source.layer.empty())
      menu("Another layer of this file", [&] { draw_layer_entries(source, now.layers, requests); });
    menu_heading("Save");
    item("Save the scene...", "Ctrl+S", request::ChooseFile{FilePurpose::kSaveScene});
    item("Save a screenshot", kIsBrowser ? "" : "F12", request::SaveScreenshot{});
    page(PanelPage::kFilm);
    ImGui::Separator();
    kIsBrowser ? item("Copy link", "", request::CopyLink{}) : item("Quit", "Ctrl+Q", request::Quit{});
  }

  void edit() const {
    item("Undo", "Ctrl+Z", request::StepHistory{History::Way::kUndo}, false, now.can_undo);
    item("Redo", "Ctrl+Y", request::StepHistory{History::Way::kRedo}, false, now.can_redo);
    item("Reset the camera and its lens", key('R'), request::Restart{});
    ImGui::Separator();
    page(PanelPage::kKeyframes);
    item("Circle the subject, as a tour", "", request::PlayTurntable{});
  }

  void view() const {
    menu_heading("See");
    const std::optional<Layout> present = layout_shown(now.shot, now.stage.scene.teaching.layout);
    for (const auto& [layout, name, words, letter] : kLayoutChoices) {
      if (menu_item(words, letter == ' ' ? "" : key(letter), present == layout))
        ask_for_layout(layout, requests);
    }
    const bool has_axes = now.stage.scene.teaching.rover_axes && present == Layout::kChase;
    if (menu_item("The rover's axes, and the ground's normal", "", has_axes)) {
      requests.add(request::SetSetting{&setting_named("rover-axes"), !has_axes});
      ask_for_layout(Layout::kChase, requests);
    }
    const bool is_depth = shows_depth(now.stage.scene.picture.shading);
    if (menu_item("The depth buffer and its range", "", is_depth)) {
      PictureSettings picture = now.stage.scene.picture;
      picture.shading = is_depth ? Shading::kNatural : Shading::kDepthSpread;
      requests.add(request::Change<PictureSettings>{picture});
      if (!is_depth) requests.add(request::ShowPage{PanelPage::kDepthRange});
    }
    menu_heading("The pipeline's numbers");
    constexpr std::array kTabs{"This frame's matrices", "Trace a point to its pixel", "Depth precision",
                               "The rover's frames", "Your own matrix"};
    for (std::size_t each = 0; each < kTabs.size(); ++each) {
      const auto tab = static_cast<PipelineTab>(each);
      const bool is_open = shown.pipeline == tab;
      item(kTabs[each], each == 0 ? key('P') : "",
           is_open ? Request(request::Toggle::kPipeline) : request::ShowPipeline{tab}, is_open);
    }
    menu_heading("Window");
    item("The small map", key('M'), request::Toggle::kMinimap, shown.minimap);
    item("Full screen", kIsBrowser ? "" : "F11", request::ToggleFullScreen{});
    menu("Panel size", [&] {
      for (const int percent : {75, 100, 125, 150, 200, 300})
        item(fmt::format("{}%", percent).c_str(), "", request::SizePanels{percent / 100.0});
    });
  }

  void settings() const {
    menu_heading("From the eye to the screen");
    for (const PanelPage each :
         {PanelPage::kProjection, PanelPage::kViewport, PanelPage::kDepthRange, PanelPage::kWarp})
      page(each);
    menu_heading("The place");
    for (const PanelPage each : {PanelPage::kMap, PanelPage::kLook, PanelPage::kMoving, PanelPage::kQuality})
      page(each);
  }

  void help() const {
    item("What Vantage can do", "", request::ShowHelp{HelpTopic::kFeatures});
    item("The mouse and the keys", "", request::ShowHelp{HelpTopic::kControls});
  }
};

}  // namespace

void draw_menu_bar(const Readings& readings, const PanelsShown& shown, Requests& requests) {
  if (!ImGui::BeginMenuBar()) return;
  const Menus menus{readings, shown, requests};
  menu("File", [&] { menus.file(); });
  menu("Edit", [&] { menus.edit(); });
  menu("View", [&] { menus.view(); });
  menu("Settings", [&] { menus.settings(); });
  menu("Lessons", [&] {
    draw_lesson_entries(readings.course, readings.lesson ? readings.lesson->lesson : nullptr, requests);
  });
  menu("Help", [&] { menus.help(); });
  ImGui::EndMenuBar();
}

}  // namespace vantage
