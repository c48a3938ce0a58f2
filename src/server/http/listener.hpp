#pragma once

#include <cstdint>
#include <memory>

#include "server/http/responder.hpp"
#include "server/options.hpp"

namespace starlane::server {

/// Speaks HTTP/1.1. One thread does all reading and writing, and never waits for a client, so a
/// slow one costs a socket and no thread. Workers see only whole requests.
class Listener {
 public:
  /// Takes the port; clients wait until `start`. Throws `Error` if it cannot.
  explicit Listener(const Options& options);
  /// Closes every connection, and abandons every request. It waits for the handlers that are
  /// running, so a long one must poll `Request::is_abandoned`.
  ~Listener();

  std::uint16_t port() const;

  /// `responder` must outlive the listener.
  void start(Responder& responder);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace starlane::server
