#pragma once

#include "app/stopwatch.h"
#include "app/window/controls.h"
#include "app/window/film_export.h"
#include "app/window/kept_picture.h"
#include "app/window/stage_loader.h"
#include "app/window/window_report.h"
#include "app/window/workspace.h"
#include "base/row_log.h"
#include "gl/context.h"

namespace vantage {

/// The window and its loop. Each frame, data flows one way:
///
///     input -> intent -> camera -> plain views -> prepared geometry -> passes -> panels -> requests
///
/// With nothing to do, the loop sleeps.
class Viewer {
 public:
  /// `scene` is the one that the workspace starts with. If it has a stage already, that is shown again.
  Viewer(Workspace& workspace, const Scene& scene, const Options& options);
  Viewer(const Viewer&) = delete;
  Viewer& operator=(const Viewer&) = delete;
  ~Viewer();

  /// Ticks until the user quits, and sleeps between ticks while there is nothing to do. A failure is shown in
  /// the window, and thrown only once the user has quit. If it stops the panels too, keyframes are saved
  /// first.
  void run();
  /// One turn of the loop. It never waits for input. False once the user has quit.
  bool tick();

  // For a loop that is not run()'s, as a browser's is not.

  /// Until the next tick is due, if no input comes. It may be infinite.
  double seconds_to_sleep();
  /// Call it before a tick that follows a sleep, since time asleep moves nothing.
  void wake() { since_frame_ = frame_time_ = {}; }
  [[nodiscard]] bool has_picture() const { return picture_.shot() != nullptr; }
  [[nodiscard]] bool is_fetching() const { return loader_ && loader_->is_fetching(); }
  [[nodiscard]] bool is_exporting() const { return film_ != nullptr; }
  /// Empty unless a map is on its way.
  [[nodiscard]] std::optional<Loading> loading() const {
    return loader_ ? std::optional(loader_->status()) : std::nullopt;
  }

 private:
  void tick_while_resized();
  [[nodiscard]] bool is_minimised() const { return size_.x == 0 || size_.y == 0; }
  /// No event tells when such work ends, so the loop must look from time to time.
  bool awaits_work();
  [[nodiscard]] bool awaits_tooltip() const;
  [[nodiscard]] double seconds_of_message() const;
  void wait_for_work();
  void frame(Int2 size);
  /// True if it drew the ground anew.
  bool show_stage(const FrameInput& input, double seconds, Int2 size);
  /// Call it in a `catch` block.
  void carry_on_after(const std::exception& error);
  void poll_shaders();
  void carry_out_requests();
  void start_film(const request::ExportFilm& wanted);
  void work_on_film(Int2 size);
  void end_film(const Message& message);
  void start_loading(const LoadRequest& load);
  void poll_loader(Int2 size);
  void cancel_fetch();
  void put_on_stage(StageLoader::Result loaded);
  void move_camera(const FrameInput& input, double seconds);
  void draw_panels();
  void save_screenshot(Int2 size);
  void log_frame(const Frame& camera, double milliseconds);
  void keep_awake() { frames_owed_ = kSettlingFrames; }

  static constexpr int kSettlingFrames = 3;  ///< ImGui needs a few frames to answer an event.

  Job head_start_;
  Window window_;  ///< Before every GL object, so that it outlives them.
  Driver driver_;
  LateSwap swap_{window_};
  WindowReport report_;
  Input input_;
  Gui gui_;
  Renderer renderer_;
  Controls controls_;
  KeptPicture picture_{window_, renderer_, swap_};
  Workspace& workspace_;
  Panels& panels_ = workspace_.panels;
  Session& session_ = workspace_.session;

  Requests requests_;  ///< Not yet carried out.
  std::unique_ptr<GroundTextures> ground_;
  std::unique_ptr<StageLoader> loader_;
  bool is_restoring_ = false;  ///< The loader brings only the textures of the stage that the session has.
  std::unique_ptr<FilmExport> film_;  ///< While there is one, the window does nothing else.
  bool wants_screenshot_ = false;
  Int2 size_{0};                 ///< Of the window at the last tick, in pixels.
  bool is_waiting_ = false;      ///< For events, between two ticks.
  std::exception_ptr failure_;   ///< From a tick that GLFW called.
  std::exception_ptr survived_;  ///< The first failure that the window has outlived.

  std::optional<double> traced_depth_;  ///< In the picture's depth buffer, at the traced point, once read.
  Stopwatch since_mouse_;
  Stopwatch since_message_tick_;
  Stopwatch since_shader_poll_;
  bool is_baking_ = false;
  int frames_owed_ = kSettlingFrames;
  Stopwatch since_start_;
  Stopwatch since_frame_;
  Stopwatch frame_time_;  ///< Where frames overlap, it runs from the end of one to the end of the next.
  RowLog pose_log_;
  RowLog frame_log_;
};

}  // namespace vantage
