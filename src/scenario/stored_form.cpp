#include "scenario/stored_form.hpp"

#include <fmt/format.h>

#include <vector>

#include "galaxy/world_names.hpp"
#include "scenario/chart_names.hpp"
#include "scenario/scenario.hpp"
#include "starlane/base/error.hpp"
#include "text/printable.hpp"

namespace starlane::scenario {
namespace {

std::string in_quotes(std::string_view words) {
  std::string out;
  text::append_quoted(out, words);
  return out;
}

/// A long list has an item a line.
std::string toml_list(std::string_view key, const auto& items, auto spell) {
  std::vector<std::string> spelt;
  spelt.reserve(items.size());
  for (const auto& item : items) spelt.push_back(spell(item));
  if (spelt.empty()) return "";
  constexpr std::size_t widest_line = 100;
  const std::string line = fmt::format("{} = [{}]\n", key, fmt::join(spelt, ", "));
  return line.size() <= widest_line
             ? line
             : fmt::format("{} = [\n  {},\n]\n", key, fmt::join(spelt, ",\n  "));
}

/// All entries but the edits.
std::string toml_lists(const Alterations& alterations, const Undoing& undoing,
                       std::span<const Sector> sectors) {
  const auto world = [&](Hex hex) { return in_quotes(alterations.labels.at(hex)); };
  const auto area = [&](SectorPart part) { return in_quotes(distinct_name(sectors, part)); };
  const auto both = [](auto spell) {
    return [spell](const auto& two) {
      return fmt::format("[{}, {}]", spell(two.first), spell(two.second));
    };
  };
  std::string toml = toml_list("close", alterations.close, world);
  toml += toml_list("close_areas", alterations.close_areas, area);
  toml += toml_list("close_allegiances", alterations.close_allegiances, in_quotes);
  toml += toml_list("cut", alterations.cut, both(world));
  toml += toml_list("embargo", alterations.embargo, both(in_quotes));
  toml += toml_list("remove", alterations.remove, world);
  toml += toml_list("reopen", alterations.reopen, world);
  toml += toml_list("reopen_areas", undoing.reopen_areas, area);
  toml += toml_list("reopen_allegiances", undoing.reopen_allegiances, in_quotes);
  toml += toml_list("mend", undoing.mend, both(world));
  toml += toml_list("lift", undoing.lift, both(in_quotes));
  return toml;
}

/// A line for each field, which starts with `prefix`.
std::string toml_fields(const WorldEdit& edit, std::string_view prefix) {
  std::string toml = edit.is_new ? fmt::format("{}new = true\n", prefix) : "";
  for (const auto& [field, value] : edit.fields())
    toml += fmt::format("{}{} = {}\n", prefix, field, in_quotes(value));
  return toml;
}

/// With `in_tables`, each item has a table of its own; without, each line says all its keys.
std::string toml_chart(const ChartEdits& edits, std::span<const Sector> filed, bool in_tables) {
  std::string toml;
  for (const auto& [allegiance, hexes] : painted_names(edits, filed))
    toml += toml_list("paint." + in_quotes(allegiance), hexes, in_quotes);
  for (const auto& [item, fields] : edits.items) {
    std::string keys(chart_tables()[item.index()].key);
    for (const std::string& name : names_of(item, filed)) keys += '.' + in_quotes(name);
    if (in_tables) toml += fmt::format("\n[{}]\n", keys);
    for (const auto& [field, value] : fields) {
      toml += fmt::format("{}{} = {}\n", in_tables ? "" : keys + '.', field,
                          field == "add" || field == "remove" ? value : in_quotes(value));
    }
  }
  return toml;
}

ChartEdits stored_chart(const Scenario& scenario, std::span<const Sector> filed,
                        const auto& hex_named) {
  ChartEdits edits;
  for (const auto& [side, place] : scenario.paint) edits.paint[hex_named(place)] = side.text;
  for (const auto& [table, names, field, value] : scenario.chart) {
    const ChartItem item = table == "areas" ? ChartItem(find_sector_part(filed, names.front().text))
                           : table == "polities" ? ChartItem(PolityCode{names.front().text})
                           : table == "labels"
                               ? ChartItem(LabelAt{hex_named(names.front())})
                               : RouteBetween{hex_named(names.front()), hex_named(names.back())};
    edits.items[item][field] = chart_value(chart_tables()[item.index()], field, value.text);
  }
  return edits;
}

}  // namespace

std::string to_toml(const Alterations& alterations, std::span<const Sector> sectors) {
  std::string toml =
      alterations.title.empty() ? "" : fmt::format("title = {}\n", in_quotes(alterations.title));
  const std::vector<Sector> filed = named_as_filed(sectors);
  toml += toml_lists(alterations, {}, filed);
  toml += toml_chart(alterations.chart, filed, true);
  if (toml.starts_with('\n')) toml.erase(0, 1);
  for (const auto& [hex, edit] : alterations.edits) {
    toml += fmt::format("{}[worlds.{}]\n{}", toml.empty() ? "" : "\n",
                        in_quotes(alterations.labels.at(hex)), toml_fields(edit, ""));
  }
  return toml;
}

std::string to_toml(const Step& step, std::span<const Sector> sectors) {
  const std::vector<Sector> filed = named_as_filed(sectors);
  std::string toml = toml_lists(step.alterations, step.undoing, filed);
  toml += toml_chart(step.alterations.chart, filed, false);
  if (step.derive_codes) toml += "derive_codes = true\n";
  for (const auto& [hex, edit] : step.alterations.edits) {
    toml +=
        toml_fields(edit, fmt::format("worlds.{}.", in_quotes(step.alterations.labels.at(hex))));
  }
  return toml;
}

Alterations from_toml(std::string_view toml, std::span<const Sector> sectors) {
  return step_from_toml(toml, sectors, "a run's scenario").alterations;
}

Step step_from_toml(std::string_view toml, std::span<const Sector> sectors,
                    const std::string& source) {
  const Scenario scenario = parse_scenario(toml, source);
  Step step{.alterations = {.title = scenario.title}, .derive_codes = scenario.derive_codes};
  Alterations& alterations = step.alterations;
  const std::vector<Sector> filed = named_as_filed(sectors);
  const auto hex_named = [&](const Mention& label) {
    const auto hex = find_hex(filed, label.text);
    if (!hex) {
      throw Error(
          ErrorKind::damaged,
          fmt::format("{} names \"{}\", which is no place in its galaxy", source, label.text));
    }
    return *hex;
  };
  const auto hex_of = [&](const Mention& label) {
    return alterations.labels.emplace(hex_named(label), label.text).first->first;
  };
  alterations.chart = stored_chart(scenario, filed, hex_named);
  for (const Mention& world : scenario.close) alterations.close.insert(hex_of(world));
  for (const Mention& area : scenario.close_areas)
    alterations.close_areas.insert(find_sector_part(filed, area.text));
  for (const Mention& side : scenario.close_allegiances)
    alterations.close_allegiances.insert(side.text);
  for (const auto& [one, other] : scenario.cut) alterations.cut.emplace(hex_of(one), hex_of(other));
  for (const auto& [one, other] : scenario.embargo)
    alterations.embargo.emplace(one.text, other.text);
  for (const Mention& world : scenario.remove) alterations.remove.insert(hex_of(world));
  for (const Mention& world : scenario.reopen) alterations.reopen.insert(hex_of(world));
  for (const auto& [world, field, value] : scenario.edits) {
    WorldEdit& edit = alterations.edits[hex_of(world)];
    if (field == "new") {
      edit.is_new = true;
    } else {
      edit.set(field, value.text);
    }
  }
  Undoing& undoing = step.undoing;
  for (const Mention& area : scenario.reopen_areas)
    undoing.reopen_areas.insert(find_sector_part(filed, area.text));
  for (const Mention& side : scenario.reopen_allegiances)
    undoing.reopen_allegiances.insert(side.text);
  for (const auto& [one, other] : scenario.mend) undoing.mend.emplace(hex_of(one), hex_of(other));
  for (const auto& [one, other] : scenario.lift) undoing.lift.emplace(one.text, other.text);
  return step;
}

}  // namespace starlane::scenario
