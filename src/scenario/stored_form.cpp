#include "scenario/stored_form.hpp"

#include <fmt/format.h>

#include <vector>

#include "galaxy/world_names.hpp"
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

}  // namespace

std::string to_toml(const Alterations& alterations, std::span<const Sector> sectors) {
  const auto world = [&](Hex hex) { return in_quotes(alterations.labels.at(hex)); };
  const auto area = [&](SectorPart part) { return in_quotes(distinct_name(sectors, part)); };
  const auto both = [](auto spell) {
    return [spell](const auto& two) {
      return fmt::format("[{}, {}]", spell(two.first), spell(two.second));
    };
  };
  std::string toml =
      alterations.title.empty() ? "" : fmt::format("title = {}\n", in_quotes(alterations.title));
  toml += toml_list("close", alterations.close, world);
  toml += toml_list("close_areas", alterations.close_areas, area);
  toml += toml_list("close_allegiances", alterations.close_allegiances, in_quotes);
  toml += toml_list("cut", alterations.cut, both(world));
  toml += toml_list("embargo", alterations.embargo, both(in_quotes));
  toml += toml_list("remove", alterations.remove, world);
  for (const auto& [hex, edit] : alterations.edits) {
    toml += fmt::format("{}[worlds.{}]\n{}", toml.empty() ? "" : "\n", world(hex),
                        edit.is_new ? "new = true\n" : "");
    for (const auto& [field, value] : edit.fields())
      toml += fmt::format("{} = {}\n", field, in_quotes(value));
  }
  return toml;
}

Alterations from_toml(std::string_view toml, std::span<const Sector> sectors) {
  const Scenario scenario = parse_scenario(toml, "a run's scenario");
  Alterations alterations{.title = scenario.title};
  const auto hex_of = [&](const Mention& label) {
    const auto hex = find_hex(sectors, label.text);
    if (!hex)
      throw Error(ErrorKind::damaged,
                  fmt::format("a run's scenario names \"{}\", which is no place in its galaxy",
                              label.text));
    alterations.labels.emplace(*hex, label.text);
    return *hex;
  };
  for (const Mention& world : scenario.close) alterations.close.insert(hex_of(world));
  for (const Mention& area : scenario.close_areas)
    alterations.close_areas.insert(find_sector_part(sectors, area.text));
  for (const Mention& side : scenario.close_allegiances)
    alterations.close_allegiances.insert(side.text);
  for (const auto& [one, other] : scenario.cut) alterations.cut.emplace(hex_of(one), hex_of(other));
  for (const auto& [one, other] : scenario.embargo)
    alterations.embargo.emplace(one.text, other.text);
  for (const Mention& world : scenario.remove) alterations.remove.insert(hex_of(world));
  for (const auto& [world, field, value] : scenario.edits) {
    WorldEdit& edit = alterations.edits[hex_of(world)];
    if (field == "new") {
      edit.is_new = true;
    } else {
      edit.set(field, value.text);
    }
  }
  return alterations;
}

}  // namespace starlane::scenario
