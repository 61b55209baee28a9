// One function for each kind of exercise. All rolling is done before any is written, so that a sheet has the
// same numbers with and without its answers.
#pragma once

#include <functional>

#include "teaching/exercises/givens.h"

namespace vantage {

struct Question {
  std::string title;
  std::string text;
  std::function<void(ExerciseSheet&)> write_solution;
};

Question view_question(SheetDice& dice, Convention convention);
Question projection_question(SheetDice& dice, Convention convention);
Question pixel_question(SheetDice& dice, Convention convention);
Question clip_question(SheetDice& dice, Convention convention);
Question depth_question(SheetDice& dice, Convention convention);
Question height_question(SheetDice& dice, Convention convention);
Question slope_question(SheetDice& dice, Convention convention);

}  // namespace vantage
