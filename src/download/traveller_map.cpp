#include "download/traveller_map.hpp"

#include <fmt/core.h>

#include <array>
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
  return metadata && metadata->faults.empty();
}

bool is_world_list(std::string_view text) {
  return formats::read_world_list(text, formats::Reading::names).convincing;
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

bool is_already_saved(const std::filesystem::path& file) {
  std::error_code missing;
  return std::filesystem::file_size(file, missing) > 0 && !missing;
}

void make_download_folder(const std::filesystem::path& folder) {
  std::error_code failure;
  std::filesystem::create_directories(folder, failure);
  if (failure) throw Error(fmt::format("cannot make {}: {}", folder.string(), failure.message()));
}

}  // namespace

TravellerMap::TravellerMap(const Options& options, std::function<void(std::string_view)> on_retry)
    : client_(options, std::move(on_retry)), milieu_(options.milieu) {}

std::vector<RemoteSector> TravellerMap::universe() {
  return read_universe(client_.get(fmt::format("/api/universe?milieu={}&requireData=1", milieu_),
                                   "application/json"));
}

bool TravellerMap::save(const RemoteSector& remote, const std::filesystem::path& folder,
                        bool replace) {
  make_download_folder(folder);
  bool fetched = false;
  for (const Resource& resource : sector_resources) {
    const auto file = folder / (remote.stem + std::string(resource.extension));
    if (!replace && is_already_saved(file)) continue;
    // By position, since names are not unique.
    const auto [x, y] = remote.sector.position;
    const std::string body = client_.get(
        fmt::format("{}&sx={}&sy={}&milieu={}", resource.target, x, y, milieu_), resource.accept);
    const auto decoded = text::decode(body);
    if (!decoded || !resource.is_genuine(decoded->text)) {
      throw Error(fmt::format("the server sent {} for the {} of {}; it was not saved",
                              formats::excerpt(body), resource.what, remote.sector.name));
    }
    write_file_atomically(file, body);
    fetched = true;
  }
  return fetched;
}

}  // namespace starlane::download
