#include "app/window/stage_loader.h"
#include <fmt/format.h>
#include "app/setup.h"
#include "base/page.h"
#include "documents/scene_files.h"
#include "elevation/map_reader.h"

namespace vantage {
namespace {

StageLoader::Result read(const LoadRequest& request, const Driver& driver, RasterKeeper& keeper,
                         Progress& progress) {
  if (const auto* stage = std::get_if<Stage>(&request)) return {*stage};
  StageLoader::Result result;
  const auto* files = std::get_if<FileList>(&request);
  const auto [scene, tour] =
      files != nullptr ? open_scene_or_tiles(*files, result.notices) : SceneFile{std::get<Scene>(request)};
  result.tour = tour;
  if (files != nullptr) result.scene_file = scene_file_in(*files);
  check_driver(scene, driver);
  result.stage = make_stage(scene, read_map(scene.terrain.source, largest_side(driver), progress, keeper,
                                            files != nullptr ? Rereading::kAlways : Rereading::kUnlessKept));
  std::ranges::copy(notices_of(*result.stage.map, scene.terrain), std::back_inserter(result.notices));
  return result;
}

}  // namespace

void show_in_page(const Loading& loading) {
  ask_page("progress", fmt::format("{:.3f} {}", loading.fraction, loading.caption));
}

StageLoader::StageLoader(const LoadRequest& request, const Driver& driver, RenderPath path,
                         RasterKeeper& keeper)
    : name_(name_of(request)),
      driver_(driver),
      path_(path),
      // Without threads, no frame is drawn while a file is read. So a web page shows the progress itself.
      progress_([this](const char* /*stage*/, double /*fraction*/) {
        if (kIsBrowser) show_in_page(status());
      }),
      reading_(JobQueue::shared().start(
          {whole_step([=, this, &keeper] { result_ = read(request, driver, keeper, progress_); })})) {}

std::optional<StageLoader::Result> StageLoader::poll() {
  if (reading_.is_pending()) {
    if (!reading_.poll()) return std::nullopt;
    result_.ground = std::make_unique<GroundTextures>(result_.stage.map, driver_, path_);
  }
  if (!result_.ground->update(result_.stage.surface(), result_.stage.scene.look.sun)) return std::nullopt;
  return std::move(result_);
}

Loading StageLoader::status() const {
  if (unfinished() != nullptr)
    return {fmt::format("Lighting {}", name_), 0.7 + 0.3 * result_.ground->progress()};
  return {fmt::format("{} {}", progress_.stage(), name_), 0.7 * progress_.fraction()};
}

}  // namespace vantage
