#pragma once

#include "server/endpoints.hpp"
#include "server/http/message.hpp"

namespace starlane::server {}  // namespace starlane::server

/// Traveller Map's query API, as its clients rely on it. Each throws `Error` to refuse its request.
namespace starlane::server::traveller_map {

Reply get_route(Exchange& exchange);
Reply get_jump_worlds(Exchange& exchange);
/// /data/SECTOR/HEX, with or without /jump/N.
Reply get_data(Exchange& exchange);
Reply get_coordinates(Exchange& exchange);
Reply get_search(Exchange& exchange);

/// The routes of those handlers.
std::span<const OwnQuestion> own_questions();

}  // namespace starlane::server::traveller_map
