#pragma once

#include "server/http/message.hpp"

namespace starlane::server {

/// The reply to OPTIONS at an address that any site's page may read (a CORS preflight). The caller
/// adds `Access-Control-Allow-Origin`, as it does to every reply from there.
inline Reply reply_to_preflight(const Request& request) {
  Reply reply{HttpStatus::no_content,
              {{"Allow", "GET, HEAD, OPTIONS"},
               {"Access-Control-Allow-Methods", "GET, HEAD"},
               {"Access-Control-Max-Age", "600"}}};
  // They are named one by one, since * would not cover Authorization.
  if (const auto names = request.headers.get("access-control-request-headers"); !names.empty()) {
    reply.headers.emplace_back("Access-Control-Allow-Headers", names);
  }
  // Chromium asks this before a public site may reach a local server.
  if (request.headers.get("access-control-request-private-network") == "true") {
    reply.headers.emplace_back("Access-Control-Allow-Private-Network", "true");
  }
  return reply;
}

}  // namespace starlane::server
