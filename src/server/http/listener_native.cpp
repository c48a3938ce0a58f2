#include "server/http/listener.hpp"

#include <fmt/chrono.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/string_body.hpp>
#include <cassert>
#include <chrono>
#include <ctime>
#include <iterator>
#include <limits>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "base/joining_thread.hpp"
#include "server/http/address.hpp"
#include "server/http/refusal.hpp"
#include "server/http/request_head.hpp"
#include "server/settings.hpp"
#include "text/scan.hpp"

namespace starlane::server {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using asio::ip::tcp;
using Clock = std::chrono::steady_clock;
using Parser = http::request_parser<http::string_body>;
using Failure = boost::system::error_code;
using namespace std::chrono_literals;

constexpr std::uint32_t most_head_bytes = 16 << 10;
constexpr std::size_t bytes_a_read = 16 << 10;
/// Of all bodies together that are on their way in or out.
constexpr std::size_t most_bytes_in_transit = std::size_t{64} << 20;
constexpr std::array threads_by_pool{4, 6, 2};
constexpr auto long_poll_step = 10ms;
constexpr auto lingering = 2s;
/// How often a client that waits for its reply is checked for having left.
constexpr auto watch_step = 100ms;
constexpr auto probe_step = 500ms;
/// Every reply starts so, whatever its status.
constexpr std::string_view reply_start = "HTTP/1.1 ";

class Client;

/// What the connections share. Only the thread that reads and writes touches `clients`.
struct Switchboard {
  api::Quotas limits;
  Responder* responder = nullptr;
  std::list<Client*> clients;  ///< The one that has been silent longest comes first.
  std::shared_ptr<std::atomic<bool>> stopping = std::make_shared<std::atomic<bool>>(false);
  asio::io_context io{1};
  std::array<asio::io_context, threads_by_pool.size()> pools;

  void shed_load(const Client* spared);
};

std::string head_of(const Reply& reply, bool keep_alive) {
  const auto code = static_cast<unsigned>(reply.status);
  const auto reason = http::obsolete_reason(http::int_to_status(code));
  std::string head = fmt::format("{}{} {}\r\nDate: {:%a, %d %b %Y %H:%M:%S} GMT\r\n", reply_start,
                                 code, std::string(reason), fmt::gmtime(std::time(nullptr)));
  for (const auto& [name, value] : reply.headers) {
    assert(value.find_first_of("\r\n") == std::string::npos);
    head.append(name).append(": ").append(value).append("\r\n");
  }
  if (reply.status != HttpStatus::no_content && reply.status != HttpStatus::not_modified) {
    head += fmt::format("Content-Length: {}\r\n", reply.body ? reply.body->size() : 0);
  }
  return head + (keep_alive ? "Connection: keep-alive\r\n\r\n" : "Connection: close\r\n\r\n");
}

/// Whether the request line in `input` ends in a version, such as HTTP/2.0.
bool names_a_version(std::string_view input) {
  const std::string_view line = input.substr(0, input.find("\r\n"));
  const std::string_view word = line.substr(line.rfind(' ') + 1);
  return word.size() == 8 && word.starts_with("HTTP/") && text::is_digit(word[5]) &&
         word[6] == '.' && text::is_digit(word[7]);
}

/// One connection, with one request at a time. Its pending operations own it.
class Client : public std::enable_shared_from_this<Client> {
 public:
  Client(Switchboard& board, tcp::socket socket)
      : board_(board),
        socket_(std::move(socket)),
        timer_(board.io),
        watch_timer_(board.io),
        place_(board.clients.insert(board.clients.end(), this)) {}
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;
  ~Client() { close(); }

  /// Such a client stays whatever the load, or closing and connecting could queue endless work.
  bool is_with_a_worker() const { return stage_ != Stage::with_the_listener; }
  std::size_t bytes_in_transit() const {
    return (parser_ ? parser_->get().body().size() : 0) + (reply_.body ? reply_.body->size() : 0);
  }

  void await_request() {
    parser_ = std::make_unique<Parser>();
    parser_->header_limit(most_head_bytes);
    parser_->body_limit(std::numeric_limits<std::uint64_t>::max());
    reply_ = {};
    request_ = {};
    admission_.reset();
    held_until_.reset();
    head_bytes_ = 0;
    probes_sent_ = 0;
    head_only_ = false;
    close_after(std::chrono::seconds(board_.limits.patience_seconds));
    parse();
  }

