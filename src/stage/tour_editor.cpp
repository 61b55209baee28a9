#include "stage/tour_editor.h"

#include <utility>

#include "camera/route_tour.h"
#include "camera/timing.h"
#include "stage/rescale.h"

namespace vantage {

const Flight* TourEditor::flight(const Stage& stage) const {
  if (tour.keyframes.empty()) return nullptr;
  if (tour != flown_tour_ || stage.surface() != flown_surface_) {
    flight_ = stage.flight_of(tour);
    flown_tour_ = tour;
    flown_surface_ = stage.surface();
  }
  return &*flight_;
}

double TourEditor::seconds(const Stage& stage) const {
  // A recording changes every frame, and planning its flight each time would be too slow.
  if (tour.keyframes.empty() && !tour.seconds && stage.map->route) return usual_route_seconds(*stage.route());
  return tour.keyframes.empty() || is_recording() ? tour.seconds.value_or(kScenicSeconds)
                                                  : flight(stage)->seconds();
}

double TourEditor::time_of(std::size_t keyframe, const Stage& stage) const {
  Tour timed = tour;
  timed.seconds = seconds(stage);
  return times_of(timed).at(keyframe);
}

void TourEditor::play_planned(Tour planned, Stage& stage) {
  stop(stage);
  replace(scenic_ = std::move(planned));
  play(stage);
}

void TourEditor::plan(const Stage& stage) {
  tour = scenic_ = stage.scenic_tour(tour.keyframes.empty() ? tour.seconds : std::nullopt);
  time = 0;
}

void TourEditor::play(Stage& stage) {
  stop(stage);
  if (tour.keyframes.empty()) plan(stage);
  seek(stage, time < flight(stage)->seconds() ? time : 0);
  activity_ = Activity::kPlaying;
}

void TourEditor::record(const Stage& stage) {
  if (is_scenic()) replace({});
  const double so_far = tour.keyframes.empty() ? 0 : flight(stage)->seconds();
  add_keyframe(stage);
  tour.seconds = std::max(so_far, kTourSeconds.low);
  recorded_frame_ = stage.camera.frame;
  activity_ = Activity::kRecording;
}

void TourEditor::stop(const Stage& stage) {
  if (is_recording() && since_keyframe_ > 0) add_keyframe(stage);
  activity_ = Activity::kIdle;
}

void TourEditor::seek(Stage& stage, double seconds) {
  const Flight* path = flight(stage);
  if (path != nullptr) stage.take_pose(path->at(time = std::clamp(seconds, 0.0, path->seconds())));
  if (path == nullptr || time == path->seconds()) activity_ = Activity::kIdle;
}

void TourEditor::pass_time(Stage& stage, double seconds) {
  constexpr double kKeyframeSeconds = 0.7;
  if (is_playing())
    seek(stage, tour.loops ? std::fmod(time + seconds, flight(stage)->seconds()) : time + seconds);
  if (!is_recording() || std::exchange(recorded_frame_, stage.camera.frame) == stage.camera.frame)
    return;  // Pauses are left out.
  tour.seconds = std::min(tour.seconds.value_or(0) + seconds, kTourSeconds.high);
  if ((since_keyframe_ += seconds) >= kKeyframeSeconds) add_keyframe(stage);
  if (is_full() || tour.seconds == kTourSeconds.high) stop(stage);
}

void TourEditor::add_keyframe(const Stage& stage) {
  if (is_scenic()) replace({});  // The user's first keyframe starts a tour of their own.
  const CameraState& camera = stage.camera;
  if (!is_full())
    tour.keyframes.push_back({{camera.frame.origin, camera.subject(), camera.frame.v}, stage.scene.lens.fov});
  since_keyframe_ = 0;
}

void TourEditor::follow(const Stage& stage) {
  const Surface surface = stage.surface();
  if (!surface_ || surface_->terrain() != surface.terrain()) {
    if (is_scenic() && (stage.map->route || tour.keyframes.front().route))
      replace({});  // It was for another route.
    const MapName name = name_of(stage.scene.terrain.source);
    if (surface_ && name != map_name_) change_map(name, surface);
    map_name_ = name;
  }
  if (surface_ && *surface_ != surface) {
    const Rescale rescale{*surface_, surface};
    for (Tour* each : {&tour, &scenic_, &saved_}) *each = rescale.carried(std::move(*each));
  }
  surface_ = surface;
}

TourEditor::MapName TourEditor::name_of(const MapSource& source) {
  FileList files = source.is_fetched() && !source.place ? FileList{source.route} : source.files();
  for (std::filesystem::path& file : files) {
    std::error_code ignored;
    file = full_paths_.try_emplace(file, std::filesystem::weakly_canonical(file, ignored)).first->second;
  }
  if (source.is_fetched()) return {files, source.builtin, source.place, source.radius};
  return {files, source.builtin, std::nullopt, std::nullopt};
}

void TourEditor::change_map(const MapName& name, const Surface& surface) {
  if (!tour.keyframes.empty() && !is_scenic())
    put_aside_[map_name_] = {tour, !is_unsaved(), surface_->scale(), surface_->water()};
  const auto found = put_aside_.extract(name);
  const PutAside back = found ? found.mapped() : PutAside{.scale = surface.scale()};
  replace(back.tour);
  saved_ = back.is_saved ? tour : Tour{};
  surface_.emplace(surface.terrain(), back.scale, back.water);
}

std::vector<Tour> TourEditor::unsaved_elsewhere() const {
  std::vector<Tour> tours;
  for (const auto& [name, aside] : put_aside_) {
    if (!aside.is_saved) tours.push_back(aside.tour);
  }
  return tours;
}

void TourEditor::mark_saved(const Tour& written) {
  if (written == tour) saved_ = tour;
  for (auto& [name, aside] : put_aside_) aside.is_saved = aside.is_saved || aside.tour == written;
}

void TourEditor::drop_unsaved() {
  if (is_unsaved()) replace({});
  std::erase_if(put_aside_, [](const auto& entry) { return !entry.second.is_saved; });
}

void TourEditor::set_length(std::optional<double> seconds) {
  const bool was_scenic = is_scenic();
  tour.set_length(seconds);
  if (was_scenic) scenic_ = tour;
}

void TourEditor::replace(Tour other) {
  tour = std::move(other);
  activity_ = Activity::kIdle;
  time = 0;
  flight_.reset();
  flown_surface_.reset();
}

}  // namespace vantage
