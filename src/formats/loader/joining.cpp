#include "formats/loader/joining.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <utility>

#include "formats/loader/sector_names.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

bool may_join(const Source& source) {
  return source.worlds.file != nullptr && !source.worlds.description().position;
}

void join(Source& host, Source& guest, const std::string& name) {
  host.diagnostics.push_back({Severity::note, guest.worlds.file->path,
                              guest.worlds.description().line,
                              fmt::format("these worlds are joined to those of {} in {}", name,
                                          host.worlds.file->path.string())});
  host.additions.push_back(guest.worlds);
  for (const FilePart& part : guest.metadata) {
    if (std::ranges::count(host.metadata, part) == 0) host.metadata.push_back(part);
  }
  std::ranges::move(guest.diagnostics, std::back_inserter(host.diagnostics));
  guest = {};
}

}  // namespace

void join_sources(std::vector<Source>& sources) {
  if (sources.size() < 2 || std::ranges::none_of(sources, may_join)) return;
  std::vector<Description> described(sources.size());
  std::ranges::transform(sources, described.begin(), &Source::describe);
  // Those that are surest of their place come first, to be joined by the others.
  std::vector<std::size_t> order(sources.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    return std::pair(may_join(sources[i]), !described[i].position);
  });
  SectorNames hosts;
  for (const std::size_t i : order) {
    Source& source = sources[i];
    if (source.worlds.file == nullptr) continue;
    const std::string& label = source.worlds.listing().label;
    auto matches = hosts.find(label);
    if (matches.empty()) matches = hosts.find(described[i].sector.name);
    std::erase_if(matches, [&](std::size_t host) {
      const auto& position = described[i].position;
      return !may_join(source) || (position && position != described[host].position);
    });
    if (matches.size() == 1) {
      join(sources[matches.front()], source, described[matches.front()].sector.name);
    } else if (matches.empty()) {
      hosts.add(i, described[i].sector);
    } else {
      source.diagnostics.push_back(
          {Severity::error, source.worlds.file->path, source.worlds.description().line,
           fmt::format("these worlds could belong to any of {} sectors called {}; give the file "
                       "the position of the right one in input.positions",
                       matches.size(), excerpt(label.empty() ? described[i].sector.name : label))});
    }
  }
  std::erase_if(sources, std::mem_fn(&Source::is_void));
}

void settle_shared_hexes(Source& source) {
  if (source.additions.empty()) return;
  struct Entry {
    World world;
    std::string place;
  };
  std::map<Hex, Entry> entries;
  for (const FilePart& part : source.lists()) {
    Listing& listing = part.listing();
    std::vector<World> worlds = std::exchange(listing.worlds, {});
    const std::vector<int> lines = std::exchange(listing.lines, {});
    for (std::size_t i = 0; i < worlds.size(); ++i) {
      const std::string place = fmt::format("{}:{}", part.file->path.string(), lines[i]);
      const auto [entry, is_new] = entries.try_emplace(worlds[i].hex, Entry{worlds[i], place});
      if (is_new) {
        listing.worlds.push_back(std::move(worlds[i]));
        listing.lines.push_back(lines[i]);
      } else if (entry->second.world != worlds[i]) {
        source.diagnostics.push_back(
            {Severity::error, part.file->path, lines[i],
             fmt::format("{} gives hex {} of this sector differently; keep one of the two lines",
                         entry->second.place, to_string(local_hex(worlds[i].hex)))});
      }
    }
  }
}

}  // namespace starlane::formats
