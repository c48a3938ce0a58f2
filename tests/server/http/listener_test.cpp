#include "server/http/listener.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <list>
#include <string>
#include <vector>

#include "base/joining_thread.hpp"
#include "server/http/line.hpp"
#include "server/served.hpp"
#include "server/settings.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class Listening : public ServedTest {
 protected:
  int listen(const Words& settings = {}) {
    serve_a_run(settings);
    listener = std::make_unique<server::Listener>(
        server::read_options(campaign_with(settings + Words{"serve.port=0"}).settings));
    listener->start(*service);
    return listener->port();
  }

  std::unique_ptr<server::Listener> listener;
};

TEST_F(Listening, AnswersInOrderOnOneConnection) {
  Line line(listen());
  line.say(Line::request("GET", "/api/v1/runs") + Line::request("HEAD", "/") +
           Line::request("GET", "/nothing") + Line::request("POST", "/api/v1/uploads"));
  EXPECT_EQ(line.hear().body, get("/api/v1/runs").body);
  EXPECT_EQ(line.hear(false).status, 200);
  EXPECT_EQ(line.hear().status, 404);
  const std::string upload = "/api/v1/uploads/" + line.hear().value()["id"].get<std::string>();
  line.say("PUT " + upload + "/files/a HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n" +
           "Transfer-Encoding: chunked\r\n\r\n");
  EXPECT_EQ(line.hear().status, 100);
  EXPECT_EQ(line.say("3\r\nabc\r\n2\r\nde\r\n0\r\n\r\n").hear().value()["files"][0]["bytes"], 5);
  EXPECT_EQ(line.ask("PUT", upload + "/files/a", std::string(3'000'000, 'a'))
                .value()["files"][0]["bytes"],
            3'000'000);
  EXPECT_EQ(line.ask("DELETE", upload).status, 204);
  EXPECT_EQ(line.say("GET / HTTP/1.0\r\nHost: localhost\r\n\r\n").hear().body, get("/").body);
  EXPECT_TRUE(line.was_hung_up_on());
}

