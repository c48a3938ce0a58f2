#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <span>

#include "download/traveller_map.hpp"
#include "starlane/base/error.hpp"

namespace starlane::download {

/// What became of one sector of a download.
struct SectorOutcome {
  enum class Result { fetched, kept, failed, untried };

  const RemoteSector& remote;
  Result result;
  std::optional<Error> failure;  ///< If it `failed`.
};

/// Saves each of `sectors` in `folder`, and tells `report` of each in turn. A sector that fails
/// does not stop the others, but a server that asks for a long wait or stays out of order is left
/// in peace: the rest are then `untried`. Throws `Error` only if the folder cannot be made.
void save_sectors(TravellerMap& server, std::span<const RemoteSector> sectors,
                  const std::filesystem::path& folder, bool replace,
                  const std::function<void(const SectorOutcome&)>& report);

}  // namespace starlane::download