  void close() {
    if (!socket_.is_open()) return;
    Failure ignored;
    std::ignore = socket_.close(ignored);
    board_.clients.erase(place_);
  }

 private:
  /// Whose `request_` is. A worker and the listener race to take it out of `queued`.
  enum class Stage { with_the_listener, queued, with_a_worker };

  std::string_view unread() const {
    return {static_cast<const char*>(buffer_.data().data()), buffer_.size()};
  }

  void close_after(Clock::duration patience) {
    timer_.expires_after(patience);
    timer_.async_wait([client = weak_from_this()](Failure failure) {
      // The timer may have been set again after it ran out, and before this was called.
      const auto self = client.lock();
      if (self && !failure && self->timer_.expiry() <= Clock::now()) self->close();
    });
  }

  void note_life() {
    if (socket_.is_open()) board_.clients.splice(board_.clients.end(), board_.clients, place_);
  }

  void read_then(void (Client::*next)()) {
    socket_.async_read_some(buffer_.prepare(bytes_a_read),
                            [self = shared_from_this(), next](Failure failure, std::size_t bytes) {
                              if (failure) return self->close();
                              self->buffer_.commit(bytes);
                              self->note_life();
                              (*self.*next)();
                            });
  }

  void parse() {
    // Some clients send a line break after a body.
    while (head_bytes_ == 0 && !admission_ && unread().starts_with("\r\n")) buffer_.consume(2);
    while (!parser_->is_done()) {
      Failure failure = http::error::need_more;
      const std::size_t taken = buffer_.size() > 0 ? parser_->put(buffer_.data(), failure) : 0;
      buffer_.consume(taken);
      // Beast's own limit holds only for the part of a head that it is shown at once.
      head_bytes_ = admission_ ? 0 : head_bytes_ + taken;
      if (failure == http::error::need_more && head_bytes_ + buffer_.size() <= most_head_bytes) {
        if (admission_) board_.shed_load(this);
        return read_then(&Client::parse);
      }
      if (failure) return refuse_unparsed(failure);
      if (!admission_ && parser_->is_header_done() && !take_head()) return;
      if (admission_ && is_too_large(parser_->get().body().size())) return;
    }
    request_.body = std::move(parser_->get().body());
    parser_.reset();
    request_.is_abandoned = [left = has_left_, stopping = board_.stopping] {
      return *left || *stopping;
    };
    watch();
    hand_to_a_worker();
  }

  void refuse_unparsed(Failure failure) {
    if (failure == http::error::need_more || failure == http::error::header_limit) {
      const bool in_first_line =
          !admission_ && head_bytes_ == 0 && unread().find('\n') >= most_head_bytes;
      refuse(in_first_line ? HttpStatus::address_too_long : HttpStatus::headers_too_large,
             fmt::format("the address and headers exceed {} bytes", most_head_bytes));
    } else if (failure == http::error::bad_version && names_a_version(unread())) {
      refuse(HttpStatus::unsupported_version, "this server speaks HTTP/1.1 and HTTP/1.0");
    } else {
      refuse(HttpStatus::bad_request, "this is not HTTP: " + failure.message());
    }
  }

  /// False if the request ends here.
  bool take_head() {
    const auto& message = parser_->get();
    head_only_ = message.method() == http::verb::head;
    keep_alive_ = parser_->keep_alive();
    request_.method = head_only_ ? "GET" : std::string(message.method_string());
    request_.target = std::string(message.target());
    for (const auto& field : message) {
      request_.headers.emplace_back(lower_case(std::string(field.name_string())),
                                    std::string(field.value()));
    }
    const HttpVersion version = message.version() < 11 ? HttpVersion::v1_0 : HttpVersion::v1_1;
    try {
      normalise_head(request_, version);
    } catch (const Refusal& refusal) {
      refuse(refusal.status(), refusal.what());
      return false;
    }
    admission_ = board_.responder->admit(request_);
    if (admission_->refusal) {
      keep_alive_ = keep_alive_ && parser_->is_done();
      send(*admission_->refusal);
      return false;
    }
    if (is_too_large(parser_->content_length().value_or(0))) return false;
    if (!parser_->is_done() && expects_continue(request_, version)) {
      // The socket does not block. A client that misses this sends its body after a while.
      constexpr std::string_view go_on = "HTTP/1.1 100 Continue\r\n\r\n";
      Failure ignored;
      socket_.write_some(asio::buffer(go_on.data(), go_on.size()), ignored);
    }
    return true;
  }

