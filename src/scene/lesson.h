#pragma once

#include <string>
#include <vector>

#include "scene/settings.h"

namespace vantage {

enum class PipelineTab { kMatrices, kTrace, kDepth, kRover, kYourMatrix };
inline constexpr std::array kPipelineTabNames{"Matrices", "Trace", "Depth", "Rover", "Your matrix"};

/// The groups of controls that a lesson's card can hold.
enum class LessonControls { kLens, kProjection, kViewport, kObserver, kZoom, kLines };
inline constexpr std::array kLessonControlsNames{"lens",     "projection", "viewport",
                                                 "observer", "zoom",       "lines"};

/// A scene with words. Lessons are data: those of assets/lessons, and a user's own files.
struct Lesson {
  /// One of the situations that the lesson's buttons switch between.
  struct Part {
    std::string label;
    std::string text;
    Scene scene;
  };
  /// A slider on the lesson's card, for one number of a setting.
  struct Slider {
    std::string label;
    const Setting* setting = nullptr;
    std::size_t index = 0;
    Interval range;
  };

  std::filesystem::path file;  ///< Empty for a built-in one.
  std::string name;
  std::string topic;  ///< Its heading in the menu.
  std::string title;
  std::string text;
  std::string to_try;
  std::string file_to_read;
  std::vector<std::string> functions_to_read;
  std::string code;                  ///< Their lines, if they were found.
  bool has_own_code = false;         ///< It is the author's, and not Vantage's.
  bool hides_solution = false;       ///< While it is on offer, no lesson shows the assignment's code.
  std::optional<PipelineTab> panel;  ///< The tab to open.
  std::optional<LessonControls> controls;
  Scene scene;              ///< What its parts are laid over.
  std::vector<Part> parts;  ///< At least one.
  std::vector<Slider> sliders;

  [[nodiscard]] bool has_code_card() const { return !functions_to_read.empty() || !code.empty(); }
  /// Any that the user would notice: several, or one with words of its own.
  [[nodiscard]] bool has_parts() const {
    return parts.size() > 1 || (!parts.empty() && !parts.front().text.empty());
  }
};

/// Where the user is in the lessons.
struct LessonPlace {
  const Lesson* lesson = nullptr;
  std::size_t part = 0;  ///< From 0.
};

}  // namespace vantage
