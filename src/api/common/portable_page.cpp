#include "api/common/portable_page.hpp"

#include <fmt/core.h>
#include <memory>

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <string_view>
#include <system_error>
#include <utility>

#include "api/common/gzip.hpp"
#include "campaign/runs/catalogue.hpp"
#include "platform/paths.hpp"
#include "report/document/json.hpp"
#include "text/replace.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

/// As portable/assemble.js writes it. The schema's version and `">` follow.
constexpr std::string_view start_of_place =
    R"(<script id="handout" type="application/json" data-schema=")";

Error not_the_page(std::string_view why) {
  return {ErrorKind::bad_input,
          fmt::format("a handout is made from starlane.html, and the page that was given {}", why)};
}

/// Without padding, which browsers do not need.
std::string in_base64(std::string_view bytes) {
  namespace iterators = boost::archive::iterators;
  using Digits = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  return {Digits(std::to_address(bytes.begin())), Digits(std::to_address(bytes.end()))};
}

}  // namespace

PortablePage::PortablePage(std::string html) {
  const std::size_t start = html.find(start_of_place);
  if (start == std::string::npos)
    throw not_the_page("is another file, or from an earlier Starlane");
  const std::size_t version = start + start_of_place.size();
  const std::size_t end_of_tag = html.find("\">", version);
  const std::size_t end = html.find("</script>", end_of_tag);
  if (html.find("</html>", end) == std::string::npos) throw not_the_page("is cut short");
  const auto schema = text::whole_number(html.substr(version, end_of_tag - version));
  if (schema.value_or(0) < campaign::schema_version())
    throw not_the_page("is from an earlier Starlane");
  after_ = html.substr(end);
  html.resize(end_of_tag + 2);
  before_ = std::move(html);
}

std::optional<std::filesystem::path> PortablePage::installed() {
  const std::filesystem::path folder = platform::folder_of_program();
  if (folder.empty()) return std::nullopt;
  for (const char* near : {".", "../share/starlane", "../dist"}) {
    std::filesystem::path file = folder / near / "starlane.html";
    if (std::error_code unknown; std::filesystem::is_regular_file(file, unknown)) return file;
  }
  return std::nullopt;
}

std::string PortablePage::with(const campaign::Handout& handout) const {
  constexpr int level = 6;
  std::string json = report::JsonObject()
                         .add("settings", handout.settings)
                         .add("campaign", in_base64(gzipped(handout.database, level)))
                         .text();
  text::replace_all(json, "<", "\\u003c");  // No setting can end the script.
  return before_ + json + after_;
}

}  // namespace starlane::api