  /// If so, the request is refused.
  bool is_too_large(std::uint64_t body_bytes) {
    const Admission admission = admission_.value_or(Admission());
    if (body_bytes <= admission.most_body_bytes) return false;
    refuse(HttpStatus::body_too_large, admission.why_too_large());
    return true;
  }

  void refuse(HttpStatus status, const std::string& why) {
    keep_alive_ = false;
    send(board_.responder->refuse(status, why));
  }

  /// Until the reply is sent. A quick reply comes before the first check, and so costs none.
  void watch() {
    watch_timer_.expires_after(watch_step);
    watch_timer_.async_wait([client = weak_from_this()](Failure failure) {
      const auto self = client.lock();
      if (!self || failure || self->watch_timer_.expiry() > Clock::now()) return;
      if (self->socket_.is_open()) self->has_left() ? self->abandon() : self->watch();
    });
  }

  /// The end of input may mean that the client has gone, or only that it has no more to say (a
  /// half-close). To tell which, the start of the reply is sent early, a byte at a time: a client
  /// that has gone resets the connection, and one that waits sees an ordinary reply.
  bool has_left() {
    Failure failure;
    std::ignore = socket_.remote_endpoint(failure);  // It fails once the connection is reset.
    if (failure) return true;
    // The end of input may lie behind pipelined requests, which are kept.
    while (!failure && buffer_.size() < most_head_bytes) {
      buffer_.commit(socket_.read_some(buffer_.prepare(bytes_a_read), failure));
    }
    if (failure == asio::error::would_block) return false;
    if (failure && failure != asio::error::eof) return true;
    if (probes_sent_ < reply_start.size() && Clock::now() >= next_probe_) {
      probes_sent_ += socket_.write_some(asio::buffer(&reply_start[probes_sent_], 1), failure);
      next_probe_ = Clock::now() + probe_step;
    }
    return false;
  }

  void abandon() {
    *has_left_ = true;
    Stage stage = Stage::queued;
    stage_.compare_exchange_strong(stage, Stage::with_the_listener);
    if (stage == Stage::with_a_worker) return;  // `take_answer` closes it.
    request_ = {};
    close();
  }

  void hand_to_a_worker() {
    if (!socket_.is_open()) return;
    stage_ = Stage::queued;
    timer_.expires_at(Clock::time_point::max());
    const api::Effort pool = admission_ ? admission_->effort : api::Effort::quick;
    asio::post(
        board_.pools.at(static_cast<std::size_t>(pool)), [self = shared_from_this()]() mutable {
          Switchboard& board = self->board_;
          Stage stage = Stage::queued;
          Reply reply = self->stage_.compare_exchange_strong(stage, Stage::with_a_worker)
                            ? board.responder->respond(self->request_)
                            : Reply();
          // The worker gives up its share, so that a client always ends on its own thread.
          asio::post(board.io, [client = std::move(self), answer = std::move(reply)]() mutable {
            client->take_answer(std::move(answer));
          });
        });
  }

  void take_answer(Reply reply) {
    stage_ = Stage::with_the_listener;
    if (*has_left_ || *board_.stopping) return close();
    if (!held_until_) held_until_ = Clock::now() + reply.hold;
    if (reply.hold == 0ms || Clock::now() >= *held_until_) return send(std::move(reply));
    timer_.expires_after(long_poll_step);
    timer_.async_wait([self = shared_from_this()](Failure) { self->hand_to_a_worker(); });
  }

  void send(Reply reply) {
    watch_timer_.expires_at(Clock::time_point::max());
    parser_.reset();
    request_ = {};
    reply_ = std::move(reply);
    head_ = head_of(reply_, keep_alive_).substr(probes_sent_);
    note_life();
    close_after(std::chrono::seconds(board_.limits.patience_seconds));
    const std::array<asio::const_buffer, 2> parts{
        asio::buffer(head_),
        reply_.body && !head_only_ ? asio::buffer(*reply_.body) : asio::const_buffer()};
    asio::async_write(socket_, parts, [self = shared_from_this()](Failure failure, std::size_t) {
      if (failure) return self->close();
      self->keep_alive_ ? self->await_request() : self->take_leave();
    });
    board_.shed_load(this);
  }

