#pragma once

#include <string>
#include <vector>

#include "scene/settings.h"

namespace vantage {

/// A scene with words. Lessons are data: assets/lessons.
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

  std::string name;
  std::string title;
  std::string text;
  std::string to_try;
  std::string file_to_read;
  std::string function_to_read;
  std::string panel;     ///< The pipeline panel's tab to open, if any.
  std::string controls;  ///< The controls to put on its card, if any: lens, projection, viewport or observer.
  std::vector<Part> parts;  ///< At least one.
  std::vector<Slider> sliders;
};

}  // namespace vantage
