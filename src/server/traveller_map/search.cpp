#include <algorithm>
#include <functional>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "server/api/presentation.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/search_terms.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {
namespace {

constexpr std::size_t most_results = 160;

/// Only the metadata as its authors wrote it has them.
std::string tags_of(const Sector& sector) {
  constexpr std::string_view attribute = " Tags=\"";
  for (const std::string& document : sector.original.documents) {
    const std::size_t root = document.find("<Sector");
    const std::size_t found = document.find(attribute, root);
    if (found >= document.find('>', root)) continue;
    const std::size_t start = found + attribute.size();
    return document.substr(start, document.find('"', start) - start);
  }
  return {};
}

/// All that can be found, the most important first: sectors, subsectors, and worlds by their Ix.
class SearchIndex {
 public:
  explicit SearchIndex(const OpenRun& run) : galaxy_(run.chart(true).travel.galaxy()) {
    for (const Sector& sector : galaxy_.sectors()) sector_names_.push_back(text::fold(sector.name));
    for (const World& world : galaxy_.worlds()) {
      std::string written_importance = world.extensions.importance.str();
      std::erase_if(written_importance, [](char c) { return c == '{' || c == '}'; });
      const auto id = run.galaxy().world_at(world.hex);
      const int importance =
          number_in(written_importance).value_or(id ? run.results().worlds[*id].importance : -9);
      const auto sector = galaxy_.sector_at(sector_position(world.hex));
      worlds_.push_back({&world, text::fold(world.name), sector.value_or(SectorId{}), importance});
    }
    std::ranges::stable_sort(worlds_, std::greater{}, &Entry::importance);
  }

  std::size_t bytes() const { return worlds_.capacity() * sizeof(Entry); }

  std::vector<std::string> items_matching(const SearchTerms& terms) const {
    std::vector<std::string> items;
    const auto add = [&](std::string_view kind, const Sector& sector, report::JsonObject& item) {
      if (items.size() == most_results) return;
      item.add("SectorX", sector.position.x).add("SectorY", sector.position.y);
      items.push_back(
          report::JsonObject().add(kind, item.add("SectorTags", tags_of(sector))).text());
    };
    const auto matches = [&](const std::string& name) {
      return terms.match_area(text::fold(name));
    };
    for (const Sector& sector : galaxy_.sectors()) {
      if (!matches(sector.name) && std::ranges::none_of(sector.other_names, matches)) continue;
      add("Sector", sector, report::JsonObject().add("Name", sector.name));
    }
    for (const Sector& sector : galaxy_.sectors()) {
      for (std::size_t index = 0; index < sector.subsector_names.size(); ++index) {
        const std::string& name = sector.subsector_names.at(index);
        if (name.empty() || !matches(name)) continue;
        const std::string letter(1, static_cast<char>('A' + index));
        add("Subsector", sector,
            report::JsonObject().add("Name", name).add("Sector", sector.name).add("Index", letter));
      }
    }
    for (const Entry& entry : worlds_) {
      if (items.size() == most_results) break;
      if (!terms.match_world(*entry.world, entry.name, sector_names_[entry.sector])) continue;
      const Sector& sector = galaxy_.sectors()[entry.sector];
      const LocalHex local = local_hex(entry.world->hex);
      add("World", sector,
          report::JsonObject()
              .add("Name", entry.world->name)
              .add("HexX", local.column)
              .add("HexY", local.row)
              .add("Sector", sector.name)
              .add("Uwp", entry.world->uwp));
    }
    return items;
  }

 private:
  struct Entry {
    const World* world;
    std::string name;  ///< Folded.
    SectorId sector;
    int importance;
  };

  const Galaxy& galaxy_;
  IdVector<SectorId, std::string> sector_names_;  ///< Folded.
  std::vector<Entry> worlds_;
};

}  // namespace

Reply get_search(Call& call) {
  const auto query = call.query.lenient("q");
  if (!query) throw Error(ErrorKind::usage, "a search needs `q`");
  const SharedRun run = run_asked(call);
  const std::vector<std::string> items =
      run->cached("search", [&] { return std::make_shared<SearchIndex>(*run); })
          ->items_matching(SearchTerms(*query));
  return reply_with(report::JsonObject().add(
      "Results",
      report::JsonObject().add("Count", items.size()).add_json("Items", json_array(items))));
}

}  // namespace starlane::server::traveller_map
