#include "server/access_control.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "api/failure.hpp"
#include "base/token.hpp"
#include "platform/network.hpp"
#include "server/http/address.hpp"

namespace starlane::server {
namespace {

constexpr int secret_bytes = 16;

std::string as_host(const std::string& address) {
  return address.find(':') == std::string::npos ? address : '[' + lower_case(address) + ']';
}

std::string_view without_port(std::string_view host) {
  const std::size_t last = host.find_last_not_of("0123456789");
  return last != std::string::npos && host[last] == ':' ? host.substr(0, last) : host;
}

/// Its time does not tell how much of a guess was right.
bool equal_in_constant_time(std::string_view guess, std::string_view secret) {
  if (guess.size() != secret.size()) return false;
  int difference = 0;
  for (std::size_t at = 0; at < secret.size(); ++at) difference |= guess[at] ^ secret[at];
  return difference == 0;
}

}  // namespace

AccessControl::AccessControl(const Options& options, std::uint16_t port, api::Audience highest)
    : highest_audience_(highest), hosts_{"localhost", "127.0.0.1", "[::1]"} {
  const auto address_at = [&](const std::string& host) {
    return fmt::format("http://{}:{}/", host, port);
  };
  const bool everywhere =
      platform::kind_of_address(options.address) == platform::AddressKind::wildcard;
  const std::string own = everywhere ? "127.0.0.1" : as_host(options.address);
  referee_address_ = address_at(own);
  hosts_.push_back(own);
  for (const std::string& name : options.host_names) hosts_.push_back(lower_case(name));
  if (!options.share) return;

  secret_ = random_token(secret_bytes);
  referee_address_ += "?secret=" + secret_;
  std::vector<std::string> outward;
  if (everywhere) outward = platform::own_addresses();
  if (outward.empty()) outward = {own};
  for (const std::string& host : outward) {
    hosts_.push_back(host);
    player_addresses_.push_back(address_at(host));
  }
  if (const std::string name = lower_case(platform::own_name()); !name.empty()) {
    hosts_.insert(hosts_.end(), {name, name + ".local"});
  }
}

void AccessControl::check_host(const Request& request) const {
  const std::string host = lower_case(request.headers.get("host"));
  if (std::ranges::count(request.headers, "host", &Headers::value_type::first) != 1 ||
      std::ranges::find(hosts_, without_port(host)) == hosts_.end()) {
    throw api::Forbidden("this server does not go by that Host; serve.host_names can add a name");
  }
}

void AccessControl::check_origin(const Request& request) {
  if (request.method == "GET") return;
  const std::string host = lower_case(request.headers.get("host"));
  // Browsers send at least one of the two with every change, and no page can forge either.
  const std::string origin = lower_case(request.headers.get("origin"));
  const std::string_view site = request.headers.get("sec-fetch-site");
  if ((!origin.empty() && origin != "http://" + host && origin != "https://" + host) ||
      (!site.empty() && site != "same-origin" && site != "none")) {
    throw api::Forbidden("a page of another origin may change nothing here");
  }
}

api::Audience AccessControl::audience_of(const Request& request) const {
  if (highest_audience_ == api::Audience::player ||
      lower_case(request.headers.get("starlane-audience")) == "player")
    return api::Audience::player;
  if (!is_shared()) return api::Audience::referee;
  constexpr std::string_view scheme = "bearer ";
  const std::string given = lower_case(request.headers.get("authorization"));
  return given.starts_with(scheme) && equal_in_constant_time(given.substr(scheme.size()), secret_)
             ? api::Audience::referee
             : api::Audience::player;
}

}  // namespace starlane::server
