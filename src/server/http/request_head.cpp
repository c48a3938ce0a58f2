#include "server/http/request_head.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "server/http/address.hpp"
#include "server/http/refusal.hpp"
#include "text/scan.hpp"

namespace starlane::server {
namespace {

/// The others that HTTP defines get 405 from an address that does not take them.
constexpr auto known_methods =
    std::to_array<std::string_view>({"GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"});

[[noreturn]] void refuse_head(HttpStatus status, const std::string& why) {
  throw Refusal(status, ErrorKind::usage, why);
}

std::ptrdiff_t lines_named(const Headers& headers, std::string_view name) {
  return std::ranges::count(headers, name, &Headers::value_type::first);
}

/// A name or an IP address, and perhaps a port (RFC 3986, 3.2), with no user.
bool is_authority(std::string_view authority) {
  const bool is_bracketed = authority.starts_with('[');
  const std::size_t end = authority.find(is_bracketed ? ']' : ':');
  if (is_bracketed && end == std::string_view::npos) return false;
  const std::string_view host = authority.substr(0, end).substr(is_bracketed ? 1 : 0);
  const std::string_view port = authority.substr(host.size() + (is_bracketed ? 2 : 0));
  const auto is_host_character = [](char c) {
    return text::is_alphanumeric(c) || text::contains("-._~%!$&'()*+,;=:", c);
  };
  return !host.empty() && std::ranges::all_of(host, is_host_character) &&
         (port.empty() ||
          (port.front() == ':' && std::ranges::all_of(port.substr(1), text::is_digit)));
}

/// Leaves the path and the query in `target`.
std::string take_authority(std::string& target) {
  const std::size_t scheme_end = target.find("://");
  const std::string scheme = lower_case(target.substr(0, scheme_end));
  if (scheme_end == std::string::npos || (scheme != "http" && scheme != "https")) {
    refuse_head(HttpStatus::bad_request, "the address must start with / or http://");
  }
  const std::size_t start = scheme_end + 3;
  const std::size_t end = std::min(target.find_first_of("/?", start), target.size());
  std::string authority = target.substr(start, end - start);
  if (!is_authority(authority)) {
    refuse_head(HttpStatus::bad_request, "the address must name a host, and no user");
  }
  target.erase(0, end);
  if (!target.starts_with('/')) target.insert(0, 1, '/');
  return authority;
}

void settle_host(Request& request, HttpVersion version) {
  const std::ptrdiff_t lines = lines_named(request.headers, "host");
  if (lines > 1 || (lines == 0 && version == HttpVersion::v1_1)) {
    refuse_head(HttpStatus::bad_request, "a request needs exactly one Host header");
  }
  // Browsers always send one, so a request without it cannot come from another site's page.
  std::string host(lines == 0 ? "localhost" : request.headers.get("host"));
  if (!is_authority(host)) {
    refuse_head(HttpStatus::bad_request, "the Host header must hold a host, and perhaps a port");
  }
  const bool asks_about_the_server = request.method == "OPTIONS" && request.target == "*";
  if (!request.target.starts_with('/') && !asks_about_the_server) {
    host = take_authority(request.target);
  }
  std::erase_if(request.headers, [](const auto& header) { return header.first == "host"; });
  request.headers.emplace_back("host", host);
}

/// If the end of a body were in doubt, its bytes could be taken for the next request.
void check_framing(const Headers& headers, HttpVersion version) {
  if (lines_named(headers, "transfer-encoding") == 0) return;
  const std::vector<std::string_view> codings = headers.items("transfer-encoding");
  if (version == HttpVersion::v1_0 || lines_named(headers, "content-length") > 0 ||
      codings.empty() || lower_case(codings.back()) != "chunked") {
    refuse_head(
        HttpStatus::bad_request,
        "Transfer-Encoding needs HTTP/1.1, no Content-Length, and chunked as its last word");
  }
  if (codings.size() > 1) {
    refuse_head(HttpStatus::not_implemented, "the only Transfer-Encoding here is chunked");
  }
}

bool has_other_item(const Headers& headers, std::string_view name, std::string_view allowed) {
  return std::ranges::any_of(headers.items(name),
                             [&](std::string_view item) { return lower_case(item) != allowed; });
}

}  // namespace

void normalise_head(Request& request, HttpVersion version) {
  if (std::ranges::find(known_methods, request.method) == known_methods.end()) {
    refuse_head(HttpStatus::not_implemented, "this server does not know that method");
  }
  settle_host(request, version);
  check_framing(request.headers, version);
  if (version == HttpVersion::v1_1 && has_other_item(request.headers, "expect", "100-continue")) {
    refuse_head(HttpStatus::expectation_failed, "the only Expect here is 100-continue");
  }
  if (request.method == "GET") return;
  if (has_other_item(request.headers, "content-encoding", "identity")) {
    refuse_head(HttpStatus::unsupported_coding, "send the body without a Content-Encoding");
  }
  if (lines_named(request.headers, "content-range") > 0) {
    refuse_head(HttpStatus::bad_request, "send the whole body, without a Content-Range");
  }
}

bool expects_continue(const Request& request, HttpVersion version) {
  return version == HttpVersion::v1_1 && !request.headers.items("expect").empty();
}

}  // namespace starlane::server
