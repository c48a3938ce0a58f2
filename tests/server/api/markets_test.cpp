#include <string>

#include "server/served.hpp"

namespace starlane::testing {
namespace {

using MarketLimits = ServedTest;

TEST_F(MarketLimits, BoundTheSearchesAndAreNamed) {
  serve_a_run({"serve.search_states=20000", "serve.circuit_steps=200000"});
  const std::string voyage = "/api/v1/runs/1/voyage?from=" + port(0) + "&to=" + port(0);
  EXPECT_EQ(value_of(voyage + "&max_jumps=4")["status"], "found");
  EXPECT_TRUE(is_refusal(get(voyage + "&max_jumps=200"), 422, "serve.search_states"));
  EXPECT_TRUE(is_refusal(get(voyage), 400, "max_jumps"));
  EXPECT_TRUE(is_refusal(get(voyage + "&max_jumps=4&rules=t6"), 400, "`rules`"));

  const std::string circuits = "/api/v1/runs/1/circuits";
  const Heard cut = get(circuits + "?max_jumps=30&through=" + port(0));
  EXPECT_EQ(cut.value().back()["proven"], false);
  EXPECT_THAT(cut.headers.get("X-Notes"), ::testing::HasSubstr("serve.circuit_steps"));
  EXPECT_TRUE(is_refusal(get(circuits + "?jump=12"), 422, "serve.search_states"));
  EXPECT_TRUE(is_refusal(get(circuits + "?effort=99999999"), 400, "effort"));
}

}  // namespace
}  // namespace starlane::testing
