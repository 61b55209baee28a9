#include "base/job_queue.h"

#include <algorithm>
#include <chrono>
#include <future>
#include <utility>

#include "base/parallel.h"

namespace vantage {

struct Job::State {
  explicit State(JobSteps all) : steps(std::move(all)) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { is_abandoned = true; }

  /// Without threads.
  [[nodiscard]] bool has_ended() const { return step == steps.size(); }
  void run_one_range() {
    constexpr int kRangesInStep = 256;
    const JobStep& current = steps[step];
    const int begin = std::exchange(next, std::min(next + 1 + current.count / kRangesInStep, current.count));
    try {
      if (begin < next) current.work(begin, next);
    } catch (...) {
      failure = std::current_exception();
      step = steps.size();
      return;
    }
    if (next < current.count) return;
    ++step;
    next = 0;
  }

  JobSteps steps;
  std::size_t step = 0;
  int next = 0;
  std::exception_ptr failure;
  std::atomic<bool> is_abandoned{false};
  std::future<void> thread;  ///< Last, so that it is waited for before the rest goes.
};

JobStep whole_step(std::function<void()> work) {
  return {1, [work = std::move(work)](int /*begin*/, int /*end*/) { work(); }};
}

void run_steps(const JobSteps& steps) {
  for (const JobStep& step : steps) parallel_for(step.count, step.work);
}

bool Job::poll(double seconds) {
  if (!state_) return false;
  const bool has_ended =
      state_->thread.valid()
          ? state_->thread.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready
          : state_->has_ended();
  if (has_ended) finish();
  return has_ended;
}

void Job::finish() {
  const std::shared_ptr<State> state = std::exchange(state_, nullptr);
  if (!state) return;
  if (state->thread.valid()) return state->thread.get();
  while (!state->has_ended()) state->run_one_range();
  if (state->failure) std::rethrow_exception(state->failure);
}

JobQueue& JobQueue::shared() {
  static JobQueue queue(has_threads());
  return queue;
}

Job JobQueue::start(JobSteps steps) {
  Job job;
  job.state_ = std::make_shared<Job::State>(std::move(steps));
  if (!uses_threads_) {
    waiting_.push_back(job.state_);
    return job;
  }
  job.state_->thread = std::async(std::launch::async, [&state = *job.state_] {
    for (const JobStep& step : state.steps) {
      if (!state.is_abandoned) parallel_for(step.count, step.work);
    }
  });
  return job;
}

bool JobQueue::run_slice(double seconds) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
  bool has_worked = false;
  while (!waiting_.empty() && (!has_worked || std::chrono::steady_clock::now() < deadline)) {
    const std::shared_ptr<Job::State> oldest = waiting_.front().lock();
    if (oldest && !oldest->has_ended()) {
      oldest->run_one_range();
      has_worked = true;
    } else {
      waiting_.pop_front();
    }
  }
  return has_worked;
}

}  // namespace vantage
