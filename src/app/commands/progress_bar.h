#pragma once

#include <fmt/format.h>
#include "app/stopwatch.h"
#include "base/platform.h"

namespace vantage {

/// On a terminal it is redrawn in place. In a log it is a line for each tenth.
class ProgressBar {
 public:
  explicit ProgressBar(std::int64_t total) : total_(total) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (in_place_ && done_ > 0) std::fputc('\n', stderr);
  }

  void step() {
    constexpr std::int64_t kWidth = 30;
    ++done_;
    if (!in_place_ && 10 * done_ / total_ == 10 * (done_ - 1) / total_) return;
    const double left = watch_.seconds() * static_cast<double>(total_ - done_) / static_cast<double>(done_);
    const std::string line =
        fmt::format("[{:<{}}] {}/{} frames, {:.0f} s left", std::string(kWidth * done_ / total_, '#'), kWidth,
                    done_, total_, left);
    std::fputs((in_place_ ? "\r" + line + "   " : line + "\n").c_str(), stderr);
  }

 private:
  std::int64_t total_;
  std::int64_t done_ = 0;
  bool in_place_ = is_terminal(stderr);
  Stopwatch watch_;
};

}  // namespace vantage
