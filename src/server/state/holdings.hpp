#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "server/guard.hpp"
#include "server/state/library.hpp"
#include "server/state/trials.hpp"
#include "server/state/uploads.hpp"

namespace starlane::server {

/// All that a server holds between requests. Any thread may use any of it.
struct Holdings {
  /// Throws `Error` as `Library` does.
  Holdings(const campaign::Campaign& given, std::optional<campaign::RunId> favourite,
           std::uint16_t port);

  /// A stored run, a finished trial, "sample" or "latest". Throws `Error` if there is none.
  SharedRun open(std::string_view id) {
    return Trials::is_trial_id(id) ? trials.open(id) : library.open(id);
  }

  const campaign::Campaign campaign;
  const Options options;
  const Guard guard;
  Cache cache;
  Library library;
  Uploads uploads;
  Trials trials;
};

}  // namespace starlane::server
