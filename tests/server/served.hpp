#pragma once

#include <gmock/gmock.h>

#include <chrono>
#include <memory>
#include <nlohmann/json.hpp>
#include <string>
#include <thread>
#include <vector>

#include "cli/stored_runs.hpp"
#include "server/http/address.hpp"
#include "server/service.hpp"

namespace starlane::testing {

using nlohmann::json;
using server::percent_encoded;

/// Enough of starlane.html to make a handout from.
inline constexpr std::string_view page_without_engine =
    R"(<html><script id="handout" type="application/json" data-schema="99"></script></html>)";

/// A reply, as a test reads it.
struct Heard {
  int status = 0;
  server::Headers headers;
  std::string body;

  json value() const { return json::parse(body); }
};

/// Whether it has that status, and `cause` in its body.
inline ::testing::AssertionResult is_refusal(const Heard& heard, int status,
                                             std::string_view cause) {
  if (heard.status == status && heard.body.find(cause) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "status " << heard.status << ", and: " << heard.body;
}

/// A service on the database that the program makes in the test's folder. No socket is involved.
class ServedTest : public StoredRunTest {
 protected:
  campaign::Campaign campaign_with(const Words& settings) const {
    campaign::Campaign campaign{.database = folder / "starlane.db"};
    for (const std::string& assignment : settings) campaign.settings.assign(assignment);
    return campaign;
  }

  void serve(const Words& settings = {}) {
    service = std::make_unique<server::Service>(campaign_with(settings), std::nullopt, 8642,
                                                [](std::string_view) {});
  }

  /// Stores run 1, serves it, and names its three busiest ports.
  void serve_a_run(const Words& settings = {}) {
    trade();
    for (const json& port : json_of({"report", "ports", "--limit", "3"})) {
      ports.push_back(port["sector"].get<std::string>() + ' ' + port["hex"].get<std::string>());
    }
    serve(settings);
  }

  /// The name of a port as a parameter's value.
  std::string port(std::size_t rank) const { return percent_encoded(ports.at(rank)); }

  Heard ask(const std::string& method, const std::string& target, const std::string& body = "",
            server::Headers headers = {}) const {
    if (headers.get("host").empty()) headers.emplace_back("host", "localhost:8642");
    const server::Reply reply = service->respond({method, target, headers, body});
    return {static_cast<int>(reply.status), reply.headers, reply.body ? *reply.body : ""};
  }
  Heard get(const std::string& target) const { return ask("GET", target); }

  /// Of a request that must succeed.
  json value_of(const std::string& target) const {
    const Heard heard = get(target);
    EXPECT_EQ(heard.status, 200) << target << ": " << heard.body;
    return heard.value();
  }

  /// The trial, once it is no job any more.
  json settled(const std::string& id) const {
    for (;;) {
      json trial = value_of("/api/v1/trials/" + id);
      if (trial.at("state") == "finished" || trial.at("state") == "failed") return trial;
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
  }

  std::string begin_trial(const json& order) const {
    const Heard heard = ask("POST", "/api/v1/trials", order.dump());
    EXPECT_EQ(heard.status, 202) << heard.body;
    return heard.value().at("id");
  }

  std::string finished_trial(const json& order) const {
    std::string id = begin_trial(order);
    const json trial = settled(id);
    EXPECT_EQ(trial["state"], "finished") << trial;
    return id;
  }

  json closing(std::size_t rank) const {
    return {{"run", "1"}, {"scenario", {{"close", {ports.at(rank)}}}}};
  }

  Words ports;
  std::unique_ptr<server::Service> service;
};

}  // namespace starlane::testing
