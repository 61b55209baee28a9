#include "base/parallel.h"

#include <gtest/gtest.h>

#include <future>
#include <stdexcept>
#include <vector>

namespace vantage {
namespace {

/// How often each of `count` x `count` cells is reached by a loop within a loop.
std::vector<int> visits_of_nested_loops(int count) {
  std::vector<int> visits(static_cast<std::size_t>(count) * count);
  parallel_for(count, [&](int first_row, int end_row) {
    for (int row = first_row; row < end_row; ++row) {
      parallel_for(count, [&](int begin, int end) {
        for (int col = begin; col < end; ++col) ++visits[row * count + col];
      });
    }
  });
  return visits;
}

TEST(ParallelFor, CoversEachIndexOnceAlsoWhenNestedAndCalledFromTwoThreads) {
  for (const int count : {0, 1, 2, 17, 150}) {
    auto other = std::async(std::launch::async, visits_of_nested_loops, count);
    const std::vector<int> once(static_cast<std::size_t>(count) * count, 1);
    EXPECT_EQ(visits_of_nested_loops(count), once);
    EXPECT_EQ(other.get(), once);
  }
}

TEST(ParallelFor, ThrowsWhatAnyRangeThrew) {
  for (int failing = 0; failing < 64; ++failing) {
    const auto work = [&](int begin, int end) {
      if (begin <= failing && failing < end) throw std::range_error("no");
    };
    EXPECT_THROW(parallel_for(64, work), std::range_error);
  }
}

}  // namespace
}  // namespace vantage
