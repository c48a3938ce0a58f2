#include <atomic>
#include <chrono>
#include <memory>
#include <string>
#include <thread>

#include "server/http/line.hpp"
#include "server/http/listener.hpp"
#include "server/settings.hpp"

namespace starlane::testing {
namespace {

bool comes_true(const auto& condition) {
  for (int wait = 0; wait < 30'000 && !condition(); ++wait) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return condition();
}

/// The two workers that draw answer each request with its target, once they are allowed to.
class Abandonment : public ::testing::Test, public server::Responder {
 protected:
  Abandonment() {
    settings::Document document;
    document.assign("serve.port=0");
    listener = std::make_unique<server::Listener>(server::read_options(document));
    listener->start(*this);
  }

  void TearDown() override { listener.reset(); }

  server::Admission admit(const server::Request& /*head*/) override {
    return {.effort = api::Effort::drawing};
  }

  server::Reply respond(const server::Request& request) override {
    ++begun;
    comes_true([&] { return may_answer || request.is_abandoned(); });
    if (request.is_abandoned()) ++abandoned;
    return server::reply_with(server::text_type, request.target);
  }

  server::Reply refuse(server::HttpStatus status, std::string_view /*why*/) override {
    return {status};
  }

  /// Returns once a worker has the request.
  std::unique_ptr<Line> being_answered(const std::string& more = "") {
    const int before = begun;
    auto line = std::make_unique<Line>(listener->port());
    line->say(Line::request("GET", "/first") + more);
    EXPECT_TRUE(comes_true([&] { return begun > before; }));
    return line;
  }

  std::atomic<int> begun = 0;
  std::atomic<int> abandoned = 0;
  std::atomic<bool> may_answer = false;
  std::unique_ptr<server::Listener> listener;
};

TEST(Request, IsNotAbandonedByDefault) { EXPECT_FALSE(server::Request().is_abandoned()); }

TEST_F(Abandonment, AHandlerHearsThatItsClientHasLeft) {
  being_answered();
  EXPECT_TRUE(comes_true([&] { return abandoned == 1; }));
  being_answered(std::string(50'000, 'a'));
  EXPECT_TRUE(comes_true([&] { return abandoned == 2; }));
}

TEST_F(Abandonment, AHandlerHearsThatTheServerStops) {
  const auto line = being_answered();
  listener.reset();
  EXPECT_EQ(abandoned, 1);
  EXPECT_TRUE(line->was_hung_up_on());
}

TEST_F(Abandonment, AClientThatOnlyStopsSendingGetsAllItsReplies) {
  const auto line = being_answered();
  ASSERT_TRUE(line->say(Line::request("GET", "/second")).stop_sending().receive());
  ASSERT_TRUE(line->receive());
  may_answer = true;
  EXPECT_EQ(line->hear().body, "/first");
  EXPECT_EQ(line->hear().body, "/second");
  EXPECT_EQ(abandoned, 0);
}

TEST_F(Abandonment, AClientMayStopSendingAndLeaveLater) {
  auto line = being_answered();
  ASSERT_TRUE(line->stop_sending().receive());
  line.reset();
  EXPECT_TRUE(comes_true([&] { return abandoned == 1; }));
}

TEST_F(Abandonment, AQueuedRequestIsDroppedIfItsClientLeaves) {
  const auto first = being_answered();
  const auto second = being_answered();
  Line(listener->port()).say(Line::request("GET", "/dropped"));
  // By its second probe of this client, the listener has found the other one gone.
  Line last(listener->port());
  ASSERT_TRUE(last.say(Line::request("GET", "/last")).stop_sending().receive());
  ASSERT_TRUE(last.receive());
  may_answer = true;
  EXPECT_EQ(first->hear().body, "/first");
  EXPECT_EQ(last.hear().body, "/last");
  EXPECT_EQ(begun, 3);
}

}  // namespace
}  // namespace starlane::testing
