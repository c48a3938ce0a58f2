#include "base/job_queue.hpp"

#include <gmock/gmock.h>

#include <atomic>
#include <numeric>
#include <thread>
#include <vector>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

TEST(JobQueue, DoesJobsInOrderOnTheThreadAskedFor) {
  for (const bool own_thread : {false, true}) {
    std::vector<int> done;
    std::thread::id worker;
    JobQueue queue(own_thread);
    for (int job = 0; job < 100; ++job) queue.push([&done, job] { done.push_back(job); });
    queue.push([&] { worker = std::this_thread::get_id(); });
    queue.drain();

    std::vector<int> expected(100);
    std::iota(expected.begin(), expected.end(), 0);
    EXPECT_EQ(done, expected);
    EXPECT_EQ(worker != std::this_thread::get_id(), own_thread);
  }
}

TEST(JobQueue, HoldsTheCallerBackWhileItIsFull) {
  std::atomic<int> done = 0;
  JobQueue queue(true);
  const auto slow_job = [&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
    ++done;
  };
  for (int pushed = 1; pushed <= 10; ++pushed) {
    queue.push(slow_job, JobQueue::capacity_bytes / 2);
    EXPECT_LE(pushed - done, 2);
  }
}

TEST(JobQueue, StopsAtTheFirstFailure) {
  for (const bool own_thread : {false, true}) {
    bool went_on = false;
    JobQueue queue(own_thread);
    const auto fail_then_go_on = [&] {
      queue.push([] { throw Error("first"); });
      queue.push([&] { went_on = true; });
      queue.drain();
    };
    const auto fails_first = ::testing::ThrowsMessage<Error>(::testing::HasSubstr("first"));
    EXPECT_THAT(fail_then_go_on, fails_first);
    EXPECT_THAT([&] { queue.push([&] { went_on = true; }); }, fails_first);
    EXPECT_FALSE(went_on);
  }
}

}  // namespace
}  // namespace starlane
