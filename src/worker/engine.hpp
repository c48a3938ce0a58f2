#pragma once

#include <cstdint>
#include <optional>

#include "server/service.hpp"

/// The adapter for WebAssembly. JavaScript hands it one request at a time, and between requests
/// lets it work on trials. The other side is portable/engine/engine.js.
namespace starlane::worker {

/// Opens the one service of this module, in place of any other. Throws `Error`.
server::Service& open(const campaign::Campaign& campaign, std::optional<campaign::RunId> favourite,
                      std::uint16_t port, server::Log log);

}  // namespace starlane::worker
