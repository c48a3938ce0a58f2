#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <string_view>
#include <thread>
#include <utility>

#include "server/service.hpp"

namespace starlane::fuzz {

/// A server with no database, whose limits keep each request short. UPLOAD stands for an upload of
/// one small sector, and TRIAL for a finished trial on it.
class FuzzedServer {
 public:
  FuzzedServer() : service_(small_campaign(), {}, 0, [](std::string_view) {}) {}

  server::Reply ask(std::string_view bytes) {
    keep_up_what_requests_name();
    std::string text(bytes);
    for (const auto& [word, id] : {std::pair("UPLOAD", upload_), std::pair("TRIAL", trial_)}) {
      if (const std::size_t at = text.find(word); at != std::string::npos)
        text.replace(at, std::string_view(word).size(), id);
    }
    const std::string line = text.substr(0, text.find('\n'));
    const std::size_t space = line.find(' ');
    server::Reply reply = send(line.substr(0, space), line.substr(space + 1),
                               text.substr(std::min(text.size(), line.size() + 1)));
    if (reply.status == server::HttpStatus::accepted) finished(reply);
    return reply;
  }

 private:
  static campaign::Campaign small_campaign() {
    // No file can lie below /dev/null, so to keep a trial fails.
    campaign::Campaign campaign{.database = "/dev/null/starlane.db", .threads = 1};
    for (const char* assignment :
         {"trade.min_btn=21", "serve.trial_pairs=2000", "serve.sheets=1",
          "serve.search_states=20000", "serve.circuit_steps=20000", "serve.page_rows=50",
          "serve.csv_rows=50", "map.dpi=36", "map.poster_dpi=36", "download.base_url='http://'"}) {
      campaign.settings.assign(assignment);
    }
    return campaign;
  }

  server::Reply send(const std::string& method, const std::string& target,
                     const std::string& body = "") {
    return service_.respond({method, target, {{"host", "localhost"}}, body});
  }

  static std::string member(const server::Reply& reply, const char* key) {
    return nlohmann::json::parse(*reply.body).value(key, "");
  }

  bool upload_the_sector() {
    return send(
               "PUT", "/api/v1/uploads/" + upload_ + "/files/Home.tab",
               "Hex\tName\tUWP\tAllegiance\n0101\tAlpha\tA788999-C\tIm\n0102\tBeta\tB564899-A\tZh\n"
               "0204\tGamma\tA867A99-D\tIm\n0909\tDelta\tE200200-5\tNa\n")
               .status == server::HttpStatus::ok;
  }

  /// A request may have deleted or displaced them.
  void keep_up_what_requests_name() {
    const bool has_trial = send("GET", "/api/v1/trials/" + trial_).status == server::HttpStatus::ok;
    if (has_trial && upload_the_sector()) return;
    upload_ = member(send("POST", "/api/v1/uploads"), "id");
    upload_the_sector();
    trial_ =
        finished(send("POST", "/api/v1/trials", R"({"min_btn": 8, "upload": ")" + upload_ + "\"}"));
  }

  /// Waits for the job that `begun` tells of, and returns its id.
  std::string finished(const server::Reply& begun) {
    std::string id = member(begun, "id");
    while (send("GET", "/api/v1/trials/" + id + "?wait=1").hold.count() > 0)
      std::this_thread::yield();
    return id;
  }

  server::Service service_;
  std::string upload_ = "none";
  std::string trial_ = "none";
};

/// Takes "METHOD TARGET", a line break and a body, and returns the reply's status. It throws only
/// if the server breaks a promise. libFuzzer drives it, and a seeded test from tests/server.
inline int request(std::string_view bytes) {
  static FuzzedServer fuzzed;
  const server::Reply reply = fuzzed.ask(bytes);
  if (reply.status == server::HttpStatus::failed) throw std::logic_error("the server failed");
  if (reply.headers.get("Content-Type") == server::json_type &&
      !nlohmann::json::accept(*reply.body)) {
    throw std::logic_error("the reply is not JSON");
  }
  for (const auto& [name, value] : reply.headers) {
    if (value.find_first_of("\r\n") != std::string::npos)
      throw std::logic_error("a header has two lines");
  }
  return static_cast<int>(reply.status);
}

}  // namespace starlane::fuzz
