#include "download/batch.hpp"

#include <fmt/core.h>

#include <system_error>

namespace starlane::download {
namespace {

using Result = SectorOutcome::Result;

/// So many sectors in a row that fail for the server or the disk show that the next will too.
constexpr int most_outages = 5;

void make_download_folder(const std::filesystem::path& folder) {
  std::error_code failure;
  std::filesystem::create_directories(folder, failure);
  if (!failure) return;
  throw Error(ErrorKind::system,
              fmt::format("cannot make {}: {}", folder.string(), failure.message()));
}

SectorOutcome try_to_save(TravellerMap& server, const RemoteSector& remote,
                          const std::filesystem::path& folder, bool replace) try {
  return {remote, server.save(remote, folder, replace) ? Result::fetched : Result::kept};
} catch (const Error& failure) {
  return {remote, Result::failed, failure};
}

}  // namespace

void save_sectors(TravellerMap& server, std::span<const RemoteSector> sectors,
                  const std::filesystem::path& folder, bool replace,
                  const std::function<void(const SectorOutcome&)>& report) {
  make_download_folder(folder);
  int outages = 0;
  for (const RemoteSector& remote : sectors) {
    if (outages == most_outages) {
      report({remote, Result::untried});
      continue;
    }
    const SectorOutcome outcome = try_to_save(server, remote, folder, replace);
    const auto failed_as = [&](ErrorKind kind) {
      return outcome.failure && outcome.failure->kind() == kind;
    };
    outages = failed_as(ErrorKind::system) ? outages + 1 : 0;
    if (failed_as(ErrorKind::busy)) outages = most_outages;
    report(outcome);
  }
}

}  // namespace starlane::download
