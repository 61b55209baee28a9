#include "app/window/session.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/lesson_sets.h"
#include "app/window/file_requests.h"
#include "base/files.h"
#include "base/system.h"
#include "base/text.h"
#include "documents/pose_log_file.h"
#include "stage/map_places.h"
#include "ui/overloaded.h"
#include "ui/widgets.h"

namespace vantage {

Session::Session(Panels& panels, const Scene& first, Course course, bool may_fetch)
    : panels_(panels), course_(std::move(course)), load_(Load{first, Reason::kOther, may_fetch}) {}

void Session::carry_out(const Request& wanted, const View& view) {
  const Overloaded handle{
      [&](const StageRequest& edit) { edit_stage(edit, view); },
      [&](const TourRequest& edit) { edit_tour(edit); },
      [&](const LessonRequest& change) { change_lesson(change, view.image_size); },
      [&](const ReplayRequest& steer) { steer_replay(steer); },
      [&](const FileRequest& use) { use_file(use, view.image_size); },
      [&](const PanelRequest& change) { panels_.carry_out(change); },
      [&](const request::Dismiss& /*dismiss*/) {
        if (!panels_.dismiss()) edit_stage(request::MarkPoint{}, view);
      },
      [&](const request::OpenBuiltin& open) { leave_for(Load{builtin_scene(open.map)}); },
      [&](const request::FetchGround& fetch) {
        leave_for(Load{.request = Scene{{.source = {.place = fetch.place, .radius = fetch.radius}}},
                       .may_fetch = true});
      },
      [&](const request::GoToPlace& go) { go_to_place(go.place); },
      [&](const request::Quit& /*quit*/) { leave_for(std::nullopt); },
      [&](const request::DiscardKeyframes& /*discard*/) {
        is_discarding_ = true;
        leave_now();
      },
      [&](const request::BeginGesture& /*begin*/) { history_.begin_gesture(); },
      [&](const request::StepHistory& step) { step_history(step.way); },
      [&](const request::TravelTo& travel) { destination_ = travel.destination; },
      [&](const request::PlayWarp& play) { warp_rate_ = play.rate; },
      [](const WindowRequest& /*not ours*/) { throw std::logic_error("only the window can do that"); }};
  try {
    std::visit(handle, wanted);
  } catch (const InvalidSetting& refusal) {
    std::string name = capitalised(refusal.setting().name);
    std::ranges::replace(name, '-', ' ');
    panels_.messages().post(refusal_message(fmt::format("{} {}.", name, refusal.what())));
  } catch (const std::exception& error) {
    panels_.messages().post(error_message(error));
  }
}

void Session::advance(Intent intent, double seconds) {
  if (destination_) intent.destination = std::exchange(destination_, std::nullopt);
  if (intent != Intent{}) panels_.count_use_of(stage_.camera.mode, seconds);
  if (intent != Intent{}) vantage::carry_out(request::InterruptTour{}, tour_, stage_);
  stage_.move_camera(keep_off_the_edge(stage_.allowed(intent), seconds), seconds);
  const bool was_recording = tour_.is_recording();
  tour_.pass_time(stage_, seconds);
  if (was_recording && !tour_.is_recording())
    panels_.messages().post(
        {.text = "The recording has stopped: a tour can be no longer.", .is_error = true});

  if (replay_ && (intent != Intent{} || tour_.is_playing())) replay_->is_playing = false;
  if (replay_ && !load_ && !loading_) replay_->pass_time(stage_, seconds);

  double& warp = stage_.scene.teaching.warp;
  warp = ranges::kWarp.valid.clamp(warp + seconds * warp_rate_);
  if (warp == (warp_rate_ > 0 ? 1 : 0)) warp_rate_ = 0;
}

Intent Session::keep_off_the_edge(const Intent& intent, double seconds) {
  Intent steered = edge_turn_.steer(intent, stage_.camera, seconds, stage_.surface(), stage_.rules());
  if (edge_turn_.has_met_edge() && !panels_.messages().has_error())
    panels_.messages().post({edge_turn_.is_turning() ? "This is the edge of the map. Turning back."
                                                     : "The edge of the map is right behind you."});
  return steered;
}

void Session::edit_stage(const StageRequest& wanted, const View& view) {
  const Stage before = stage_;
  vantage::carry_out(wanted, stage_, view);
  history_.record(before, stage_);
  if (stage_.scene != before.scene) panels_.messages().clear_refusal();
  if (stage_.camera.frame != before.camera.frame) edge_turn_ = {};
  if (replay_ && std::holds_alternative<request::SetMode>(wanted)) replay_->is_playing = false;
  if (std::holds_alternative<request::ChangeSpeed>(wanted) && !panels_.messages().has_error())
    panels_.messages().post(
        {.text = fmt::format("Top speed near the ground: {}/s", metres(stage_.rules().speed)),
         .seconds_left = 4});
  tour_.follow(stage_);
}

void Session::go_to_place(const LatLon& place) {
  const Vec2 position = position_of_place(*stage_.map, stage_.surface(), place);
  destination_ = at_height(position, stage_.surface().floor_at(position));
}

void Session::step_history(History::Way way) {
  if (!history_.can_go(way) || load_ || loading_) return;
  History::Outcome outcome = history_.go(way, stage_, tour_);
  if (outcome.to_load) load_ = {*outcome.to_load, Reason::kOther, true};
  warp_rate_ = 0;
  if (outcome.changed.empty()) return;
  panels_.messages().post({.text = fmt::format("{}: {}.", way == History::Way::kUndo ? "Undone" : "Redone",
                                               fmt::join(outcome.changed, ", ")),
                           .seconds_left = 2});
}

void Session::edit_tour(const TourRequest& wanted) {
  if (std::holds_alternative<request::AddKeyframe>(wanted) && tour_.is_full()) {
    return panels_.messages().post(
        refusal_message(fmt::format("A tour holds at most {} keyframes.", kMostKeyframes)));
  }
  const Tour before = tour_.tour;
  const bool was_recording = tour_.is_recording();
  vantage::carry_out(wanted, tour_, stage_);
  if (!was_recording || std::holds_alternative<request::ClearTour>(wanted))
    history_.record(before, tour_.tour);  // A recording is one step.

  if (std::holds_alternative<request::ClearTour>(wanted))
    panels_.messages().post(
        {fmt::format("Cleared {}. Undo in the Edit menu, or {}, goes back.",
                     counted(before.keyframes.size(), "keyframe"), in_own_keys("Ctrl+Z"))});
  const auto* added = std::get_if<request::AddKeyframe>(&wanted);
  if (added != nullptr && added->is_announced)
    panels_.messages().post(
        {fmt::format("Keyframe {} added. Tour flies through them.", tour_.tour.keyframes.size())});
}

void Session::use_file(const FileRequest& wanted, Int2 window_size) {
  try {
    FileOutcome outcome = vantage::carry_out(wanted, stage_, tour_, window_size);
    if (outcome.log_to_open) open_log(*outcome.log_to_open, outcome.files_to_open.has_value());
    if (outcome.files_to_open) leave_for(Load{*outcome.files_to_open});
    if (outcome.scene_to_open)
      leave_for(Load{.request = *outcome.scene_to_open, .may_fetch = outcome.may_fetch});
    if (!outcome.lessons_to_open.empty()) open_lessons(outcome.lessons_to_open);
    if (outcome.scene_to_reopen) load_ = {*outcome.scene_to_reopen, Reason::kSetting, true};
    if (outcome.tour) {
      history_.record(tour_.tour, *outcome.tour);
      take_tour(*outcome.tour);
    }
    if (outcome.scene_file && !lesson_) panels_.offer_to_save_as(*outcome.scene_file);
    if (outcome.saved) tour_.mark_saved(*outcome.saved);
    if (outcome.message) panels_.messages().post(*outcome.message);
    const auto* use = std::get_if<request::UseFile>(&wanted);
    if (use != nullptr &&
        (use->purpose == FilePurpose::kRescueScene || use->purpose == FilePurpose::kRescueTour))
      leave_for(next_);
  } catch (const std::exception& error) {
    panels_.messages().post(error_message(error));
  }
}

void Session::leave_for(const std::optional<Load>& next) {
  next_ = next;
  is_discarding_ = false;
  tour_.stop(stage_);
  if (tour_.is_unsaved() || !tour_.unsaved_elsewhere().empty()) {
    panels_.ask_about_unsaved(tour_, next ? "opening " + name_of(next->request) : "quitting");
  } else {
    leave_now();
  }
}

void Session::leave_now() {
  has_quit_ = !next_;
  if (next_) load_ = {next_->request, Reason::kFile, next_->may_fetch};
}

void Session::take_tour(const Tour& from_file) {
  tour_.replace(from_file);
  tour_.mark_saved(from_file);
}

void Session::change_lesson(const LessonRequest& wanted, Int2 window_size) {
  const Lesson* present = lesson_ ? lesson_->lesson : nullptr;
  if (const auto* go = std::get_if<request::GoToLesson>(&wanted)) {
    go_to_lesson(go->place);
  } else if (const auto* step = std::get_if<request::StepLesson>(&wanted)) {
    if (step->step == 0 && !lesson_) return go_to_lesson({course_.lessons().front()});
    if (const Lesson* other = lesson_ ? course_.beside(*present, step->step) : nullptr) go_to_lesson({other});
  } else if (const auto* save = std::get_if<request::SaveLesson>(&wanted)) {
    course_.add(write_lesson(*save, stage_, lesson_, window_size));
    panels_.close_lesson_dialog();
    panels_.messages().post({fmt::format("Saved {}. It is now in the Lessons menu.", to_utf8(save->file))});
  } else if (const auto* pack = std::get_if<request::SaveLessonZip>(&wanted)) {
    const std::vector<Lesson> own = course_.own_lessons();
    save_lesson_zip(pack->file, own);
    panels_.messages().post(
        {fmt::format("Saved {}, with {}.", to_utf8(pack->file), counted(own.size(), "lesson"))});
  } else {
    lesson_ ? leave_lessons() : go_to_lesson({course_.lessons().front()});
  }
}

void Session::open_lessons(const FileList& files) {
  std::vector<std::string> notices;
  std::vector<const Lesson*> opened;
  for (Lesson& lesson : open_lesson_sets(files, notices)) opened.push_back(&course_.add(std::move(lesson)));
  go_to_lesson({opened.front()});
  if (!notices.empty()) panels_.messages().post({.text = notices.front(), .seconds_left = 7});
}

void Session::open_log(const std::filesystem::path& file, bool comes_with_map) {
  PoseLog log = open_pose_log(file);
  const Scene starter = builtin_scene(BuiltinMap::kStarter);
  if (!comes_with_map && (lesson_ || (stage_.scene.terrain.source != starter.terrain.source &&
                                      belongs_on_starter_map(log, stage_))))
    leave_for(Load{starter});
  start_replay({to_utf8(file.filename()), std::move(log)});
  tour_.stop(stage_);
}

void Session::start_replay(Replay replay) {
  replay_ = std::move(replay);
  panels_.close_pipeline();
}

void Session::steer_replay(const ReplayRequest& wanted) {
  if (!replay_) return;
  tour_.stop(stage_);
  std::visit(Overloaded{[&](const request::PlayReplay& play) { replay_->is_playing = play.plays; },
                        [&](const request::SeekReplay& seek) { replay_->seek(stage_, seek.row); },
                        [&](const request::CloseReplay& /*close*/) {
                          replay_.reset();
                          stage_.set_mode(CameraMode::kDrive);
                        }},
             wanted);
}

void Session::enter_lesson(const LessonPlace& place, const LoadRequest& own) {
  replay_.reset();
  panels_.arrange_for(*place.lesson, !lesson_ || lesson_->lesson != place.lesson);
  if (!lesson_) {
    own_ = own;
    own_history_ = history_;
  }
  history_ = {};
  lesson_ = place;
  tour_.stop(stage_);
  warp_rate_ = 0;
}

void Session::go_to_lesson(const LessonPlace& place) {
  enter_lesson(place, stage_);
  Scene scene = place.lesson->parts[place.part].scene;
  scene.picture.quality = stage_.scene.picture.quality;
  load_ = {scene, Reason::kLesson};
}

void Session::leave_lessons() {
  load_ = {std::exchange(own_, {})};
  history_ = std::exchange(own_history_, {});
  lesson_.reset();
  panels_.close_pipeline();
  warp_rate_ = 0;
}

const std::vector<std::string>& Session::layers() const {
  const auto listed = layers_.find(stage_.scene.terrain.source.files());
  return listed == layers_.end() ? stage_.map->layers : listed->second;
}

std::optional<LoadRequest> Session::take_load() {
  const std::optional<Load> load = std::exchange(load_, std::nullopt);
  if (!load) return std::nullopt;
  const auto* scene = std::get_if<Scene>(&load->request);
  loading_ = load;
  // A lesson on the same ground need not wait. One that the driver or the map might refuse takes the long
  // way.
  if (stage_.map && lesson_ && load->reason != Reason::kFile && scene != nullptr &&
      scene->terrain == stage_.scene.terrain && !scene->lens.reversed_z &&
      stage_.surface().contains(scene->camera.position.value_or(Vec2(0)))) {
    stage_ = make_stage(*scene, stage_.map);
    stage_.straightener = straightener_;
    lesson_on_stage_ = lesson_;
    loading_.reset();
    return std::nullopt;
  }
  return load->request;
}

void Session::put_load_back() {
  if (!load_) load_ = loading_;
  loading_.reset();
}

void Session::give_up_load() {
  const std::optional<Load> failed = std::exchange(loading_, std::nullopt);
  if (!failed || failed->reason != Reason::kLesson || load_) return;
  // The card goes back to what is on stage.
  lesson_ = lesson_on_stage_;
  if (lesson_) return;
  own_ = {};
  history_ = std::exchange(own_history_, {});
  panels_.close_pipeline();
}

void Session::put_on_stage(Stage loaded, const Tour& tour) {
  const Reason reason = loading_ ? loading_->reason : Reason::kOther;
  loading_.reset();
  Quality& quality = loaded.scene.picture.quality;
  if (stage_.map && quality == Quality::kAuto) quality = stage_.scene.picture.quality;
  if (reason == Reason::kSetting) {
    history_.begin_gesture();
    history_.record(stage_, loaded);
    history_.begin_gesture();
  } else if (reason == Reason::kFile) {
    lesson_.reset();
    panels_.offer_to_save_as({});
    own_ = {};
    history_ = own_history_ = {};
    if (is_discarding_) tour_.drop_unsaved();  // Only now is it sure that the file opens.
  }
  stage_ = std::move(loaded);
  if (const MapSource& source = stage_.scene.terrain.source; source.layer.empty())
    layers_[source.files()] = stage_.map->layers;
  stage_.straightener = straightener_;
  if (!load_) lesson_on_stage_ = lesson_;
  edge_turn_ = {};
  tour_.follow(stage_);
  if (tour == Tour{}) return;
  if (tour_.is_unsaved()) history_.record(tour_.tour, tour);
  take_tour(tour);
}

}  // namespace vantage
