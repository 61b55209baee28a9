// Typing a number in place of a slider or a field. Nothing is applied until Enter is pressed or the field is
// left, so a half-typed number never reaches the scene. One number is typed at a time.
#pragma once

#include <optional>
#include <string>

#include "base/interval.h"

namespace vantage {

/// Whether the control with this id should give way to draw_typed_entry(). `value` is what it holds.
bool is_typed_into(const char* id, double value);
void start_typing(const char* id, double value);
/// Gives the number once, when it is finished and within `allowed`. `name` is for a refusal.
std::optional<double> draw_typed_entry(const char* id, const char* name, const Interval& allowed);

bool is_typing_a_number();
/// Why the last number was refused. Each reason is given once.
std::optional<std::string> take_refusal();

}  // namespace vantage
