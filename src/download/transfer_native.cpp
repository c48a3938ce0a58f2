#include <curl/curl.h>
#include <fmt/core.h>

#include <utility>

#include "download/transfer.hpp"
#include "platform/shared_library.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::download {
namespace {

/// The functions of libcurl that are used. Only a command that downloads loads it.
struct CurlApi {
  platform::SharedLibrary library{"libcurl.so.4", "to download"};

// NOLINTBEGIN(bugprone-macro-parentheses): it declares `member`.
#define STARLANE_CURL(member, name) \
  decltype(&(name)) member = library.function<decltype(name)>(#name)
  // NOLINTEND(bugprone-macro-parentheses)
  STARLANE_CURL(init, curl_easy_init);
  STARLANE_CURL(cleanup, curl_easy_cleanup);
  STARLANE_CURL(setopt, curl_easy_setopt);
  STARLANE_CURL(perform, curl_easy_perform);
  STARLANE_CURL(getinfo, curl_easy_getinfo);
  STARLANE_CURL(strerror, curl_easy_strerror);
  STARLANE_CURL(append_to_list, curl_slist_append);
  STARLANE_CURL(free_list, curl_slist_free_all);
#undef STARLANE_CURL
};

std::size_t append_to_body(const char* data, std::size_t /*one*/, std::size_t size, void* target) {
  auto& body = *static_cast<std::string*>(target);
  if (body.size() + size > text::max_file_bytes) return 0;
  body.append(data, size);
  return size;
}

int abort_if_cancelled(void* cancellation, curl_off_t /*down*/, curl_off_t /*downloaded*/,
                       curl_off_t /*up*/, curl_off_t /*uploaded*/) {
  return static_cast<const Cancellation*>(cancellation)->is_requested() ? 1 : 0;
}

Transfer::Mishap mishap_of(CURLcode result) {
  using enum Transfer::Mishap;
  if (result == CURLE_OK) return none;
  if (result == CURLE_OPERATION_TIMEDOUT) return timed_out;
  if (result == CURLE_WRITE_ERROR) return too_large;
  const bool is_broken_off = result == CURLE_PARTIAL_FILE || result == CURLE_GOT_NOTHING ||
                             result == CURLE_RECV_ERROR || result == CURLE_SEND_ERROR;
  return is_broken_off ? broken_off : other;
}

class CurlFetcher final : public Fetcher {
 public:
  CurlFetcher(std::chrono::milliseconds timeout, Cancellation cancellation)
      : cancellation_(std::move(cancellation)) {
    CURL* curl = curl_.get();
    if (curl == nullptr) throw Error(ErrorKind::system, "cannot start libcurl");
    api_.setopt(curl, CURLOPT_USERAGENT, user_agent());
    api_.setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
    api_.setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    api_.setopt(curl, CURLOPT_MAXREDIRS, 5L);
    api_.setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
    api_.setopt(curl, CURLOPT_NOSIGNAL, 1L);
    api_.setopt(curl, CURLOPT_TIMEOUT_MS, static_cast<long>(timeout.count()));
    api_.setopt(curl, CURLOPT_WRITEFUNCTION, append_to_body);
    api_.setopt(curl, CURLOPT_NOPROGRESS, 0L);
    api_.setopt(curl, CURLOPT_XFERINFOFUNCTION, abort_if_cancelled);
    api_.setopt(curl, CURLOPT_XFERINFODATA, &cancellation_);
  }

  Transfer get(const std::string& url, std::string_view accept) override {
    const std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(
        api_.append_to_list(nullptr, fmt::format("Accept: {}", accept).c_str()), api_.free_list);
    std::string body;
    CURL* curl = curl_.get();
    api_.setopt(curl, CURLOPT_URL, url.c_str());
    api_.setopt(curl, CURLOPT_HTTPHEADER, headers.get());
    api_.setopt(curl, CURLOPT_WRITEDATA, &body);
    const CURLcode result = api_.perform(curl);
    long status = 0;
    curl_off_t retry_after = 0;
    api_.getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
    api_.getinfo(curl, CURLINFO_RETRY_AFTER, &retry_after);
    return {mishap_of(result), api_.strerror(result), status, retry_after, std::move(body)};
  }

 private:
  CurlApi api_;
  Cancellation cancellation_;
  std::unique_ptr<void, void (*)(void*)> curl_{api_.init(), api_.cleanup};
};

}  // namespace

std::unique_ptr<Fetcher> make_fetcher(std::chrono::milliseconds timeout,
                                      const Cancellation& cancellation) {
  return std::make_unique<CurlFetcher>(timeout, cancellation);
}

}  // namespace starlane::download
