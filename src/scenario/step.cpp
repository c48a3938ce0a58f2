#include "scenario/step.hpp"

#include <fmt/format.h>

#include <map>
#include <ranges>
#include <string_view>

#include "scenario/chart_names.hpp"
#include "text/replace.hpp"

namespace starlane::scenario {
namespace {

/// `entry` has its key and its names, and the start of its phrase.
Entry with_fields(Entry entry, const std::map<std::string, std::string>& fields) {
  std::vector<std::string> phrases;
  for (const auto& [field, value] : fields) {
    entry.values.insert(entry.values.end(), {field, value});
    std::string name = field;
    text::replace_all(name, "_", " ");
    phrases.push_back(field == "add" ? "added"
                      : field == "remove"
                          ? "removed"
                          : fmt::format("{} {}", name, value.empty() ? "none" : value));
  }
  entry.phrase += fmt::format(": {}", fmt::join(phrases, ", "));
  return entry;
}

Entry entry_of_edit(const std::string& world, const WorldEdit& edit) {
  return with_fields({"worlds", {world}, world + (edit.is_new ? " founded" : "")}, edit.fields());
}

void add_chart_entries(std::vector<Entry>& entries, const ChartEdits& edits,
                       std::span<const Sector> sectors) {
  if (edits == ChartEdits()) return;
  const std::vector<Sector> filed = named_as_filed(sectors);
  for (auto& [allegiance, hexes] : painted_names(edits, filed)) {
    std::string phrase = fmt::format(
        "{} painted {}", hexes.size() == 1 ? hexes.front() : fmt::format("{} hexes", hexes.size()),
        allegiance);
    hexes.insert(hexes.begin(), allegiance);
    entries.push_back({"paint", std::move(hexes), std::move(phrase)});
  }
  for (const auto& [item, fields] : edits.items) {
    const std::string key(chart_tables()[item.index()].key);
    entries.push_back(with_fields({key, names_of(item, filed), title_of(item, filed)}, fields));
  }
}

}  // namespace

std::set<Hex> hexes_named(const Step& step) {
  const Alterations& changes = step.alterations;
  std::set<Hex> hexes;
  for (const auto* worlds : {&changes.close, &changes.remove, &changes.reopen})
    hexes.insert(worlds->begin(), worlds->end());
  for (const auto* links : {&changes.cut, &step.undoing.mend}) {
    for (const auto& [one, other] : *links) hexes.insert({one, other});
  }
  for (const Hex hex : std::views::keys(changes.edits)) hexes.insert(hex);
  return hexes;
}

void drop_entries_at(Step& step, const std::set<Hex>& hexes) {
  Alterations& changes = step.alterations;
  for (const Hex hex : hexes) {
    for (auto* worlds : {&changes.close, &changes.remove, &changes.reopen}) worlds->erase(hex);
    changes.edits.erase(hex);
    changes.labels.erase(hex);
  }
  for (auto* links : {&changes.cut, &step.undoing.mend}) {
    std::erase_if(*links, [&](const auto& ends) {
      return hexes.contains(ends.first) || hexes.contains(ends.second);
    });
  }
}

std::vector<Entry> entries_of(const Step& step, std::span<const Sector> sectors) {
  const Alterations& changes = step.alterations;
  using Names = std::vector<std::string>;
  const auto world = [&](Hex hex) { return Names{changes.labels.at(hex)}; };
  const auto area = [&](SectorPart part) { return Names{distinct_name(sectors, part)}; };
  const auto side = [](const std::string& code) { return Names{code}; };
  const auto link = [&](const auto& ends) {
    return Names{changes.labels.at(ends.first), changes.labels.at(ends.second)};
  };
  const auto sides = [](const auto& two) { return Names{two.first, two.second}; };
  std::vector<Entry> entries;
  const auto add = [&](const char* key, const auto& things, const auto& names_of,
                       std::string_view phrase) {
    for (const auto& thing : things) {
      const Names names = names_of(thing);
      entries.push_back({key, names, fmt::format(fmt::runtime(phrase), fmt::join(names, " and "))});
    }
  };
  add("remove", changes.remove, world, "{} removed");
  for (const auto& [hex, edit] : changes.edits)
    entries.push_back(entry_of_edit(changes.labels.at(hex), edit));
  add_chart_entries(entries, changes.chart, sectors);
  add("close", changes.close, world, "{} closed");
  add("close_areas", changes.close_areas, area, "{} closed");
  add("close_allegiances", changes.close_allegiances, side, "The worlds of {} closed");
  add("cut", changes.cut, link, "The link between {} cut");
  add("embargo", changes.embargo, sides, "An embargo between {}");
  add("reopen", changes.reopen, world, "{} reopened");
  add("reopen_areas", step.undoing.reopen_areas, area, "{} reopened");
  add("reopen_allegiances", step.undoing.reopen_allegiances, side, "The worlds of {} reopened");
  add("mend", step.undoing.mend, link, "The link between {} mended");
  add("lift", step.undoing.lift, sides, "The embargo between {} lifted");
  if (step.derive_codes) entries.push_back({"derive_codes", {}, "Trade codes derived afresh"});
  return entries;
}

}  // namespace starlane::scenario
