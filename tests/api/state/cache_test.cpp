#include "api/state/cache.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <vector>

#include "base/joining_thread.hpp"

namespace starlane::api {
namespace {

class CacheOfTen : public ::testing::Test {
 protected:
  /// Whether it had to be made.
  bool fetch(const std::string& key, std::size_t weight) {
    bool made = false;
    const auto make = [&] {
      made = true;
      return std::make_shared<std::string>(key);
    };
    EXPECT_EQ(*cache.get(key, make, [&](const std::string&) { return weight; }), key);
    return made;
  }

  Cache cache{10};
};

TEST_F(CacheOfTen, ForgetsTheLeastRecentlyUsed) {
  fetch("a", 4);
  fetch("b", 4);
  EXPECT_FALSE(fetch("a", 4));
  fetch("c", 4);
  EXPECT_FALSE(fetch("a", 4));
  EXPECT_TRUE(fetch("b", 4));
}

TEST_F(CacheOfTen, KeepsTheLatestWhateverItWeighs) {
  fetch("small", 1);
  fetch("huge", 99);
  EXPECT_FALSE(fetch("huge", 99));
  EXPECT_TRUE(fetch("small", 1));
  EXPECT_TRUE(fetch("huge", 99));
}

TEST_F(CacheOfTen, ForgetsByPrefixAndKeepsNoFailure) {
  fetch("1/a", 1);
  fetch("11/a", 1);
  cache.forget_all_under("1/");
  const auto fail = []() -> std::shared_ptr<std::string> { throw std::runtime_error("no"); };
  EXPECT_THROW(cache.get("1/a", fail, [](const std::string& text) { return text.size(); }),
               std::runtime_error);
  EXPECT_TRUE(fetch("1/a", 1));
  EXPECT_FALSE(fetch("11/a", 1));
}

TEST_F(CacheOfTen, ThreadsMakeAValueOnce) {
  std::atomic<int> made = 0;
  std::vector<JoiningThread> threads(8);
  for (JoiningThread& thread : threads)
    thread = JoiningThread([&] { made += fetch("a", 1) ? 1 : 0; });
  threads.clear();
  EXPECT_EQ(made, 1);
}

}  // namespace
}  // namespace starlane::api