  /// Closing with input unread would reset the connection, and the client might lose the reply.
  void take_leave() {
    reply_ = {};
    Failure ignored;
    std::ignore = socket_.shutdown(tcp::socket::shutdown_send, ignored);
    close_after(lingering);
    discard_input();
  }

  void discard_input() {
    buffer_.clear();
    read_then(&Client::discard_input);
  }

  Switchboard& board_;
  tcp::socket socket_;
  asio::steady_timer timer_;
  asio::steady_timer watch_timer_;
  std::list<Client*>::iterator place_;  ///< Valid while the socket is open.
  boost::beast::flat_buffer buffer_;
  std::unique_ptr<Parser> parser_;  ///< Null once a request is read.

  Request request_;
  std::optional<Admission> admission_;  ///< None until the head is read.
  std::size_t head_bytes_ = 0;
  bool head_only_ = false;
  bool keep_alive_ = false;
  std::atomic<Stage> stage_ = Stage::with_the_listener;
  std::shared_ptr<std::atomic<bool>> has_left_ = std::make_shared<std::atomic<bool>>(false);
  std::size_t probes_sent_ = 0;  ///< Bytes of `reply_start`.
  Clock::time_point next_probe_;
  std::optional<Clock::time_point> held_until_;
  Reply reply_;
  std::string head_;
};

/// Closes the clients that have been silent longest, until the rest are within the limits.
void Switchboard::shed_load(const Client* spared) {
  std::size_t bytes = 0;
  for (const Client* client : clients) bytes += client->bytes_in_transit();
  for (auto next = clients.begin(); next != clients.end();) {
    const bool too_many = std::ssize(clients) > limits.connections;
    if (!too_many && bytes <= most_bytes_in_transit) return;
    Client* const client = *next++;
    if (client == spared || client->is_with_a_worker()) continue;
    if (!too_many && client->bytes_in_transit() == 0) continue;
    bytes -= client->bytes_in_transit();
    client->close();
  }
}

}  // namespace

class Listener::State {
 public:
  explicit State(const Options& options) : board_{.limits = options.quotas} {
    const tcp::endpoint place(asio::ip::make_address(options.address), options.port);
    acceptor_.open(place.protocol());
    acceptor_.set_option(tcp::acceptor::reuse_address(true));
    acceptor_.bind(place);
    acceptor_.listen();
    port_ = acceptor_.local_endpoint().port();
  }
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() {
    *board_.stopping = true;
    board_.io.stop();
    for (asio::io_context& pool : board_.pools) pool.stop();
  }

  std::uint16_t port() const { return port_; }

  void start(Responder& responder) {
    board_.responder = &responder;
    accept();
    run_on_a_thread(board_.io);
    for (std::size_t pool = 0; pool < threads_by_pool.size(); ++pool) {
      for (int i = 0; i < threads_by_pool.at(pool); ++i) run_on_a_thread(board_.pools.at(pool));
    }
  }

 private:
  void run_on_a_thread(asio::io_context& context) {
    threads_.emplace_back([&context] {
      const auto until_stopped = asio::make_work_guard(context);
      context.run();
    });
  }

  void accept() {
    acceptor_.async_accept([this](Failure failure, tcp::socket socket) {
      if (failure) {  // Such as too many open files, which only time mends.
        pause_.expires_after(100ms);
        pause_.async_wait([this](Failure) { accept(); });
        return;
      }
      std::ignore = socket.set_option(tcp::no_delay(true), failure);
      std::ignore = socket.non_blocking(true, failure);
      std::make_shared<Client>(board_, std::move(socket))->await_request();
      board_.shed_load(nullptr);
      accept();
    });
  }

  Switchboard board_;
  tcp::acceptor acceptor_{board_.io};
  asio::steady_timer pause_{board_.io};
  std::uint16_t port_ = 0;
  std::vector<JoiningThread> threads_;  ///< Last, so that they end before what they use goes away.
};

Listener::Listener(const Options& options) {
  try {
    state_ = std::make_unique<State>(options);
  } catch (const boost::system::system_error& failure) {
    throw_cannot_listen(options, failure.code().message());
  }
}

Listener::~Listener() = default;
std::uint16_t Listener::port() const { return state_->port(); }
void Listener::start(Responder& responder) { state_->start(responder); }

}  // namespace starlane::server
