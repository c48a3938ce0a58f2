#include "download/map_server.hpp"

#include <fmt/core.h>
#include <httplib.h>

#include <cstdlib>
#include <deque>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <stdexcept>
#include <thread>

#include "base/joining_thread.hpp"

namespace starlane::download {
namespace {

constexpr auto universe_json = R"({"Sectors": [
  {"X": 0, "Y": 1, "Abbreviation": null, "Names": [{"Text": "Unnamed"}]},
  {"X": -1, "Y": 0, "Abbreviation": "West", "Names": [{"Text": "West Reach"}, {"Text": "Dusk"}]},
  {"X": 0, "Y": 0, "Names": []},
  {"X": 5, "Y": 5, "Names": [{"Text": "../Up:Down"}]}]})";

void answer_rightly(const httplib::Request& request, httplib::Response& response) {
  if (request.path == "/api/universe") {
    const std::set<std::string> milieux{"M1105", "M1248", "IW", "Homebrew"};
    const bool known = milieux.contains(request.get_param_value("milieu"));
    response.body = known ? universe_json : R"({"Sectors": []})";
  } else if (request.path == "/api/milieux") {
    response.body = R"([{"Code": "M1105", "IsDefault": true}, {"Code": "M1248"}, {"Code": "IW"},
                        {"Code": "Homebrew"}, {"Code": "../up"}])";
  } else if (request.path == "/api/metadata" && request.get_header_value("Accept") == "text/xml") {
    response.body = fmt::format("<Sector><X>{}</X><Y>{}</Y></Sector>",
                                request.get_param_value("sx"), request.get_param_value("sy"));
  } else if (request.path == "/api/sec" && request.get_param_value("type") == "SecondSurvey") {
    response.body = "Hex  UWP\r\n---- ---------\r\n0101 C758887-A\r\n";
  } else {
    response.status = 404;
  }
}

}  // namespace

struct MapServer::State {
  httplib::Server server;
  int port = 0;
  std::mutex mutex;
  std::vector<Request> requests;
  std::map<std::string, std::deque<Mishap>> mishaps;
  JoiningThread listener;

  std::optional<Mishap> record(const httplib::Request& request) {
    const std::scoped_lock lock(mutex);
    requests.push_back(
        {request.target, request.get_header_value("User-Agent"), std::chrono::steady_clock::now()});
    auto& waiting = mishaps[request.path];
    if (waiting.empty()) return std::nullopt;
    Mishap mishap = waiting.front();
    waiting.pop_front();
    return mishap;
  }

  void answer(const httplib::Request& request, httplib::Response& response) {
    const auto mishap = record(request);
    if (!mishap) {
      answer_rightly(request, response);
      return;
    }
    std::this_thread::sleep_for(mishap->delay);
    response.status = mishap->status;
    response.body = mishap->body;
    if (!mishap->retry_after.empty()) response.set_header("Retry-After", mishap->retry_after);
  }
};

MapServer::MapServer() : state_(std::make_unique<State>()) {
  setenv("no_proxy", "*", 1);  // Or libcurl would go through the machine's proxy.
  State& state = *state_;
  state.server.set_tcp_nodelay(true);
  state.server.Get(
      ".*", [&state](const auto& request, auto& response) { state.answer(request, response); });
  state.port = state.server.bind_to_any_port("127.0.0.1");
  if (state.port < 0) throw std::runtime_error("cannot listen on loopback");
  state.listener = JoiningThread([&state] { state.server.listen_after_bind(); });
  // To stop a server that has not yet started does nothing.
  while (!state.server.is_running()) std::this_thread::yield();
}

MapServer::~MapServer() { state_->server.stop(); }

std::string MapServer::url() const { return fmt::format("http://127.0.0.1:{}/", state_->port); }

std::vector<MapServer::Request> MapServer::requests() const {
  const std::scoped_lock lock(state_->mutex);
  return state_->requests;
}

void MapServer::fail(const std::string& path, const std::vector<Mishap>& mishaps) {
  const std::scoped_lock lock(state_->mutex);
  state_->mishaps[path].assign(mishaps.begin(), mishaps.end());
}

}  // namespace starlane::download
