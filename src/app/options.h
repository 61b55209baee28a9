// The command line, parsed.
#pragma once

#include <cstdint>

#include "elevation/fetch/tile_server.h"
#include "explain/text/matrix_text.h"
#include "gl/driver.h"
#include "scene/settings.h"
#include "teaching/course.h"
#include "teaching/exercises/exercise.h"

namespace vantage {

/// Wrong usage: exit status 2.
class UsageError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

enum class Command {
  kWindow,
  kRender,
  kDrive,
  kInfo,
  kTrace,
  kBench,
  kGenerate,
  kExplain,
  kExercise,
  kCheck,
  kStarter,
  kPack
};

enum class Background { kOwn, kWhite, kTransparent };
inline constexpr std::array kBackgroundNames{"own", "white", "transparent"};

enum class MarksFormat { kText, kCsv, kGradescope };
inline constexpr std::array kMarksFormatNames{"text", "csv", "gradescope"};

struct Options {
  Command command = Command::kWindow;
  FileList files;
  /// The scene settings that were given, already checked one by one.
  std::vector<std::pair<const Setting*, SettingValue>> overrides;

  std::filesystem::path output;
  std::filesystem::path depth_output;
  std::filesystem::path scene_output;
  std::filesystem::path pose_log;
  std::filesystem::path frame_log;
  std::filesystem::path shader_folder;
  TileServer tile_server;
  bool may_fetch = false;  ///< The user has asked for a place, and not only opened something that names one.
  RenderPath render_path = RenderPath::kAuto;
  Course course;  ///< The lessons that were given. Before them the built-in ones, if any can be wanted.
  const Lesson* lesson = nullptr;
  int lesson_part = 1;
  bool with_panels = false;
  bool with_labels = false;
  Background background = Background::kOwn;
  double ui_scale = 1;
  bool json = false;
  std::optional<Vec2> probe;
  std::filesystem::path probe_file;
  std::optional<Vec2> pixel;
  bool plays_tour = false;
  bool circles_subject = false;
  bool drives_on = false;
  std::filesystem::path tour_file;  ///< Empty for the automatic tour.
  std::filesystem::path tour_output;
  std::optional<Interval> frames;  ///< The first, and one past the last.
  std::optional<double> seconds;
  std::optional<double> fps;
  int bench_frames = 120;
  std::uint32_t seed = 1;
  int samples = 1025;
  std::optional<NumberOrder> matrix_order;
  SheetRequest sheet;
  bool with_solution = false;
  FileList logs;  ///< Of cameras, to check or to replay. They may be folders.
  std::optional<MarksFormat> marks_format;

  /// Adds an override, from its text on a command line. Throws InvalidSetting.
  void give(const Setting& setting, const std::string& text);
  [[nodiscard]] bool gives(std::string_view setting) const;
  [[nodiscard]] LessonPlace lesson_place() const {
    return {lesson, static_cast<std::size_t>(lesson_part - 1)};
  }
};

/// The one that the first argument names, or else the window.
Command command_in(const std::vector<std::string>& arguments);

/// Empty if it has answered --help or --version. Throws UsageError and InvalidSetting.
std::optional<Options> parse_options(std::vector<std::string> arguments);

/// How a setting is written on the command line, such as "--fov" or "--no-cull".
std::string option_of(const Setting& setting);

}  // namespace vantage
