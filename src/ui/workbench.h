#pragma once

#include <deque>
#include <string>

#include <variant>
#include "gl/context.h"
#include "render/renderer.h"
#include "stage/load_request.h"
#include "stage/tour_editor.h"
#include "teaching/lesson.h"
#include "teaching/matrix_sheet.h"
#include "ui/frame_stats.h"
#include "ui/overlays/messages.h"
#include "ui/overlays/overlays.h"
#include "ui/pipeline/pipeline_panel.h"
#include "ui/requests.h"

namespace vantage {

struct Workbench;

/// The choosing of a file.
struct FileDialog {
  std::string title;
  bool saves = false;
  /// What to do with the file. It may throw, and the reason is shown.
  std::function<void(Workbench&, const std::filesystem::path&)> use;
  std::string typed;
  std::string awaiting_consent;  ///< The name that the user has been told exists already.

  struct Entry {
    bool is_file = false;
    std::string name;
    auto operator<=>(const Entry&) const = default;
  };
  std::optional<std::vector<Entry>> entries;  ///< Of Workbench::folder, once listed.
};

struct LessonInProgress {
  const Lesson* lesson = nullptr;
  std::size_t part = 0;
  LoadRequest own;  ///< What the user had before.
};

/// Everything that the panels show and edit.
struct Workbench {
  Stage stage;
  Driver driver;

  // As last drawn.
  View view;
  std::optional<Shot> shot;
  std::optional<double> gpu_depth;  ///< At the traced point's pixel, while the Trace tab shows.

  FrameStats stats;

  bool show_panels = true;
  bool show_minimap = true;
  bool show_help = false;
  bool show_hint = true;
  std::optional<Joystick> joystick;
  MessageBoard messages;
  std::optional<Loading> loading;

  int open_section = -1;  ///< Of the control panel; -1 is none.
  int open_in_lesson = -1;
  PipelinePanel pipeline;
  double warp_rate = 0;  ///< A second, while the warp plays.
  TourEditor editor;
  std::optional<LessonInProgress> lesson;
  std::string shader_error;
  std::optional<FileDialog> dialog;
  std::filesystem::path folder;  ///< Where the dialog was last.

  // What the panels ask of the window.
  Requests requests;
  bool wants_screenshot = false;
  std::optional<Vec3> destination;
  std::optional<LoadRequest> request;

  /// Takes what the panels need from the shot on screen.
  void show(const Shot& drawn);
  /// Fills in gpu_depth, if it is wanted and not known.
  void read_traced_depth(Renderer& renderer, const GroundTextures& ground);
  /// Moves on whatever runs by itself.
  void pass_time(double seconds);

  /// Sets the panels for a lesson. Its scene is the caller's to put on stage.
  void open_lesson(const Lesson& next, std::size_t part, const LoadRequest& own);
  void go_to_lesson(const Lesson& next, std::size_t part = 0);
  void leave_lesson();
};

}  // namespace vantage
