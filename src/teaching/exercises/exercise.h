// Practice questions with numbers that can be worked by hand.
#pragma once

#include <optional>

#include "teaching/exercises/sheet.h"

namespace vantage {

enum class ExerciseKind { kView, kProjection, kPixel, kClip, kDepth, kHeight, kSlope };
inline constexpr std::array kExerciseKindNames{"view",  "projection", "pixel", "clip",
                                               "depth", "height",     "slope"};

/// The textbook's takes n and f as negative z coordinates, and puts pixel centres on whole numbers.
enum class Convention { kOpenGl, kTextbook };
inline constexpr std::array kConventionNames{"opengl", "textbook"};

struct SheetRequest {
  std::optional<ExerciseKind> kind;  ///< Empty takes the first five in turn, starting where the seed says.
  int count = 1;
  Convention convention = Convention::kOpenGl;
  SheetFormat format = SheetFormat::kMarkdown;
  bool with_answers = false;
};

/// The numbers depend only on the seed and the kinds, and are the same on every system.
std::string exercise_sheet(std::uint32_t seed, const SheetRequest& wanted);

}  // namespace vantage
