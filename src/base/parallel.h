// Work on all cores, with progress that another thread can watch.
#pragma once

#include <atomic>
#include <functional>

namespace vantage {

/// False in a browser, or if the environment variable VANTAGE_NO_THREADS is set. All work is then done on the
/// thread that asks.
bool has_threads();

/// Calls `work(begin, end)` on ranges that together cover 0..count once, and waits for them all.
/// If one throws, the rest are abandoned and the exception is thrown here.
void parallel_for(int count, const std::function<void(int begin, int end)>& work);

/// How far a long job has come. One thread reports and any other reads.
class Progress {
 public:
  using Listener = std::function<void(const char* stage, double fraction)>;

  /// It hears each report, on the thread that makes it.
  explicit Progress(Listener listener = {}) : listener_(std::move(listener)) {}

  /// `stage` must be a string literal.
  void report(const char* stage, double fraction) {
    stage_ = stage;
    fraction_ = fraction;
    if (listener_) listener_(stage, fraction);
  }
  [[nodiscard]] const char* stage() const { return stage_; }
  [[nodiscard]] double fraction() const { return fraction_; }

 private:
  Listener listener_;
  std::atomic<const char*> stage_{""};
  std::atomic<double> fraction_{0};
};

}  // namespace vantage
