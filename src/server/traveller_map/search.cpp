#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "server/traveller_map/search_terms.hpp"
#include "text/fold.hpp"
#include "text/scan.hpp"
#include "text/whole_number.hpp"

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

/// The parameter `types`, such as "worlds|sectors". We have no labels to find.
ItemKinds kinds_in(const Query& query, campaign::Observer& observer) {
  std::string list = text::fold(query.lenient("types").value_or(""));
  if (list.empty()) list = "default";
  std::ranges::replace(list, ',', '|');
  ItemKinds kinds;
  for (std::string_view rest = list; !rest.empty();) {
    const std::string_view word = text::trim(text::take_until(rest, '|'));
    const bool is_all = word == "default";
    const auto names = [&](const std::string& kind) {
      return is_all || word == kind || word == kind + 's';
    };
    if (names("world")) kinds.worlds = true;
    if (names("subsector")) kinds.subsectors = true;
    if (names("sector")) kinds.sectors = true;
    if (!names("world") && !names("subsector") && !names("sector") && !names("label")) {
      observer.note(
          fmt::format("\"{}\" in `types` was ignored: it is not worlds, subsectors, sectors, "
                      "labels or default.",
                      word));
    }
  }
  return kinds;
}

/// The first `most_results` items that it is given, as JSON.
struct SearchResults {
  bool is_full() const { return items.size() == most_results; }

  void add(std::string_view kind, const Sector& sector, report::JsonObject& item) {
    if (is_full()) return;
    item.add("SectorX", sector.position.x).add("SectorY", sector.position.y);
    items.push_back(report::JsonObject().add(kind, item.add("SectorTags", tags_of(sector))).text());
  }

  std::vector<std::string> items;
};

/// All that can be found, the most important first: worlds by their importance, sectors,
/// subsectors, and then the anomalies, which have no importance.
class SearchIndex {
 public:
  explicit SearchIndex(const api::OpenRun& run) : galaxy_(run.geography(true).space.galaxy()) {
    for (const Sector& sector : galaxy_.sectors()) sector_names_.push_back(text::fold(sector.name));
    worlds_.reserve(galaxy_.worlds().size());
    for (const World& world : galaxy_.worlds()) {
      const auto sector = galaxy_.sector_at(sector_position(world.hex));
      worlds_.push_back(
          {&world, text::fold(world.name), sector.value_or(SectorId{}), importance_in(run, world)});
    }
    std::ranges::stable_sort(worlds_, std::greater{}, &Entry::importance);
  }

  std::size_t bytes() const { return worlds_.capacity() * sizeof(Entry); }

  SearchResults find(const SearchTerms& terms, ItemKinds wanted, const Request& request) const {
    const ItemKinds possible = terms.kinds();
    const bool with_worlds = wanted.worlds && possible.worlds;
    const auto unranked = std::ranges::partition_point(
        worlds_, [](const Entry& entry) { return entry.importance.has_value(); });
    SearchResults results;
    if (with_worlds) add_worlds({worlds_.begin(), unranked}, terms, request, results);
    if (wanted.sectors && possible.sectors) add_sectors(terms, results);
    if (wanted.subsectors && possible.subsectors) add_subsectors(terms, results);
    if (with_worlds) add_worlds({unranked, worlds_.end()}, terms, request, results);
    return results;
  }

 private:
  struct Entry {
    const World* world;
    std::string name;  ///< Folded.
    SectorId sector;
    std::optional<int> importance;
  };

  /// As its file gives it, or else as the run worked it out.
  static std::optional<int> importance_in(const api::OpenRun& run, const World& world) {
    std::string written = world.extensions.importance.str();
    std::erase_if(written, [](char c) { return text::contains("{} +", c); });
    if (const auto number = text::whole_number(written)) return static_cast<int>(*number);
    const auto id = run.galaxy().world_at(world.hex);
    return id ? std::optional<int>(run.results().worlds[*id].importance) : std::nullopt;
  }

  void add_worlds(std::span<const Entry> entries, const SearchTerms& terms, const Request& request,
                  SearchResults& results) const {
    for (const Entry& entry : entries) {
      if (results.is_full()) return;
      if (request.is_abandoned()) throw Error(ErrorKind::cancelled, "the search was abandoned");
      const World& world = *entry.world;
      if (!terms.match_world({world, entry.name, sector_names_[entry.sector], entry.importance}))
        continue;
      const Sector& sector = galaxy_.sectors()[entry.sector];
      const LocalHex local = local_hex(world.hex);
      results.add("World", sector,
                  report::JsonObject()
                      .add("Name", world.name)
                      .add("HexX", local.column)
                      .add("HexY", local.row)
                      .add("Sector", sector.name)
                      .add("Uwp", world.uwp));
    }
  }

  void add_sectors(const SearchTerms& terms, SearchResults& results) const {
    const auto matches = [&](const std::string& name) {
      return terms.match_area(text::fold(name));
    };
    for (const Sector& sector : galaxy_.sectors()) {
      if (matches(sector.name) || matches(sector.abbreviation) ||
          std::ranges::any_of(sector.other_names, matches)) {
        results.add("Sector", sector, report::JsonObject().add("Name", sector.name));
      }
    }
  }

  void add_subsectors(const SearchTerms& terms, SearchResults& results) const {
    for (const Sector& sector : galaxy_.sectors()) {
      for (std::size_t index = 0; index < sector.subsector_names.size(); ++index) {
        const std::string& name = sector.subsector_names.at(index);
        if (!terms.match_area(text::fold(name))) continue;
        const std::string letter(1, static_cast<char>('A' + index));
        results.add(
            "Subsector", sector,
            report::JsonObject().add("Name", name).add("Sector", sector.name).add("Index", letter));
      }
    }
  }

  const Galaxy& galaxy_;
  IdVector<SectorId, std::string> sector_names_;  ///< Folded.
  std::vector<Entry> worlds_;
};

}  // namespace

Reply get_search(Exchange& exchange) {
  const auto query = exchange.query.lenient("q");
  if (!query) throw Error(ErrorKind::usage, "a search needs `q`");
  const api::SharedRun run = run_asked(exchange);
  const std::vector<std::string> items =
      run->cached("search", [&] { return std::make_shared<SearchIndex>(*run); })
          ->find(SearchTerms(*query), kinds_in(exchange.query, exchange.observer), exchange.request)
          .items;
  return json_reply(
      report::JsonObject().add("Results", report::JsonObject()
                                              .add("Count", items.size())
                                              .add_json("Items", report::json_array(items))));
}

}  // namespace starlane::server::traveller_map
