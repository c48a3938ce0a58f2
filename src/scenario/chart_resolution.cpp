#include "scenario/chart_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "formats/worlds/edit.hpp"
#include "galaxy/allegiances.hpp"
#include "scenario/chart_names.hpp"

namespace starlane::scenario {
namespace {

constexpr std::size_t longest_allegiance_code = 4;

class ChartResolver {
 public:
  ChartResolver(const Galaxy& galaxy, const NameBatch& names, const PolityLore& lore,
                const Cancellation& cancellation)
      : galaxy_(galaxy), names_(names), lore_(lore), cancellation_(cancellation) {}

  ResolvedChart resolve(const Scenario& scenario) && {
    for (const auto& entry : scenario.paint)
      attempt(entry.second.origin, [&] { paint(entry.first, entry.second); });
    for (const ChartFieldEdit& entry : scenario.chart)
      attempt(entry.value.origin, [&] { edit(entry); });
    for (const auto& [item, fields] : resolved_.edits.items) review(item, fields);
    note_unknown_codes();
    for (const auto& [family, members] : lore_.families) pass_on_to_provinces(family, members);
    return std::move(resolved_);
  }

 private:
  void attempt(const Origin& origin, const auto& action) {
    cancellation_.check();
    try {
      action();
    } catch (const Error& error) {
      resolved_.faults.insert({origin, error.what()});
      resolved_.kind = error.kind();
    }
  }

  /// Keeps `value` unless an entry has given another.
  void settle(std::map<std::string, Mention>& given, const std::string& field, const Mention& value,
              const auto& title) {
    const Mention& earlier = given.try_emplace(field, value).first->second;
    if (earlier.text == value.text) return;
    const auto [first, last] = std::minmax(value.origin, earlier.origin);
    resolved_.faults.insert(
        {last, fmt::format(R"(this contradicts {}: {}: the {} cannot be both "{}" and "{}")",
                           to_string(first), title(), field, std::min(value.text, earlier.text),
                           std::max(value.text, earlier.text))});
  }

  /// A short word is a code as it stands, so that a new polity can be founded.
  std::string code_named(const std::string& name) {
    World sample;
    formats::set_field(sample, "allegiance", name);
    if (sample.allegiance.size() <= longest_allegiance_code) return sample.allegiance;
    if (!sides_) sides_.emplace(galaxy_, lore_);
    const Allegiances::Meaning meaning = sides_->find(name);
    if (meaning.sides.size() != 1)
      throw Error(fmt::format("\"{}\" names several allegiances; give the code of one", name));
    if (!meaning.inference.empty()) resolved_.notes.insert(meaning.inference);
    return *meaning.sides.begin();
  }

  void paint(const Mention& side, const Mention& place) {
    const std::string code = code_named(side.text);
    const Hex hex = names_.find_place(place.text);
    settle(paint_given_[hex], "paint", {code, place.origin},
           [&] { return place_label(galaxy_, hex); });
    resolved_.edits.paint[hex] = code;
  }

  ChartItem item_named(const ChartFieldEdit& entry) {
    const std::string& name = entry.names.front().text;
    if (entry.table == "areas") return find_area(galaxy_.sectors(), name);
    if (entry.table == "polities") return PolityCode{code_named(name)};
    const Hex one = names_.find_place(name);
    if (entry.table == "labels") return LabelAt{one};
    const Hex other = names_.find_place(entry.names.back().text);
    if (one == other) throw Error("both ends of a route are the same place");
    return RouteBetween{std::min(one, other), std::max(one, other)};
  }

  void edit(const ChartFieldEdit& entry) {
    const ChartTable* table = chart_table(entry.table);
    assert(table != nullptr && std::ssize(entry.names) == table->names);
    const ChartItem item = item_named(entry);
    const std::string field = entry.field == "color" ? "colour" : entry.field;
    const std::string value = chart_value(*table, field, entry.value.text);
    if (field == "abbreviation" && std::get<SectorPart>(item).subsector)
      throw Error("a subsector has no abbreviation");
    settle(given_[item], field, {value, entry.value.origin}, [&] { return title(item); });
    resolved_.edits.items[item][field] = value;
  }

