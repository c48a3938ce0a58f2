#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <vector>

namespace starlane::download {

/// Stands in for Traveller Map on a free loopback port. It has "West Reach" (West) at -1,0,
/// "Unnamed" at 0,0 and at 0,1, and "../Up:Down" at 5,5, in M1105, M1248, IW and Homebrew.
class MapServer {
 public:
  struct Request {
    std::string target;
    std::string user_agent;
    std::chrono::steady_clock::time_point time;
  };

  /// An answer that replaces the right one.
  struct Mishap {
    int status = 200;
    std::string body;
    std::string retry_after;
    std::chrono::milliseconds delay{};
  };

  MapServer();
  MapServer(const MapServer&) = delete;
  MapServer& operator=(const MapServer&) = delete;
  ~MapServer();

  std::string url() const;
  std::vector<Request> requests() const;

  /// Makes the next requests for `path` go wrong, one for each mishap.
  void fail(const std::string& path, const std::vector<Mishap>& mishaps);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::download