TEST_F(Listening, RefusesWhatIsTooLargeWithoutWaitingForIt) {
  const int port = listen({"serve.body_kilobytes=1"});
  const std::string post = "POST /api/v1/trials HTTP/1.1\r\nHost: localhost\r\n";
  EXPECT_TRUE(is_refusal(Line(port).say(post + "Content-Length: 9999999999\r\n\r\n").hear(), 413,
                         "serve.body_kilobytes"));
  EXPECT_EQ(Line(port)
                .say(post + "Transfer-Encoding: chunked\r\n\r\nffff\r\n" + std::string(2000, ' '))
                .hear()
                .status,
            413);
  EXPECT_EQ(Line(port).ask("GET", "/", "body").status, 413);
  EXPECT_EQ(Line(port).say("GET /" + std::string(40'000, 'a')).hear().status, 414);
  std::string many_fields = post;
  for (int field = 0; field < 5000; ++field) many_fields += "A: b\r\n";
  EXPECT_EQ(Line(port).say(many_fields).hear().status, 431);
  EXPECT_EQ(Line(port).say("\x16\x03\x01 hello\r\n\r\n").hear().status, 400);
  EXPECT_EQ(Line(port)
                .say("PUT /api/v1/uploads/u/files/a HTTP/1.1\r\nHost: evil.example\r\n"
                     "Content-Length: 5\r\n\r\n")
                .hear()
                .status,
            403);
}

TEST_F(Listening, DatesEveryReply) {
  const int port = listen();
  for (const Heard& heard : {Line(port).ask("GET", "/"), Line(port).say("?\r\n\r\n").hear()}) {
    EXPECT_THAT(std::string(heard.headers.get("Date")),
                ::testing::MatchesRegex("[A-Z][a-z]{2}, [0-9]{2} [A-Z][a-z]{2} 2[0-9]{3} "
                                        "[0-9]{2}:[0-9]{2}:[0-9]{2} GMT"));
  }
}

TEST_F(Listening, JudgesAHeadAsTheStandardSays) {
  const int port = listen();
  const std::string host = "\r\nHost: localhost";
  const std::string post = "POST /api/v1/uploads HTTP/1.1" + host;
  const std::vector<std::pair<std::string, int>> heads{
      {"GET / HTTP/1.1", 400},
      {"GET / HTTP/1.0", 200},
      {"GET / HTTP/1.1" + host + host, 400},
      {"GET / HTTP/1.0" + host + host, 400},
      {"GET / HTTP/1.1\r\nHost:", 400},
      {"GET / HTTP/1.1\r\nHost: localhost, localhost", 400},
      {"GET / HTTP/1.1\r\nHost: localhost:x", 400},
      {"GET / HTTP/1.1\r\nHost: [::1", 400},
      {"GET / HTTP/1.1\r\nHost: [::1]:1", 200},
      {"GET / HTTP/1.1\r\nHost : localhost", 400},
      {"GET / HTTP/1.1\r\nHost: other.example", 403},
      {"GET http://localhost:1/api/search?q=a HTTP/1.1\r\nHost: other.example", 200},
      {"GET HTTP://LOCALHOST HTTP/1.1" + host, 200},
      {"GET http://localhost?a=/b HTTP/1.1" + host, 200},
      {"GET http://localhost/ HTTP/1.1", 400},
      {"GET http://other.example/ HTTP/1.1" + host, 403},
      {"GET http://localhost@other.example/ HTTP/1.1" + host, 400},
      {"GET ftp://localhost/ HTTP/1.1" + host, 400},
      {"GET * HTTP/1.1" + host, 400},
      {"OPTIONS * HTTP/1.1" + host, 204},
      {"\r\nGET / HTTP/1.1" + host, 200},
      {"BREW / HTTP/1.1" + host, 501},
      {"TRACE / HTTP/1.1" + host, 405},
      {"GET / HTTP/2.0" + host, 505},
      {post + "\r\nTransfer-Encoding: gzip", 400},
      {post + "\r\nTransfer-Encoding: gzip, chunked", 501},
      {post + "\r\nTransfer-Encoding: chunked\r\nContent-Length: 0", 400},
      {post + "\r\nContent-Length: 0\r\nContent-Length: 2", 400},
      {"POST /api/v1/uploads HTTP/1.0\r\nTransfer-Encoding: chunked", 400},
      {post + "\r\nExpect: wonders", 417},
      {post + "\r\nContent-Encoding: gzip", 415},
      {post + "\r\nContent-Range: bytes 0-1/9", 400},
      {post, 201}};
  for (const auto& [head, status] : heads) {
    EXPECT_EQ(Line(port).say(head + "\r\n\r\n").hear().status, status) << head;
  }
}

TEST_F(Listening, SlowAndVanishedClientsHoldUpNoOne) {
  const int port = listen({"serve.connections=40", "serve.patience_seconds=3600"});
  std::string unread_replies;
  for (int count = 0; count < 100; ++count)
    unread_replies += Line::request("GET", "/leaflet.min.js");
  const Words stalls{"", "GET / HT", Line::request("POST", "/api/v1/trials", "{}").substr(0, 69),
                     unread_replies};
  std::list<Line> stalled;
  for (std::size_t count = 0; count < 100; ++count) {
    stalled.emplace_back(port).say(stalls[count % stalls.size()]);
    Line(port).say(Line::request("GET", "/api/v1/runs/1/atlas"));
    if (count % 10 == 0) {
      ASSERT_EQ(Line(port).ask("GET", "/api/v1/runs/1/atlas").status, 200);
    }
  }
  EXPECT_EQ(Line(port).ask("GET", "/api/v1/session").status, 200);
  EXPECT_TRUE(stalled.front().was_hung_up_on());
}

TEST_F(Listening, LosesPatienceWithAnUnfinishedRequest) {
  EXPECT_TRUE(Line(listen({"serve.patience_seconds=1"})).say("GET / HT").was_hung_up_on());
}

TEST_F(Listening, ALongPollEndsWithTheTrial) {
  Line line(listen());
  const std::string id = begin_trial(closing(0));
  EXPECT_EQ(line.ask("GET", "/api/v1/trials/" + id + "?wait=10000").value()["state"], "finished");
}

TEST_F(Listening, ManyClientsGetRightAnswersWhileTrialsRun) {
  const int taken = listen({"serve.cache_megabytes=1", "serve.trials=1", "serve.open_runs=1"});
  trade({"--close", ports[0]});
  const std::string ends = "from=" + port(1) + "&to=" + port(2);
  Words targets{"/api/v1/runs/2/changes?since=1&limit=3",
                "/api/v1/runs/1/changes/links?since=2&limit=3",
                "/api/v1/runs/2/atlas/changes?since=1",
                "/api/search?q=a",
                "/api/v1/runs/9",
                "/api/route?aok=1&start=" + port(1) + "&end=" + port(2)};
  for (const std::string run : {"/api/v1/runs/1", "/api/v1/runs/2"}) {
    for (const std::string& query :
         {"/journey?jump=3&" + ends, "/journey?jump=4&tank=4&" + ends, "/journey?by=trade&" + ends,
          "/reach?from=" + port(1), "/world?limit=3&name=" + port(1), "/routes?" + ends,
          std::string("/journey?from=Nowhere&to=Neverland")})
      targets.push_back(run + query);
  }
  // A journey ends with the counters of its search, which earlier searches can lessen.
  const auto answer_in = [](const Heard& heard) {
    return heard.body.substr(0, heard.body.find("\"search\": {"));
  };
  Words expected;
  for (const std::string& target : targets) expected.push_back(answer_in(get(target)));

  constexpr std::size_t count = 8;
  std::vector<JoiningThread> clients;
  clients.reserve(count);
  for (std::size_t client = 0; client < count; ++client) {
    clients.emplace_back([&, client] {
      Line line(taken);
      for (std::size_t turn = 0; turn < targets.size(); ++turn) {
        const std::size_t which = ((client * 3) + turn) % targets.size();
        EXPECT_EQ(answer_in(line.ask("GET", targets[which])), expected[which]) << targets[which];
      }
    });
  }
  for (std::size_t rank = 0; rank < ports.size(); ++rank) {
    const std::string id = finished_trial(closing(rank));
    EXPECT_EQ(value_of("/api/v1/runs/" + id + "/world?limit=0&name=" + port(rank))["closed"], true);
  }
}

/// The real program.
class Serve : public StoredRunTest {
 protected:
  /// Returns the first line of its output.
  std::string start(const Words& more = {}) {
    const std::string file = output / "out";
    output.write("out", "");
    process = std::make_unique<Process>(folder.path(), Words{"serve", "--port", "0"} + more, [&] {
      if (std::freopen(file.c_str(), "w", stdout) == nullptr) _exit(126);
    });
    for (int wait = 0; wait < 6000 && !read_file(file).ends_with('\n'); ++wait) {
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return read_file(file);
  }

  static int port_in(const std::string& url) { return std::stoi(url.substr(url.rfind(':') + 1)); }

  TempDir output;
  std::unique_ptr<Process> process;
};

TEST_F(Serve, GivesTheSameRunAgainToWhoeverDownloadsItsSectors) {
  trade();
  json served = json_of({"trade", "--run", "1", "--edit", busiest_port(), "allegiance=Xy"});
  const std::string address = "http://127.0.0.1:" + std::to_string(port_in(start()));
  Words download{
      "download",           "--out", "again", "--set", "download.base_url=" + address, "--set",
      "download.pause_ms=0"};
  for (const Sector& sector : galaxy.sectors()) download.push_back(sector.name);
  output_of(download);
  json again = json_of({"trade", "again"});
  for (json* totals : {&served, &again}) {
    for (const char* key : {"run", "search", "seconds"}) totals->erase(key);
  }
  EXPECT_EQ(again, served);
  EXPECT_EQ(json_of({"report", "worlds", "--run", "3"}),
            json_of({"report", "worlds", "--run", "2"}));
}

TEST_F(Serve, PrintsItsAddressAndEndsOnCtrlC) {
  trade();
  const std::string url = start();
  ASSERT_THAT(url, ::testing::MatchesRegex("http://127\\.0\\.0\\.1:[0-9]+/\n"));
  Line idle(port_in(url));
  EXPECT_EQ(idle.ask("GET", "/api/v1/session").value()["role"], "referee");
  EXPECT_TRUE(refused(run({"serve", "--port", std::to_string(port_in(url))}), "cannot listen"));
  process->signal(SIGINT);
  EXPECT_EQ(process->wait().status, 0);

  const std::string shared = start({"--share", "--set", "serve.address=127.0.0.1"});
  EXPECT_THAT(shared, HasSubstr("/?secret="));
  EXPECT_EQ(Line(port_in(shared)).ask("POST", "/api/v1/uploads").status, 403);
  EXPECT_TRUE(refused(run({"serve", "--port", "0", "--run", "5"}), "no run 5"));
  folder.write("other.db", "This is no database at all.");
  EXPECT_TRUE(
      refused(run({"serve", "--port", "0", "--db", "other.db"}), "not a Starlane database"));
}

TEST_F(Serve, LosesNothingStoredIfItEndsInMidJob) {
  trade();
  const std::string before = output_of({"history", "--run", "1", "--stops", "--format", "csv"});
  for (const int signal : {SIGINT, SIGKILL}) {
    for (const bool keeping : {false, true}) {
      Line line(port_in(start({"--set", "store.checkpoint_routes=50"})));
      const std::string trial =
          "/api/v1/trials/" + line.ask("POST", "/api/v1/trials", R"({"run": 1, "min_btn": 11})")
                                  .value()["id"]
                                  .get<std::string>();
      const auto await = [&](const auto& is_there) {
        for (json now; now.is_null() || !(now["state"] == "finished" || is_there(now));) {
          now = line.ask("GET", trial).value();
        }
      };
      if (keeping) {
        await([](const json&) { return false; });
        line.ask("POST", trial + "/keep");
      }
      await([](const json& now) { return now["progress"]["done"] > 0; });
      process->signal(signal);
      EXPECT_EQ(process->wait().status, signal == SIGINT ? 0 : 128 + SIGKILL);
      EXPECT_EQ(run({"runs", "check"}).status, 0);
    }
  }
  EXPECT_EQ(output_of({"history", "--run", "1", "--stops", "--format", "csv"}), before);
}

}  // namespace
}  // namespace starlane::testing
