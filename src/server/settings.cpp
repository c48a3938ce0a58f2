#include "server/settings.hpp"

#include <fmt/core.h>

#include "base/remedy.hpp"
#include "platform/network.hpp"

namespace starlane::server {

Options read_options(const settings::Document& document) {
  Options options{.port = static_cast<std::uint16_t>(document.integer("serve.port", 0, 65'535)),
                  .share = document.flag("serve.share"),
                  .address = document.text("serve.address"),
                  .host_names = document.texts("serve.host_names"),
                  .cross_origin = document.flag("serve.cross_origin")};
  if (options.address.empty()) options.address = options.share ? "0.0.0.0" : "127.0.0.1";
  const platform::AddressKind kind = platform::kind_of_address(options.address);
  if (kind == platform::AddressKind::invalid) {
    document.reject("serve.address", "it must be an IP address, such as 192.168.1.20");
  }
  options.share = options.share || kind != platform::AddressKind::loopback;
  options.quotas = api::read_quotas(document);
  return options;
}

void throw_cannot_listen(const Options& options, std::string_view why) {
  throw RemediableError(
      ErrorKind::system,
      fmt::format("cannot listen on port {} of {}: {}; change serve.port, where 0 takes a free one",
                  options.port, options.address, why),
      {.action = Remedy::Action::change_setting, .setting = "serve.port"});
}

}  // namespace starlane::server
