#include "base/parallel.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

#include "base/system.h"

namespace vantage {

bool has_threads() {
  static const bool has = environment_variable("VANTAGE_NO_THREADS").empty();
  return has;
}

void parallel_for(int count, const std::function<void(int begin, int end)>& work) {
  constexpr int kRangesPerCore = 8;  // Enough that a slow range does not leave other cores idle.
  const int cores = has_threads() ? std::max(1, static_cast<int>(std::thread::hardware_concurrency())) : 1;
  const int range = std::max(1, count / (cores * kRangesPerCore));
  std::atomic<int> next{0};
  const auto take_ranges = [&] {
    try {
      for (int begin = next.fetch_add(range); begin < count; begin = next.fetch_add(range)) {
        work(begin, std::min(begin + range, count));
      }
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> helpers;
  for (int core = 1; core < std::min(cores, count); ++core) {
    helpers.push_back(std::async(std::launch::async, take_ranges));
  }
  take_ranges();
  for (auto& helper : helpers) helper.get();
}

}  // namespace vantage
