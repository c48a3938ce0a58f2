#include "download/http_client.hpp"

#include <curl/curl.h>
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

std::size_t append_to_body(const char* data, std::size_t /*one*/, std::size_t size, void* target) {
  auto& body = *static_cast<std::string*>(target);
  if (body.size() + size > text::max_file_bytes) return 0;
  body.append(data, size);
  return size;
}

/// Traveller Map gives its reason for a refusal as a sentence of plain text.
std::string reason_in(std::string_view body) {
  constexpr std::size_t longest = 200;
  std::string start(body.substr(0, 20 * longest));
  std::ranges::replace_if(start, [](char c) { return c == '\r' || c == '\n'; }, ' ');
  const std::string words = text::tidy_words(start);
  return words.empty() ? "" : ": " + formats::excerpt(words, longest);
}

}  // namespace

struct HttpClient::Reply {
  CURLcode result = CURLE_OK;
  long status = 0;
  curl_off_t retry_after_seconds = 0;
  std::string body;

  bool succeeded() const { return result == CURLE_OK && status == 200; }

  bool may_pass() const {
    if (result == CURLE_OK) return status == 429 || status >= 500;
    return result == CURLE_OPERATION_TIMEDOUT || result == CURLE_PARTIAL_FILE ||
           result == CURLE_GOT_NOTHING || result == CURLE_RECV_ERROR || result == CURLE_SEND_ERROR;
  }

  ErrorKind kind() const {
    if (result == CURLE_WRITE_ERROR) return ErrorKind::limit;
    if (result != CURLE_OK || may_pass()) return ErrorKind::system;
    return status == 404 ? ErrorKind::not_found : ErrorKind::bad_input;
  }

  std::string trouble() const {
    if (result == CURLE_OK) {
      // The web page that comes with another status says no more than the status does.
      const bool has_reason = status == 400 || (!may_pass() && !formats::contains(body, '<'));
      return fmt::format("the server answered with status {}{}", status,
                         has_reason ? reason_in(body) : "");
    }
    if (result == CURLE_OPERATION_TIMEDOUT) return "the request timed out";
    if (result != CURLE_WRITE_ERROR) return curl_easy_strerror(result);
    return fmt::format("the answer is larger than the limit of {} MiB", text::max_file_bytes >> 20);
  }
};

HttpClient::HttpClient(Options options, std::function<void(std::string_view)> on_retry)
    : options_(std::move(options)),
      on_retry_(std::move(on_retry)),
      curl_(curl_easy_init(), curl_easy_cleanup) {
  CURL* curl = curl_.get();
  if (curl == nullptr) throw Error(ErrorKind::system, "cannot start libcurl");
  curl_easy_setopt(curl, CURLOPT_USERAGENT,
                   "Starlane/" STARLANE_VERSION " (Traveller route planner)");
  curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
  curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
  curl_easy_setopt(curl, CURLOPT_MAXREDIRS, 5L);
  curl_easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
  curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS, static_cast<long>(options_.timeout.count()));
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, append_to_body);
}

std::string HttpClient::get(std::string_view target, std::string_view accept) {
  std::string url = options_.base_url.substr(0, options_.base_url.find_last_not_of('/') + 1);
  url += target;
  std::chrono::milliseconds backoff = options_.backoff;
  for (int tries = 1;; ++tries, backoff = std::min(2 * backoff, longest_wait)) {
    Reply reply = request(url, accept);
    if (reply.succeeded()) return std::move(reply.body);
    const std::string failure = fmt::format("cannot fetch {}: {}", url, reply.trouble());
    if (!reply.may_pass()) throw Error(reply.kind(), failure);
    if (reply.retry_after_seconds > longest_wait / std::chrono::seconds(1)) {
      throw Error(ErrorKind::busy, fmt::format("{} and asks for a wait of {} s; try again then",
                                               failure, reply.retry_after_seconds));
    }
    const std::chrono::seconds asked_wait(std::max<curl_off_t>(0, reply.retry_after_seconds));
    if (tries > options_.retries) {
      // The server's wish to be left alone holds for the next request too.
      quiet_until_ = std::max(quiet_until_, Clock::now() + asked_wait);
      throw Error(reply.kind(), fmt::format("{}, at try {} of {}", failure, tries, tries));
    }
    const auto wait = std::max<std::chrono::milliseconds>({backoff, options_.pause, asked_wait});
    on_retry_(fmt::format("{}; trying again in {} ms", failure, wait.count()));
    quiet_until_ = Clock::now() + wait;
  }
}

HttpClient::Reply HttpClient::request(const std::string& url, std::string_view accept) {
  std::this_thread::sleep_until(quiet_until_);
  const std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(
      curl_slist_append(nullptr, fmt::format("Accept: {}", accept).c_str()), curl_slist_free_all);
  Reply reply;
  CURL* curl = curl_.get();
  curl_easy_setopt(curl, CURLOPT_URL, url.c_str());
  curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers.get());
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &reply.body);
  reply.result = curl_easy_perform(curl);
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &reply.status);
  curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &reply.retry_after_seconds);
  quiet_until_ = Clock::now() + options_.pause;
  return reply;
}

}  // namespace starlane::download
