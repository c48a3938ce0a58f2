#include "download/settings.hpp"

#include "formats/scan.hpp"

namespace starlane::download {

Options read_options(const settings::Document& document) {
  const std::string base_url = document.text("download.base_url");
  if (!base_url.starts_with("http://") && !base_url.starts_with("https://")) {
    document.reject("download.base_url", "must start with http:// or https://");
  }
  std::string milieu = document.text("download.milieu");
  if (!is_milieu_code(milieu)) {
    document.reject("download.milieu", R"(must be letters and digits, such as "M1105")");
  }
  if (formats::is_number(milieu)) milieu.insert(0, 1, 'M');
  // Traveller Map's own are all in capitals. Mixed case may be meant, for another server.
  if (!formats::is_in_mixed_case(milieu)) milieu = formats::to_upper(milieu);
  milieu.front() = formats::to_upper(milieu.front());

  using std::chrono::milliseconds, std::chrono::seconds;
  return {.base_url = base_url,
          .milieu = milieu,
          .pause = milliseconds(document.integer("download.pause_ms", 0, 300'000)),
          .timeout = seconds(document.integer("download.timeout_seconds", 1, 3600)),
          .retries = document.integer("download.retries", 0, 20),
          .backoff = milliseconds(document.integer("download.backoff_ms", 0, 300'000))};
}

}  // namespace starlane::download
