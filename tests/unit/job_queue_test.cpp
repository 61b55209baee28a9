#include "base/job_queue.h"

#include <gtest/gtest.h>

#include <numeric>
#include <thread>

namespace vantage {
namespace {

/// Squares each number, and then adds them up.
JobSteps summing(std::vector<int>& squares, int& sum) {
  return {{static_cast<int>(squares.size()),
           [&](int begin, int end) {
             for (int each = begin; each < end; ++each) squares[each] += each * each;
           }},
          {0, nullptr},
          whole_step([&] { sum = std::accumulate(squares.begin(), squares.end(), 0); })};
}

TEST(JobQueue, GivesTheSameAnswerWithThreadsAndWithout) {
  for (const bool uses_threads : {true, false}) {
    JobQueue queue(uses_threads);
    std::vector<int> squares(1000);
    int sum = 0;
    Job job = queue.start(summing(squares, sum));
    EXPECT_TRUE(job.is_pending());
    job.finish();
    EXPECT_EQ(sum, 999 * 1000 * 1999 / 6);
    EXPECT_FALSE(job.is_pending() || job.poll() || queue.run_slice(1));
  }
}

TEST(JobQueue, WithoutThreadsWorksOnlyInItsSlices) {
  JobQueue queue(false);
  std::vector<int> squares(1000);
  int sum = 0;
  std::thread::id worker;
  Job job = queue.start(summing(squares, sum));
  Job later = queue.start({whole_step([&] { worker = std::this_thread::get_id(); })});
  EXPECT_FALSE(job.poll(0.01));
  EXPECT_EQ(squares[1], 0);
  int slices = 0;
  for (; !job.poll(); ++slices) ASSERT_TRUE(queue.run_slice(0));
  EXPECT_GT(slices, 200);
  EXPECT_EQ(sum, 999 * 1000 * 1999 / 6);
  EXPECT_FALSE(later.poll());
  EXPECT_TRUE(queue.run_slice(0) && later.poll());
  EXPECT_EQ(worker, std::this_thread::get_id());
}

TEST(JobQueue, AFailureEndsTheJobAndReachesWhoeverAsks) {
  for (const bool uses_threads : {true, false}) {
    JobQueue queue(uses_threads);
    bool went_on = false;
    Job job =
        queue.start({whole_step([] { throw std::range_error("no"); }), whole_step([&] { went_on = true; })});
    queue.run_slice(1);
    EXPECT_THROW(job.poll(30), std::range_error);
    EXPECT_FALSE(went_on || job.is_pending());
  }
}

TEST(JobQueue, AJobThatIsDroppedIsNotRun) {
  JobQueue queue(false);
  bool has_run = false;
  std::ignore = queue.start({whole_step([&] { has_run = true; })});
  EXPECT_FALSE(queue.run_slice(1) || has_run);
}

}  // namespace
}  // namespace vantage
