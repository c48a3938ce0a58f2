#include "download/http_client.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>
#include <utility>

#include "formats/scan.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"
#include "text/tidy.hpp"

namespace starlane::download {
namespace {

using Clock = std::chrono::steady_clock;

/// Beyond this, the user would rather be told to come back later.
constexpr std::chrono::milliseconds longest_wait = std::chrono::minutes(5);

/// Traveller Map gives its reason for a refusal as a sentence of plain text.
std::string reason_in(std::string_view body) {
  constexpr std::size_t longest = 200;
  std::string start(body.substr(0, 20 * longest));
  std::ranges::replace_if(start, [](char c) { return c == '\r' || c == '\n'; }, ' ');
  const std::string words = text::tidy_words(start);
  return words.empty() ? "" : ": " + formats::excerpt(words, longest);
}

using Mishap = Transfer::Mishap;

bool may_pass(const Transfer& reply) {
  if (reply.mishap == Mishap::none) return reply.status == 429 || reply.status >= 500;
  return reply.mishap == Mishap::timed_out || reply.mishap == Mishap::broken_off;
}

ErrorKind kind_of(const Transfer& reply) {
  if (reply.mishap == Mishap::too_large) return ErrorKind::limit;
  if (reply.mishap != Mishap::none || may_pass(reply)) return ErrorKind::system;
  return reply.status == 404 ? ErrorKind::not_found : ErrorKind::bad_input;
}

std::string trouble_with(const Transfer& reply) {
  if (reply.mishap == Mishap::none) {
    // The web page that comes with another status says no more than the status does.
    const bool has_reason =
        reply.status == 400 || (!may_pass(reply) && !formats::contains(reply.body, '<'));
    return fmt::format("the server answered with status {}{}", reply.status,
                       has_reason ? reason_in(reply.body) : "");
  }
  if (reply.mishap == Mishap::timed_out) return "the request timed out";
  if (reply.mishap != Mishap::too_large) return reply.why;
  return fmt::format("the answer is larger than the limit of {} MiB", text::max_file_bytes >> 20);
}

}  // namespace

const char* user_agent() { return "Starlane/" STARLANE_VERSION " (Traveller route planner)"; }

HttpClient::HttpClient(Options options, std::function<void(std::string_view)> on_retry,
                       const Cancellation& cancellation)
    : options_(std::move(options)),
      on_retry_(std::move(on_retry)),
      cancellation_(cancellation),
      fetcher_(make_fetcher(options_.timeout, cancellation)) {}

std::string HttpClient::get(std::string_view target, std::string_view accept) {
  std::string url = options_.base_url.substr(0, options_.base_url.find_last_not_of('/') + 1);
  url += target;
  std::chrono::milliseconds backoff = options_.backoff;
  for (int tries = 1;; ++tries, backoff = std::min(2 * backoff, longest_wait)) {
    Transfer reply = request(url, accept);
    if (reply.mishap == Mishap::none && reply.status == 200) return std::move(reply.body);
    const std::string failure = fmt::format("cannot fetch {}: {}", url, trouble_with(reply));
    if (!may_pass(reply)) throw Error(kind_of(reply), failure);
    if (reply.retry_after_seconds > longest_wait / std::chrono::seconds(1)) {
      throw Error(ErrorKind::busy, fmt::format("{} and asks for a wait of {} s; try again then",
                                               failure, reply.retry_after_seconds));
    }
    const std::chrono::seconds asked_wait(std::max<std::int64_t>(0, reply.retry_after_seconds));
    if (tries > options_.retries) {
      // The server's wish to be left alone holds for the next request too.
      quiet_until_ = std::max(quiet_until_, Clock::now() + asked_wait);
      throw Error(kind_of(reply), fmt::format("{}, at try {} of {}", failure, tries, tries));
    }
    const auto wait = std::max<std::chrono::milliseconds>({backoff, options_.pause, asked_wait});
    on_retry_(fmt::format("{}; trying again in {} ms", failure, wait.count()));
    quiet_until_ = Clock::now() + wait;
  }
}

Transfer HttpClient::request(const std::string& url, std::string_view accept) {
  while (Clock::now() < quiet_until_) {
    cancellation_.check();
    std::this_thread::sleep_until(
        std::min<Clock::time_point>(quiet_until_, Clock::now() + std::chrono::milliseconds(100)));
  }
  Transfer reply = fetcher_->get(url, accept);
  cancellation_.check();
  quiet_until_ = Clock::now() + options_.pause;
  return reply;
}

}  // namespace starlane::download
