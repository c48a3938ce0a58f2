#pragma once

#include "server/http/message.hpp"

/// `If-Match` and `If-None-Match` (RFC 9110, 13). All tags here are weak, and nothing has a date.
namespace starlane::server {

/// Throws `Refusal` if `If-Match` lists tags, as only a strong one could match.
void check_if_match(const Request& request);

/// For a change, which must not be made if this throws `Refusal`. `exists` is of its target.
void check_conditions_of_change(const Request& request, bool exists);

/// Turns the successful reply to a GET into 304, if the client says that it has it already.
void apply_if_none_match(Reply& reply, const Request& request);

}  // namespace starlane::server
