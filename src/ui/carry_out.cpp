#include "ui/overloaded.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace vantage {
namespace {

void read_map_as(Workbench& bench, const MapSource& source) {
  const Stage& stage = bench.stage;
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

}  // namespace

void carry_out_requests(Workbench& bench) {
  constexpr std::array kDialogs{ask_to_open, ask_to_save_scene, ask_for_texture, ask_to_open_tour,
                                ask_to_save_tour};
  const Overloaded handle{
      [&](const StageRequest& wanted) { carry_out(wanted, bench.stage, bench.view); },
      [&](const TourRequest& wanted) { carry_out(wanted, bench.editor, bench.stage); },
      [&](const FileRequest& wanted) { read_map_as(bench, std::get<request::ReadMapAs>(wanted).source); },
      [&](const PanelRequest& wanted) {
        if (const auto* message = std::get_if<Message>(&wanted)) bench.messages.post(*message);
        if (const auto* choose = std::get_if<request::ChooseFile>(&wanted))
          kDialogs[static_cast<std::size_t>(choose->purpose)](bench);
      },
      [&](const WindowRequest& wanted) {
        if (const auto* freeze = std::get_if<request::FreezeDetail>(&wanted))
          bench.stats.is_frozen = freeze->frozen;
        if (std::holds_alternative<request::SaveScreenshot>(wanted)) bench.wants_screenshot = true;
      },
      [&](const request::TravelTo& travel) { bench.destination = travel.destination; },
      [&](const request::PlayWarp& play) { bench.warp_rate = play.rate; },
      [](const auto& /*not yet asked for*/) {}};
  try {
    for (const Request& each : bench.requests.take()) std::visit(handle, each);
  } catch (const InvalidSetting& refusal) {
    bench.messages.post({capitalised(refusal.setting().name) + " " + refusal.what() + "."});
  }
}

}  // namespace vantage
