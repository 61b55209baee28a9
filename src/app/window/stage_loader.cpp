#include "app/window/stage_loader.h"
#include <fmt/format.h>
#include "app/setup.h"
#include "base/page.h"
#include "documents/scene_files.h"
#include "elevation/map_reader.h"

namespace vantage {

void show_in_page(const Loading& loading) {
  ask_page("progress", fmt::format("{:.3f} {}", loading.fraction, loading.caption));
}

StageLoader::StageLoader(const LoadRequest& request, const Driver& driver, RenderPath path,
                         RasterKeeper& keeper, TileServer server, bool may_fetch)
    : name_(name_of(request)),
      driver_(driver),
      path_(path),
      server_(std::move(server)),
      may_fetch_(may_fetch),
      // Without threads, no frame is drawn while a file is read. So a web page shows the progress itself.
      progress_([this](const char* /*stage*/, double /*fraction*/) {
        if (kIsBrowser) show_in_page(status());
      }),
      reading_(JobQueue::shared().start({whole_step([=, this, &keeper] { open(request, keeper); })})) {}

void StageLoader::open(const LoadRequest& request, RasterKeeper& keeper) {
  if (const auto* stage = std::get_if<Stage>(&request)) {
    result_.stage = *stage;
    return;
  }
  const auto* files = std::get_if<FileList>(&request);
  const SceneFile opened =
      files != nullptr ? open_scene_or_tiles(*files, result_.notices) : SceneFile{std::get<Scene>(request)};
  scene_ = opened.scene;
  result_.tour = opened.tour;
  if (files != nullptr) result_.scene_file = scene_file_in(*files);
  check_driver(scene_, driver_);
  const MapSource& source = scene_.terrain.source;
  if (source.is_fetched()) {
    tiles_.emplace(window_for(source), server_);
  } else {
    make_result(read_map(source, largest_side(driver_), progress_, keeper,
                         files != nullptr ? Rereading::kAlways : Rereading::kUnlessKept));
  }
}

void StageLoader::make_result(const std::shared_ptr<const Map>& map) {
  result_.stage = make_stage(scene_, map);
  std::ranges::copy(notices_of(*map, scene_.terrain), std::back_inserter(result_.notices));
  tiles_.reset();
}

std::string StageLoader::question() const {
  if (!is_fetching() || may_fetch_) return "";
  return fmt::format("This needs ground from the network: {}.", tiles_->what_it_needs());
}

std::optional<StageLoader::Result> StageLoader::poll() {
  if (reading_.is_pending() && !reading_.poll()) return std::nullopt;
  if (is_fetching()) {
    if (may_fetch_) tiles_->poll();
    return std::nullopt;
  }
  if (tiles_) {
    reading_ = JobQueue::shared().start({whole_step([this] {
      make_result(read_map(scene_.terrain.source, largest_side(driver_), progress_, *tiles_));
    })});
    return std::nullopt;
  }
  if (!result_.ground) result_.ground = std::make_unique<GroundTextures>(result_.stage.map, driver_, path_);
  if (!result_.ground->update(result_.stage.surface(), result_.stage.scene.look.sun)) return std::nullopt;
  return std::move(result_);
}

Loading StageLoader::status() const {
  if (is_fetching()) return {"Fetching the ground from " + server_.host(), tiles_->fraction()};
  if (unfinished() != nullptr)
    return {fmt::format("Lighting {}", name_), 0.7 + 0.3 * result_.ground->progress()};
  return {fmt::format("{} {}", progress_.stage(), name_), 0.7 * progress_.fraction()};
}

}  // namespace vantage
