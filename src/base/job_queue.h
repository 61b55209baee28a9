// All background work goes through one queue. With threads, a job runs at once on all cores. Without, as on a
// web page, the window's loop runs a slice of it in each frame.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <vector>

namespace vantage {

/// `work(begin, end)` is called on ranges that together cover 0..count once. They may run at the same time.
struct JobStep {
  int count = 1;
  std::function<void(int begin, int end)> work;
};
/// Each starts when the one before has ended. They own what they share.
using JobSteps = std::vector<JobStep>;

/// One that cannot be divided. A slice takes as long as it does.
JobStep whole_step(std::function<void()> work);
/// `work(index)` for each index from 0 to `count` - 1.
template <class Work>
JobStep step_for_each(int count, Work work) {
  return {count, [work](int begin, int end) {
            for (int index = begin; index < end; ++index) work(index);
          }};
}
/// Runs them now, on all cores.
void run_steps(const JobSteps& steps);

/// Work that has been started. Destroying it abandons the steps that are left, and waits for any in hand.
class Job {
 public:
  Job() = default;
  Job(Job&&) noexcept = default;
  Job& operator=(Job&&) noexcept = default;
  ~Job() = default;

  /// From its start until poll() or finish() has reported its end.
  [[nodiscard]] bool is_pending() const { return state_ != nullptr; }
  /// True once, when it has ended. It then throws whatever the job threw. With threads, it waits up to
  /// `seconds`.
  bool poll(double seconds = 0);
  /// The same, but waits for the end. Without threads, it does the work that is left.
  void finish();

 private:
  friend class JobQueue;
  struct State;
  std::shared_ptr<State> state_;
};

/// Only one thread may use it.
class JobQueue {
 public:
  explicit JobQueue(bool uses_threads) : uses_threads_(uses_threads) {}
  /// The program's. It uses threads if has_threads().
  static JobQueue& shared();

  [[nodiscard]] Job start(JobSteps steps);
  /// Works on the oldest jobs for about this long, and for at least one range. False if there was nothing to
  /// do, as with threads there never is.
  bool run_slice(double seconds);

 private:
  bool uses_threads_;
  std::deque<std::weak_ptr<Job::State>> waiting_;
};

}  // namespace vantage
