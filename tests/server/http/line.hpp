#pragma once

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <string>

#include "server/served.hpp"

namespace starlane::testing {

/// A connection to this machine's loopback address, which sends whatever it is told to.
class Line {
 public:
  explicit Line(int port) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    const timeval patience{.tv_sec = 60};
    setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    const sockaddr_in place{.sin_family = AF_INET,
                            .sin_port = htons(static_cast<std::uint16_t>(port)),
                            .sin_addr = {htonl(INADDR_LOOPBACK)}};
    EXPECT_EQ(connect(socket_, reinterpret_cast<const sockaddr*>(&place), sizeof place), 0);
  }
  Line(const Line&) = delete;
  Line& operator=(const Line&) = delete;
  ~Line() { close(socket_); }

  static std::string request(const std::string& method, const std::string& target,
                             const std::string& body = "") {
    return method + ' ' + target +
           " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + std::to_string(body.size()) +
           "\r\n\r\n" + body;
  }

  Line& say(const std::string& bytes) {
    send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    return *this;
  }

  /// Its status is 0 if the server hangs up instead.
  Heard hear(bool with_body = true) {
    while (unread_.find("\r\n\r\n") == std::string::npos) {
      if (!receive()) return {};
    }
    const std::string head = take(unread_.find("\r\n\r\n") + 4);
    const std::size_t field = head.find("Content-Length: ");
    const std::size_t length =
        with_body && field != std::string::npos ? std::stoul(head.substr(field + 16)) : 0;
    while (unread_.size() < length) {
      if (!receive()) return {};
    }
    EXPECT_TRUE(head.starts_with("HTTP/1.1 ")) << head;
    return {.status = std::stoi(head.substr(9)), .headers = headers_in(head), .body = take(length)};
  }

  Heard ask(const std::string& method, const std::string& target, const std::string& body = "") {
    return say(request(method, target, body)).hear();
  }

  /// A half-close: it can still hear.
  Line& stop_sending() {
    shutdown(socket_, SHUT_WR);
    return *this;
  }

  /// Waits for some more of a reply. False if the server hangs up instead.
  bool receive() {
    std::array<char, 1 << 16> bytes{};
    const ssize_t count = recv(socket_, bytes.data(), bytes.size(), 0);
    if (count > 0) unread_.append(bytes.data(), count);
    return count > 0;
  }

  bool was_hung_up_on() const {
    char byte = 0;
    return recv(socket_, &byte, 1, 0) == 0 || errno == ECONNRESET;
  }

 private:
  static server::Headers headers_in(const std::string& head) {
    server::Headers headers;
    for (std::size_t at = head.find('\n') + 1; at + 2 < head.size(); at = head.find('\n', at) + 1) {
      const std::string field = head.substr(at, head.find('\r', at) - at);
      headers.emplace_back(field.substr(0, field.find(':')), field.substr(field.find(':') + 2));
    }
    return headers;
  }

  std::string take(std::size_t count) {
    std::string taken = unread_.substr(0, count);
    unread_.erase(0, count);
    return taken;
  }

  int socket_;
  std::string unread_;
};

}  // namespace starlane::testing
