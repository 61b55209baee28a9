#pragma once

#include <fmt/format.h>

#include <optional>
#include <utility>

#include "app/stopwatch.h"
#include "base/platform.h"

namespace vantage {

/// Shows on standard error how far a slow map has been read. On a terminal it is redrawn in place, and wiped
/// at the end. A log gets a line for each tenth, and only once tiles are joined, so that an error stays one
/// line.
class LoadingLine {
 public:
  LoadingLine() = default;
  LoadingLine(const LoadingLine&) = delete;
  LoadingLine& operator=(const LoadingLine&) = delete;
  ~LoadingLine() { wipe(); }

  void wipe() {
    if (in_place_ && std::exchange(shown_, -1) >= 0) std::fputs("\r                \r", stderr);
  }

  void show(std::string_view stage, double fraction) {
    constexpr double kPatience = 0.5;  // Seconds.
    const int percent = static_cast<int>(100 * fraction);
    const int step = in_place_ ? percent : percent / 10;
    if (stage == "Joining" && !since_joining_) since_joining_.emplace();
    const Stopwatch* waited = in_place_ ? &since_start_ : since_joining_ ? &*since_joining_ : nullptr;
    if (waited == nullptr || waited->seconds() < kPatience || step <= shown_) return;
    shown_ = step;
    const std::string line = fmt::format("{:<9} {:>2}%", stage, percent);
    std::fputs((in_place_ ? fmt::format("\r{}", line) : line + '\n').c_str(), stderr);
  }

 private:
  bool in_place_ = is_terminal(stderr);
  int shown_ = -1;
  Stopwatch since_start_;
  std::optional<Stopwatch> since_joining_;
};

}  // namespace vantage
