#include <nlohmann/json.hpp>

#include "download/transfer.hpp"
#include "platform/host.hpp"
#include "text/decode.hpp"

namespace starlane::download {
namespace {

class HostFetcher final : public Fetcher {
 public:
  explicit HostFetcher(std::chrono::milliseconds timeout) : timeout_(timeout) {}

  Transfer get(const std::string& url, std::string_view accept) override {
    using enum Transfer::Mishap;
    const nlohmann::json order{{"url", url},
                               {"accept", accept},
                               {"userAgent", user_agent()},
                               {"timeout", timeout_.count()},
                               {"mostBytes", text::max_file_bytes}};
    const auto head = nlohmann::json::parse(platform::call_host("fetch", order.dump()));
    const std::string mishap = head.value("mishap", "");
    return {mishap.empty()          ? none
            : mishap == "timedOut"  ? timed_out
            : mishap == "brokenOff" ? broken_off
            : mishap == "tooLarge"  ? too_large
                                    : other,
            head.value("why", ""), head.value("status", std::int64_t{0}),
            head.value("retryAfter", std::int64_t{0}), platform::call_host("fetched")};
  }

 private:
  std::chrono::milliseconds timeout_;
};

}  // namespace

/// Nothing could ask for cancelling while the one thread waits.
std::unique_ptr<Fetcher> make_fetcher(std::chrono::milliseconds timeout,
                                      const Cancellation& /*cancellation*/) {
  return std::make_unique<HostFetcher>(timeout);
}

}  // namespace starlane::download
