#pragma once

#include "server/http/message.hpp"

namespace starlane::server {
struct Call;
}  // namespace starlane::server

/// Traveller Map's query API, as its clients rely on it. Each throws `Error` to refuse its request.
namespace starlane::server::traveller_map {

Reply get_route(Call& call);
Reply get_jump_worlds(Call& call);
/// /data/SECTOR/HEX, with or without /jump/N.
Reply get_data(Call& call);
Reply get_coordinates(Call& call);
Reply get_search(Call& call);

}  // namespace starlane::server::traveller_map
