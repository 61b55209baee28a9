// What a log shows of the assignment's steps.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace vantage {

enum class StepResult { kRight, kWrong, kUnknown };
inline const char* name_of(StepResult result) {
  return std::array{"right", "wrong", "unknown"}.at(static_cast<std::size_t>(result));
}

inline constexpr int kMarksForStep = 20;

struct Finding {
  StepResult result = StepResult::kUnknown;
  std::string text;  ///< The evidence in numbers, and for a mistake the likely mend.
  std::string id;    ///< The mistake's name.

  [[nodiscard]] bool is_right() const { return result == StepResult::kRight; }
  [[nodiscard]] bool is_wrong() const { return result == StepResult::kWrong; }
  [[nodiscard]] int marks() const { return is_right() ? kMarksForStep : 0; }
};
inline Finding found_right(std::string text) { return {StepResult::kRight, std::move(text)}; }
inline Finding found_wrong(std::string id, std::string text) {
  return {StepResult::kWrong, std::move(text), std::move(id)};
}
inline Finding not_known(std::string text) { return {StepResult::kUnknown, std::move(text)}; }

struct MarkedStep {
  int number = 0;
  const char* title = "";
};
/// The others leave no trace in a camera's path.
inline constexpr std::array<MarkedStep, 5> kMarkedSteps{{{2, "the view matrix, with step 3"},
                                                         {6, "the height underfoot"},
                                                         {7, "the eye follows the height"},
                                                         {8, "the gaze follows the slope"},
                                                         {9, "the up vector follows too"}}};
inline constexpr int kFullMarks = kMarksForStep * kMarkedSteps.size();

struct Verdict {
  std::array<Finding, kMarkedSteps.size()> steps;  ///< So a cause comes before whatever it could spoil.
  std::optional<double> eye_height;                ///< Metres.
  std::vector<std::string> notices;

  /// False if the next step says the same, so that it need be shown only once.
  [[nodiscard]] bool has_own_text(std::size_t step) const {
    return step + 1 == steps.size() || steps[step].text != steps[step + 1].text;
  }
  [[nodiscard]] int score() const {
    int marks = 0;
    for (const Finding& step : steps) marks += step.marks();
    return marks;
  }
};

}  // namespace vantage
