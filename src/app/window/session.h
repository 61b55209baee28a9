#pragma once

#include "camera/edge_turn.h"
#include "stage/load_request.h"
#include "ui/panels.h"

namespace vantage {

/// What the user has open in the window: a stage, a tour, and perhaps a lesson or a log. It changes them only
/// by request, and with time.
class Session {
 public:
  /// It has no stage until `first` has been taken with take_load(), read, and put on stage.
  Session(Panels& panels, const Scene& first, Course course, bool may_fetch = false);

  /// Any request but a WindowRequest. `view` is the one on screen. A failure becomes a message.
  void carry_out(const Request& wanted, const View& view);
  /// Moves the camera, and whatever runs by itself.
  void advance(Intent intent, double seconds);

  /// Sets the panels for a lesson whose scene is already on its way. Leaving it goes back to `own`.
  void enter_lesson(const LessonPlace& place, const LoadRequest& own);

  /// Rides along a log, on whatever map is on stage or on its way.
  void start_replay(Replay replay);

  /// What must be read next, if anything.
  std::optional<LoadRequest> take_load();
  /// Whether the user has asked for that one's ground, if it must be fetched.
  [[nodiscard]] bool may_fetch() const { return loading_ && loading_->may_fetch; }
  /// Takes the result of that, and the tour that came with it.
  void put_on_stage(Stage loaded, const Tour& tour = {});

  /// Or, if it could not be read, goes on as it was.
  void give_up_load();
  /// Or, if its reading was broken off, offers it again.
  void put_load_back();

  [[nodiscard]] const History& history() const { return history_; }
  [[nodiscard]] const Stage& stage() const { return stage_; }
  [[nodiscard]] const TourEditor& tour() const { return tour_; }
  [[nodiscard]] const Course& course() const { return course_; }
  [[nodiscard]] const std::optional<LessonPlace>& lesson() const { return lesson_; }
  /// Of the map's file. Once one is asked for by name, the reader no longer lists the others.
  [[nodiscard]] const std::vector<std::string>& layers() const;
  [[nodiscard]] const Replay* replay() const { return replay_ ? &*replay_ : nullptr; }
  [[nodiscard]] double warp_rate() const { return warp_rate_; }
  [[nodiscard]] bool has_quit() const { return has_quit_; }
  /// Whether something will change with no further input.
  [[nodiscard]] bool is_busy() const {
    return load_ || destination_ || warp_rate_ != 0 || tour_.is_playing() || edge_turn_.is_turning() ||
           (replay_ && replay_->is_playing);
  }

 private:
  /// Why a stage is being read.
  enum class Reason {
    kFile,     ///< It ends the lessons, and starts a new history.
    kSetting,  ///< The same map in another way, which can be undone.
    kLesson,
    kOther,
  };
  struct Load {
    LoadRequest request;
    Reason reason = Reason::kOther;
    bool may_fetch = false;
  };

  /// To another map or scene, or with none out of the program. If that would lose keyframes, it asks first.
  void leave_for(const std::optional<Load>& next);
  void leave_now();
  void edit_stage(const StageRequest& wanted, const View& view);
  void go_to_place(const LatLon& place);
  void step_history(History::Way way);
  Intent keep_off_the_edge(const Intent& intent, double seconds);
  void edit_tour(const TourRequest& wanted);
  void use_file(const FileRequest& wanted, Int2 window_size);
  void take_tour(const Tour& from_file);
  void change_lesson(const LessonRequest& wanted, Int2 window_size);
  void open_lessons(const FileList& files);
  void open_log(const std::filesystem::path& file, bool comes_with_map);
  void steer_replay(const ReplayRequest& wanted);
  void go_to_lesson(const LessonPlace& place);
  void leave_lessons();

  Panels& panels_;
  Stage stage_;
  std::shared_ptr<Straightener> straightener_ =
      std::make_shared<Straightener>(Straightener::Manner::kAnswersAtOnce);
  TourEditor tour_;
  std::optional<Replay> replay_;
  EdgeTurn edge_turn_;
  Course course_;
  std::optional<LessonPlace> lesson_;
  std::optional<LessonPlace> lesson_on_stage_;  ///< The same, but for while its map is read.
  LoadRequest own_;                             ///< What the user had before the lessons.
  History history_;
  History own_history_;          ///< Of that, while the lessons have one of their own.
  std::optional<Load> load_;     ///< Not yet taken.
  std::optional<Load> loading_;  ///< Taken, and not yet put on stage.
  std::optional<Load> next_;     ///< leave_for()'s, while the user is asked.
  bool is_discarding_ = false;   ///< The user has let the unsaved keyframes go, for that file.
  bool has_quit_ = false;
  std::map<FileList, std::vector<std::string>> layers_;
  std::optional<Vec3> destination_;
  double warp_rate_ = 0;  ///< Change of the warp in a second, while it plays.
};

}  // namespace vantage
