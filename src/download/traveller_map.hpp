#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "download/http_client.hpp"
#include "download/options.hpp"
#include "download/universe.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::download {

/// Traveller Map's API, for one milieu. Every failure is an `Error`.
class TravellerMap {
 public:
  TravellerMap(const Options& options, std::function<void(std::string_view)> on_retry,
               const Cancellation& cancellation = {});

  /// The sectors that have worlds. The milieu is found in any letter case.
  std::vector<RemoteSector> universe();

  /// As the server spells it, once `universe` has been asked for.
  const std::string& milieu() const { return milieu_; }

  /// Saves the sector's `.xml` and `.sec` in `folder`, which exists, but unless `replace` is set,
  /// only those that are not there yet. Returns whether it fetched any.
  bool save(const RemoteSector& remote, const std::filesystem::path& folder, bool replace);

  /// The same two files, by name, in memory.
  std::vector<formats::MemoryFile> fetch(const RemoteSector& remote);

 private:
  std::vector<RemoteSector> fetch_universe();
  std::vector<std::string> fetch_milieux();

  HttpClient client_;
  std::string milieu_;
};

}  // namespace starlane::download
