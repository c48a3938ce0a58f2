#include "download/traveller_map.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>

#include "base/atomic_file.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/world_list.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::download {
namespace {

bool is_sound_metadata(std::string_view text) {
  const auto metadata = formats::read_xml_metadata(text, formats::Reading::names);
  return metadata && metadata->diagnostics.empty();
}

bool is_world_list(std::string_view text) {
  return formats::read_world_list(text, formats::Reading::names).is_more_than_prose;
}

struct Resource {
  std::string_view extension;
  std::string_view target;
  std::string_view accept;
  std::string_view what;
  /// A proxy's or a hotel's page must not be saved, for it would then never be fetched again.
  bool (*is_genuine)(std::string_view);
};

constexpr std::array sector_resources = {
    Resource{".xml", "/api/metadata?accept=text/xml", "text/xml", "metadata", is_sound_metadata},
    Resource{".sec", "/api/sec?type=SecondSurvey", "text/plain", "worlds", is_world_list},
};

std::string fetch_resource(HttpClient& client, const std::string& milieu,
                           const RemoteSector& remote, const Resource& resource) {
  // By position, since names are not unique.
  const auto [x, y] = remote.sector.position;
  std::string body = client.get(
      fmt::format("{}&sx={}&sy={}&milieu={}", resource.target, x, y, milieu), resource.accept);
  const auto decoded = text::decode(body);
  if (!decoded || !resource.is_genuine(decoded->text)) {
    throw Error(ErrorKind::bad_input,
                fmt::format("the server sent {} for the {} of {}; it was not saved",
                            formats::excerpt(body), resource.what, remote.sector.name));
  }
  return body;
}

bool is_already_saved(const std::filesystem::path& file) {
  std::error_code missing;
  return std::filesystem::file_size(file, missing) > 0 && !missing;
}

}  // namespace

TravellerMap::TravellerMap(const Options& options, std::function<void(std::string_view)> on_retry,
                           const Cancellation& cancellation)
    : client_(options, std::move(on_retry), cancellation), milieu_(options.milieu) {
  assert(is_milieu_code(milieu_));
}

std::vector<RemoteSector> TravellerMap::universe() {
  // The server heeds letter case, and answers for a milieu that it does not know with no sectors.
  std::vector<RemoteSector> sectors = fetch_universe();
  if (!sectors.empty()) return sectors;

  const std::vector<std::string> milieux = fetch_milieux();
  const auto known = std::ranges::find_if(
      milieux, [&](const std::string& code) { return formats::is_any_of(code, {milieu_}); });
  if (known == milieux.end()) {
    const std::string choice = milieux.empty() ? ""
                                               : fmt::format("; set download.milieu to one of {}",
                                                             fmt::join(milieux, ", "));
    throw Error(
        ErrorKind::not_found,
        fmt::format("unknown milieu \"{}\": the server has no sector in it{}", milieu_, choice));
  }
  if (*known == milieu_) return sectors;
  milieu_ = *known;
  return fetch_universe();
}

std::vector<RemoteSector> TravellerMap::fetch_universe() {
  return read_universe(client_.get(fmt::format("/api/universe?milieu={}&requireData=1", milieu_),
                                   "application/json"));
}

std::vector<std::string> TravellerMap::fetch_milieux() try {
  return read_milieux(client_.get("/api/milieux", "application/json"));
} catch (const Error&) {
  return {};  // The milieu is unknown all the same; only the advice is lost.
}

bool TravellerMap::save(const RemoteSector& remote, const std::filesystem::path& folder,
                        bool replace) {
  bool fetched = false;
  for (const Resource& resource : sector_resources) {
    const auto file = folder / (remote.stem + std::string(resource.extension));
    if (!replace && is_already_saved(file)) continue;
    write_file_atomically(file, fetch_resource(client_, milieu_, remote, resource));
    fetched = true;
  }
  return fetched;
}

std::vector<formats::MemoryFile> TravellerMap::fetch(const RemoteSector& remote) {
  std::vector<formats::MemoryFile> files;
  files.reserve(sector_resources.size());
  for (const Resource& resource : sector_resources) {
    files.push_back({remote.stem + std::string(resource.extension),
                     fetch_resource(client_, milieu_, remote, resource)});
  }
  return files;
}

}  // namespace starlane::download
