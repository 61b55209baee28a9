// A panel never changes the scene, a file or another panel. It adds a request to a list, and the window
// carries the list out before it moves the camera for the next frame. The mouse and the keys do the same.
#pragma once

#include <utility>
#include <variant>
#include <vector>

#include "stage/history.h"
#include "stage/stage_requests.h"
#include "stage/tour_requests.h"
#include "teaching/course.h"

namespace vantage {

/// A line or two that is shown over the view for a while, or until dismissed if it is an error.
struct Message {
  std::string text;
  bool is_error = false;
  double seconds_left = 4;
  bool is_refusal = false;  ///< It goes as soon as another edit is accepted.
};

/// What a file is being chosen for. kOpen takes a map, a scene, a tour, lessons or a log. A rescue saves
/// keyframes that are about to be lost, and then goes on: those of the present map in a scene, and those of
/// another as a tour.
enum class FilePurpose {
  kOpen,
  kOpenFolder,
  kSaveScene,
  kSaveLesson,
  kSaveLessonZip,
  kDrapeTexture,
  kOpenTour,
  kOpenRoute,
  kSaveTour,
  kRescueScene,
  kRescueTour,
  kSaveFilm,
  kSaveGif
};

inline bool saves(FilePurpose purpose) {
  return purpose != FilePurpose::kOpen && purpose != FilePurpose::kOpenFolder &&
         purpose != FilePurpose::kOpenTour && purpose != FilePurpose::kOpenRoute &&
         purpose != FilePurpose::kDrapeTexture;
}

struct LessonWords {
  std::string title, text, to_try;
  bool keeps_parts = true;  ///< Of the lesson that it is made from.

  bool operator==(const LessonWords&) const = default;
};

/// What can be open under the panel's first controls.
enum class PanelPage {
  kProjection,
  kViewport,
  kDepthRange,
  kWarp,
  kMoving,
  kMap,
  kPlace,
  kLook,
  kQuality,
  kKeyframes,
  kFilm
};
enum class HelpTopic { kFeatures, kControls };

namespace request {

struct GoToLesson {
  LessonPlace place;
};
struct StepLesson {
  int step = 1;  ///< 1 is the next, and -1 the one before. 0 starts the first, unless one is open.
};
struct StartOrLeaveLessons {};
/// The present scene, with these words.
struct SaveLesson {
  std::filesystem::path file;
  LessonWords words;
};

/// All of the user's own lessons, with their maps.
struct SaveLessonZip {
  std::filesystem::path file;
};

struct PlayReplay {
  bool plays = true;
};
struct SeekReplay {
  std::size_t row = 0;
};
struct CloseReplay {};

struct UseFile {
  FilePurpose purpose = FilePurpose::kOpen;
  std::filesystem::path file;
  FileList more_files;  ///< That were dropped with it.
};
struct OpenBuiltin {
  BuiltinMap map = BuiltinMap::kIsland;
};
/// The user's own asking, so it needs no question.
struct FetchGround {
  LatLon place;
  double radius = 0;
};
struct AllowFetch {};
/// On the present map.
struct GoToPlace {
  LatLon place;
};
/// Reads the present map again, in another way.
struct ReadMapAs {
  MapSource source;
};

enum class Toggle { kAllPanels, kPipeline, kMinimap, kHelp, kCode };
struct ChooseFile {
  FilePurpose purpose = FilePurpose::kOpen;
  std::optional<Int2> film_size;  ///< Set for a film or a GIF.
  LessonWords words;              ///< For a lesson.
};
/// Asks the user for a lesson's words, and then for its file.
struct WriteLesson {
  LessonWords words;      ///< To start from.
  std::size_t parts = 0;  ///< That the present lesson has, if they can be kept.
};
struct ShowPage {
  PanelPage page = PanelPage::kProjection;
};
struct ShowPipeline {
  PipelineTab tab = PipelineTab::kMatrices;
};
struct ShowHelp {
  HelpTopic topic = HelpTopic::kFeatures;
};
/// A click has marked a point, so the Trace tab is wanted.
struct OfferTrace {
  bool is_first_point = false;
};
/// Takes a message away, unless it is an error.
struct DropMessage {};

struct SaveScreenshot {};
struct ExportFilm {
  std::filesystem::path file;
  Int2 size;
};
struct FreezeDetail {
  bool frozen = false;
};
struct ZoomPanels {
  int step = 0;  ///< As Gui::step_zoom takes it.
};
struct SizePanels {
  double zoom = 1;
};
struct ToggleFullScreen {};
struct CopyLink {};

struct Quit {};
/// Lets go of the keyframes that the user was asked about, and goes on.
struct DiscardKeyframes {};

/// What is asked for from here on is one step of undo.
struct BeginGesture {};
struct StepHistory {
  History::Way way = History::Way::kUndo;
};

/// Closes the one thing that is most in the way: a dialog, the help or an error, or else the traced point.
struct Dismiss {};
struct TravelTo {
  Vec3 destination;
};
struct PlayWarp {
  double rate = 0;  ///< Change of the warp in a second. 0 stops it.
};

}  // namespace request

using LessonRequest = std::variant<request::GoToLesson, request::StepLesson, request::StartOrLeaveLessons,
                                   request::SaveLesson, request::SaveLessonZip>;
using ReplayRequest = std::variant<request::PlayReplay, request::SeekReplay, request::CloseReplay>;
using FileRequest = std::variant<request::UseFile, request::ReadMapAs>;
using PanelRequest =
    std::variant<Message, request::Toggle, request::ChooseFile, request::WriteLesson, request::ShowPage,
                 request::ShowPipeline, request::ShowHelp, request::OfferTrace, request::DropMessage>;
using WindowRequest =
    std::variant<request::SaveScreenshot, request::ExportFilm, request::FreezeDetail, request::ZoomPanels,
                 request::SizePanels, request::ToggleFullScreen, request::CopyLink, request::AllowFetch>;

using Request =
    std::variant<StageRequest, TourRequest, LessonRequest, ReplayRequest, FileRequest, PanelRequest,
                 WindowRequest, request::OpenBuiltin, request::FetchGround, request::GoToPlace, request::Quit,
                 request::DiscardKeyframes, request::BeginGesture, request::StepHistory, request::Dismiss,
                 request::TravelTo, request::PlayWarp>;

class Requests {
 public:
  void add(const Request& wanted);
  /// A panel edits its own copy of a group of settings, and then calls this.
  template <class Group>
  void add_if_changed(const Group& before, const Group& edited) {
    if (edited != before) add(request::Change<Group>{edited});
  }

  [[nodiscard]] bool empty() const { return list_.empty(); }
  /// Empties the list, and gives what it held, oldest first.
  std::vector<Request> take() { return std::exchange(list_, {}); }

 private:
  std::vector<Request> list_;
};

}  // namespace vantage
