#include "app/window/session.h"

#include <fmt/format.h>

#include "app/window/file_requests.h"
#include "io/files.h"
#include "io/lesson_files.h"
#include "ui/overloaded.h"
#include "ui/widgets.h"

namespace vantage {

Session::Session(Panels& panels, const Scene& first) : panels_(panels), load_(first) {}

void Session::carry_out(const Request& wanted, const View& view) {
  const Overloaded handle{
      [&](const StageRequest& edit) { vantage::carry_out(edit, stage_, view); },
      [&](const TourRequest& edit) { edit_tour(edit); },
      [&](const LessonRequest& change) { change_lesson(change); },
      [&](const FileRequest& use) { use_file(use, view.image_size); },
      [&](const PanelRequest& change) { panels_.carry_out(change); },
      [&](const request::Dismiss& /*dismiss*/) {
        if (!panels_.dismiss()) stage_.scene.teaching.point.reset();
      },
      [&](const request::TravelTo& travel) { destination_ = travel.destination; },
      [&](const request::PlayWarp& play) { warp_rate_ = play.rate; },
      [](const WindowRequest& /*not ours*/) { throw std::logic_error("only the window can do that"); }};
  try {
    std::visit(handle, wanted);
    if (stage_.map) tour_.follow(stage_);
  } catch (const InvalidSetting& refusal) {
    std::string name = capitalised(refusal.setting().name);
    std::ranges::replace(name, '-', ' ');
    panels_.messages().post(refusal_message(fmt::format("{} {}.", name, refusal.what())));
  }
}

void Session::advance(Intent intent, double seconds) {
  if (destination_) intent.destination = std::exchange(destination_, std::nullopt);
  if (intent.throttle != Vec3(0) || intent.destination) panels_.hide_hint();
  if (intent != Intent{}) edit_tour(request::InterruptTour{});
  stage_.advance(keep_off_the_edge(intent, seconds), seconds);
  tour_.pass_time(stage_, seconds);

  double& warp = stage_.scene.teaching.warp;
  warp = ranges::kWarp.valid.clamp(warp + seconds * warp_rate_);
  if (warp == (warp_rate_ > 0 ? 1 : 0)) warp_rate_ = 0;
}

Intent Session::keep_off_the_edge(const Intent& intent, double seconds) {
  if (!stage_.scene.teaching.mouse_drive) return intent;
  const Intent steered = edge_turn_.steer(intent, stage_.camera, seconds, stage_.surface(), stage_.rules());
  if (edge_turn_.has_met_edge() && !panels_.messages().has_error())
    panels_.messages().post({edge_turn_.is_turning() ? "This is the edge of the map. Turning back."
                                                     : "The edge of the map is right behind you."});
  return steered;
}

void Session::edit_tour(const TourRequest& wanted) {
  vantage::carry_out(wanted, tour_, stage_);
  const auto* added = std::get_if<request::AddKeyframe>(&wanted);
  if (added != nullptr && added->is_announced)
    panels_.messages().post(
        {fmt::format("Keyframe {} added. T flies through them.", tour_.tour.keyframes.size())});
}

void Session::use_file(const FileRequest& wanted, Int2 window_size) {
  try {
    FileOutcome outcome = vantage::carry_out(wanted, stage_, tour_, window_size);
    if (outcome.load) load_ = std::move(outcome.load);
    if (outcome.tour) take_tour(*outcome.tour);
    if (outcome.saved) tour_.mark_saved(*outcome.saved);
    if (outcome.message) panels_.messages().post(*outcome.message);
  } catch (const std::exception& error) {
    panels_.messages().post(error_message(error));
  }
}

void Session::take_tour(const Tour& from_file) {
  tour_.replace(from_file);
  tour_.mark_saved(from_file);
}

void Session::change_lesson(const LessonRequest& wanted) {
  if (const auto* go = std::get_if<request::GoToLesson>(&wanted)) {
    go_to_lesson(go->place);
  } else if (const auto* step = std::get_if<request::StepLesson>(&wanted)) {
    if (const Lesson* other = lesson_ ? lesson_beside(*lesson_->lesson, step->step) : nullptr)
      go_to_lesson({other});
  } else {
    lesson_ ? leave_lessons() : go_to_lesson({&all_lessons().front()});
  }
}

void Session::enter_lesson(const LessonPlace& place, const LoadRequest& own) {
  panels_.arrange_for(*place.lesson, !lesson_ || lesson_->lesson != place.lesson);
  if (!lesson_) own_ = own;
  lesson_ = place;
  tour_.stop(stage_);
  warp_rate_ = 0;
}

void Session::go_to_lesson(const LessonPlace& place) {
  enter_lesson(place, stage_);
  Scene scene = place.lesson->parts[place.part].scene;
  scene.picture.quality = stage_.scene.picture.quality;
  load_ = scene;
}

void Session::leave_lessons() {
  load_ = std::exchange(own_, {});
  lesson_.reset();
  panels_.close_pipeline();
  warp_rate_ = 0;
}

std::optional<LoadRequest> Session::take_load() {
  std::optional<LoadRequest> load = std::exchange(load_, std::nullopt);
  if (!load) return std::nullopt;
  const auto* scene = std::get_if<Scene>(&*load);
  if (stage_.map && lesson_ && scene != nullptr && scene->terrain == stage_.scene.terrain) {
    stage_ = make_stage(*scene, stage_.map);  // The ground is ready as it is.
    return std::nullopt;
  }
  is_loading_file_ = std::holds_alternative<std::filesystem::path>(*load);
  return load;
}

void Session::put_on_stage(Stage loaded, const Tour& tour) {
  if (stage_.map) {
    Quality& quality = loaded.scene.picture.quality;
    if (quality == Quality::kAuto) quality = stage_.scene.picture.quality;
  }
  stage_ = std::move(loaded);
  edge_turn_ = {};
  tour_.follow(stage_);
  if (tour != Tour{}) take_tour(tour);
  if (is_loading_file_) {
    lesson_.reset();
    own_ = {};
  }
}

}  // namespace vantage
