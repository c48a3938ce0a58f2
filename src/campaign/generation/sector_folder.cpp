#include "campaign/generation/sector_folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <system_error>
#include <vector>

#include "base/atomic_file.hpp"
#include "formats/list_writer.hpp"
#include "formats/metadata_writer.hpp"
#include "render/files.hpp"
#include "sample/downloads.hpp"
#include "starlane/base/error.hpp"
#include "starlane/formats/load.hpp"
#include "text/decode.hpp"
#include "text/fold.hpp"

namespace starlane::campaign {
namespace {

/// A sector that the folder's other files put where one of `files` goes. Only the likely files are
/// read, since the folder may hold anything.
std::optional<Sector> rival_in(const std::filesystem::path& folder, const SectorFiles& files) {
  constexpr auto endings = std::to_array<std::string_view>({".sec", ".tab", ".csv", ".xml"});
  std::vector<std::filesystem::path> others;
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
    const std::filesystem::path& file = entry.path();
    if (std::ranges::count(endings, text::fold(file.extension().string())) > 0 &&
        !files.contents.contains(file.filename().string())) {
      others.push_back(file);
    }
  }
  if (others.empty()) return std::nullopt;
  std::ranges::sort(others);
  try {
    const Galaxy there = formats::check(others).galaxy;
    for (const World& world : there.worlds()) {
      if (files.world_lists.contains(sector_position(world.hex))) return there.sector_of(world.hex);
    }
  } catch (const Error&) {
    return std::nullopt;  // They are no galaxy, so ours cannot spoil one.
  }
  return std::nullopt;
}

}  // namespace

SectorFiles files_of(const Galaxy& galaxy) {
  SectorFiles files{.world_lists = sample::file_stems(galaxy)};
  for (const Sector& sector : galaxy.sectors()) {
    std::string& list = files.world_lists.at(sector.position);
    const std::string metadata = list + ".xml";
    list += ".sec";
    files.contents[list] = formats::world_list_text(galaxy, sector, {.with_extras = true});
    files.contents[metadata] = formats::valid_metadata_xml(sector, list);
  }
  return files;
}

std::string obstacle_in(const std::filesystem::path& folder, const SectorFiles& files) {
  if (const auto rival = rival_in(folder, files)) {
    return fmt::format("{} already has the sector {} at {}", folder.string(), rival->name,
                       to_string(rival->position));
  }
  for (const auto& [name, content] : files.contents) {
    const std::filesystem::path file = folder / name;
    if (std::error_code unknown; exists(file, unknown) && text::read_bytes(file) != content)
      return fmt::format("{} is there already, and says something else", file.string());
  }
  return "";
}

void write_sector_files(const std::filesystem::path& folder, const SectorFiles& files,
                        Observer& observer) {
  render::make_folder(folder);
  for (const auto& [name, content] : files.contents) write_file_atomically(folder / name, content);
  if (const auto rival = rival_in(folder, files)) {
    observer.note(fmt::format("Other files in {} put {} at {} too; take them out before a run.",
                              folder.string(), rival->name, to_string(rival->position)));
  }
}

}  // namespace starlane::campaign
