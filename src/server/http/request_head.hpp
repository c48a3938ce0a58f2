#pragma once

#include "server/http/message.hpp"

namespace starlane::server {

enum class HttpVersion { v1_0, v1_1 };

/// Throws `Refusal` for a head that RFC 9110 or 9112 forbids, or that asks for what this server
/// does not do. Afterwards the request has one `Host`, which for an absolute address is that
/// address's own, and its target is a path with its query, or the `*` of OPTIONS.
void normalise_head(Request& request, HttpVersion version);

/// Whether the client waits for "100 Continue" before it sends its body.
bool expects_continue(const Request& request, HttpVersion version);

}  // namespace starlane::server
