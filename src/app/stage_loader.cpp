#include "app/stage_loader.h"
#include <fmt/format.h>
#include "io/map_reader.h"
#include "scene/setting_value.h"

namespace vantage {

StageLoader::StageLoader(const StageRequest& request, int largest_side) {
  const auto* stage = std::get_if<Stage>(&request);
  const Scene& scene = stage != nullptr ? stage->scene : std::get<Scene>(request);
  const std::filesystem::path& file = scene.terrain.source.file;
  name_ = file.empty() ? "the landscape" : to_utf8(file.filename());
  reading_ = std::async(std::launch::async, [request, scene, largest_side, this] {
    if (std::holds_alternative<Stage>(request)) return std::get<Stage>(request);
    return make_stage(scene, read_map(scene.terrain.source, largest_side, progress_));
  });
}

std::optional<StageLoader::Result> StageLoader::poll() {
  if (reading_.valid()) {
    if (reading_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return std::nullopt;
    result_.stage = reading_.get();
    result_.ground = std::make_unique<GroundTextures>(result_.stage.map->terrain);
  }
  if (!result_.ground->update(result_.stage.surface(), result_.stage.scene.look.sun)) return std::nullopt;
  return std::move(result_);
}

Loading StageLoader::status() const {
  if (result_.ground) return {fmt::format("Lighting {}", name_), 0.7 + 0.3 * result_.ground->progress()};
  return {fmt::format("{} {}", progress_.stage(), name_), 0.7 * progress_.fraction()};
}

}  // namespace vantage