  std::string title(const ChartItem& item) const { return title_of(item, galaxy_.sectors()); }

  bool is_charted(const ChartItem& item) const {
    return std::ranges::any_of(galaxy_.sectors(), [&](const Sector& sector) {
      if (const auto* label = std::get_if<LabelAt>(&item))
        return std::ranges::count(sector.labels, label->hex, &MapLabel::hex) > 0;
      return std::ranges::any_of(sector.routes, [&](const ChartedRoute& route) {
        return joins(route, std::get<RouteBetween>(item));
      });
    });
  }

  void review(const ChartItem& item, const ChartFields& fields) {
    const bool removes = fields.contains("remove");
    if (removes && fields.size() == 1) {
      if (!is_charted(item)) resolved_.notes.insert(title(item) + " is not there to remove.");
    } else if (std::holds_alternative<LabelAt>(item) && !fields.contains("text") &&
               (removes || !is_charted(item))) {
      resolved_.faults.insert(
          {given_.at(item).begin()->second.origin, title(item) + " is new, so it needs a text"});
    }
  }

  /// It may be a slip of the finger, unless the scenario both paints it and edits it.
  void note_unknown_codes() {
    std::set<std::string> painted;
    std::set<std::string> edited;
    for (const auto& [hex, code] : resolved_.edits.paint) painted.insert(code);
    for (const auto& [item, fields] : resolved_.edits.items) {
      if (const auto* polity = std::get_if<PolityCode>(&item)) edited.insert(polity->code);
    }
    std::vector<std::string> codes;
    std::ranges::set_symmetric_difference(painted, edited, std::back_inserter(codes));
    for (const std::string& code : codes) {
      if (code != "--" && polity_name(code, {}, galaxy_.sectors(), lore_).empty() &&
          std::ranges::count(galaxy_.worlds(), code, &World::allegiance) == 0) {
        resolved_.notes.insert(fmt::format("No world was of {}, so it is a new polity.", code));
      }
    }
  }

  /// "Third Imperium, Domain of Deneb" keeps its province. A province's own entry stands.
  void pass_on_to_provinces(const std::string& family, const std::vector<std::string>& members) {
    const auto edit = resolved_.edits.items.find(PolityCode{family});
    if (edit == resolved_.edits.items.end()) return;
    for (const std::string& member : members) {
      const std::optional<std::string> name = listed_name_of(member);
      if (!name || member == family) continue;
      for (const auto& [field, value] : edit->second) {
        const std::string province = name->substr(without_province(*name).size());
        resolved_.edits.items[PolityCode{member}].try_emplace(
            field, field == "name" ? value + province : value);
      }
    }
  }

  /// Nothing unless a sector names the code, or has a border of it.
  std::optional<std::string> listed_name_of(const std::string& code) const {
    std::optional<std::string> name;
    for (const Sector& sector : galaxy_.sectors()) {
      if (sector.allegiances.contains(code)) return sector.allegiances.at(code);
      if (std::ranges::count(sector.borders, code, &Border::allegiance) > 0)
        name = polity_name(code, sector.position, galaxy_.sectors(), lore_);
    }
    return name;
  }

  const Galaxy& galaxy_;
  const NameBatch& names_;
  const PolityLore& lore_;
  const Cancellation& cancellation_;
  std::optional<Allegiances> sides_;
  std::map<ChartItem, std::map<std::string, Mention>> given_;  ///< By field.
  std::map<Hex, std::map<std::string, Mention>> paint_given_;
  ResolvedChart resolved_;
};

}  // namespace

ResolvedChart resolve_chart(const Scenario& scenario, const Galaxy& galaxy, const NameBatch& names,
                            const PolityLore& lore, const Cancellation& cancellation) {
  return ChartResolver(galaxy, names, lore, cancellation).resolve(scenario);
}

SectorPart find_area(std::span<const Sector> sectors, std::string_view name) {
  try {
    return find_sector_part(sectors, name);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found) throw;
    return find_sector_part(named_as_filed(sectors), name);
  }
}

}  // namespace starlane::scenario
