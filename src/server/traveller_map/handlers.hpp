#pragma once

#include "server/endpoints.hpp"
#include "server/http/message.hpp"

namespace starlane::server {}  // namespace starlane::server

/// Traveller Map's query API, as its clients rely on it. Each throws `Error` to refuse its request.
namespace starlane::server::traveller_map {

Reply get_route(Exchange& exchange);
Reply get_jump_worlds(Exchange& exchange);
/// /data/SECTOR/HEX, with or without /jump/N. In place of the hex, a part of the sector gets a
/// list.
Reply get_data(Exchange& exchange);
Reply get_coordinates(Exchange& exchange);
Reply get_search(Exchange& exchange);

Reply get_world_list(Exchange& exchange);
Reply get_tabbed_list(Exchange& exchange);
/// They differ in what they give a client that does not say.
Reply get_metadata_json(Exchange& exchange);
Reply get_metadata_xml(Exchange& exchange);
Reply get_universe(Exchange& exchange);
Reply get_milieux(Exchange& exchange);
Reply get_credits(Exchange& exchange);

Reply get_jump_map(Exchange& exchange);
/// If the path has a hex, the picture is of that alone.
Reply get_poster(Exchange& exchange);
Reply get_tile(Exchange& exchange);

/// The routes of those handlers.
std::span<const OwnQuestion> own_questions();

}  // namespace starlane::server::traveller_map
