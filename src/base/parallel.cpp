#include "base/parallel.h"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "base/page.h"
#include "base/system.h"

namespace vantage {
namespace {

/// One call of parallel_for. Any number of threads may take its ranges.
struct ParallelLoop {
  const std::function<void(int, int)>& work;
  int count = 0;
  int range = 1;
  std::atomic<int> next{0};
  int helpers = 0;             ///< Threads of the pool that are in it. The pool's mutex guards this.
  std::exception_ptr failure;  ///< Of the first range that threw.
  std::atomic<bool> has_failed{false};

  [[nodiscard]] bool has_ranges_left() const { return next < count; }
  void take_ranges() {
    try {
      for (int begin = next.fetch_add(range); begin < count; begin = next.fetch_add(range))
        work(begin, std::min(begin + range, count));
    } catch (...) {
      next = count;
      if (!has_failed.exchange(true)) failure = std::current_exception();
    }
  }
};

/// A thread for each core but one. They are kept, since starting one can take as long as a small loop.
/// Whoever starts a loop also works on it, so it ends even if they are all busy. So loops may nest.
class ThreadPool {
 public:
  explicit ThreadPool(int threads) {
    for (int each = 0; each < threads; ++each) std::thread([this] { help_for_ever(); }).detach();
  }

  void run(ParallelLoop& loop) {
    std::unique_lock lock(mutex_);
    loops_.push_back(&loop);
    lock.unlock();
    loop_started_.notify_all();
    loop.take_ranges();
    lock.lock();
    std::erase(loops_, &loop);
    helper_left_.wait(lock, [&] { return loop.helpers == 0; });
  }

 private:
  [[noreturn]] void help_for_ever() {
    std::unique_lock lock(mutex_);
    while (true) {
      const auto found = std::ranges::find_if(loops_, &ParallelLoop::has_ranges_left);
      if (found == loops_.end()) {
        loop_started_.wait(lock);
        continue;
      }
      ParallelLoop& loop = **found;
      ++loop.helpers;
      lock.unlock();
      loop.take_ranges();
      lock.lock();
      if (--loop.helpers == 0) helper_left_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable loop_started_, helper_left_;
  std::vector<ParallelLoop*> loops_;
};

}  // namespace

bool has_threads() {
  static const bool has = !kIsBrowser && environment_variable("VANTAGE_NO_THREADS").empty();
  return has;
}

void parallel_for(int count, const std::function<void(int begin, int end)>& work) {
  constexpr int kRangesPerCore = 8;  // Enough that a slow range does not leave other cores idle.
  static const int cores =
      has_threads() ? std::max(1, static_cast<int>(std::thread::hardware_concurrency())) : 1;
  ParallelLoop loop{work, count, std::max(1, count / (cores * kRangesPerCore))};
  if (std::min(cores, count) > 1) {
    static ThreadPool& pool = *new ThreadPool(cores - 1);  // Never destroyed, since its threads never end.
    pool.run(loop);
  } else {
    loop.take_ranges();
  }
  if (loop.failure) std::rethrow_exception(loop.failure);
}

}  // namespace vantage
