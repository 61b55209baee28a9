#include "app/window/workspace.h"

#include "base/system.h"
#include "documents/pose_log_file.h"

namespace vantage {

Workspace::Workspace(const Scene& scene, GivenTour tour, const Options& options)
    : session(panels, scene, options.course, options.may_fetch),
      tile_server(options.tile_server),
      first_tour_(std::move(tour)),
      starts_with_tour_(options.plays_tour),
      takes_off_(scene.camera.mode == CameraMode::kFly && !scene.camera.eye && !scene.camera.position) {
  if (environment_variable("VANTAGE_FILE_DIALOG") != "own") panels.use_system_dialogs();
  for (const std::filesystem::path& log : options.logs)
    session.start_replay({to_utf8(log.filename()), open_pose_log(log)});
  if (options.lesson != nullptr) session.enter_lesson(options.lesson_place(), options.files);
  if (options.lesson == nullptr) panels.offer_to_save_as(scene_file_in(options.files));
}

void Workspace::start_on_island() {
  first_tour_.reset();
  starts_with_tour_ = takes_off_ = false;
  session.carry_out(request::OpenBuiltin{}, {});
}

void Workspace::put_on_stage(Stage stage, const Tour& saved_with_it) {
  const Tour tour = first_tour_ ? std::exchange(first_tour_, std::nullopt)->on(stage) : saved_with_it;
  session.put_on_stage(std::move(stage), tour);
  if (std::exchange(takes_off_, false)) session.carry_out(request::SetMode{CameraMode::kFly}, {});
  if (std::exchange(starts_with_tour_, false)) session.carry_out(request::PlayOrStopTour{}, {});
}

}  // namespace vantage
