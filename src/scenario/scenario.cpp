#include "scenario/scenario.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "scenario/chart_edits.hpp"
#include "scenario/reading.hpp"
#include "text/suggest.hpp"

namespace starlane::scenario {
namespace {

class ScenarioReader {
 public:
  ScenarioReader(const Source& source, const std::vector<std::string>& other_keys)
      : source_(source), other_keys_(other_keys) {
    keys_.insert(keys_.end(), other_keys.begin(), other_keys.end());
  }

  Scenario read(const toml::table& document) && {
    for (const auto& [key, node] : document) {
      if (std::ranges::count(other_keys_, key.str()) == 0) read_entry(key, node);
    }
    return std::move(scenario_);
  }

 private:
  Origin origin_of(const auto& item) const { return source_.origin_of(item); }

  void complain(const auto& item, std::string message) {
    scenario_.faults.push_back({origin_of(item), std::move(message)});
  }

  void read_entry(const toml::key& key, const toml::node& node) {
    if (key == "title") {
      scenario_.title = mention_of(node, "title").value_or(Mention()).text;
    } else if (key == "close") {
      scenario_.close = names_in(node, key);
    } else if (key == "close_areas") {
      scenario_.close_areas = names_in(node, key);
    } else if (key == "close_allegiances") {
      scenario_.close_allegiances = names_in(node, key);
    } else if (key == "remove") {
      scenario_.remove = names_in(node, key);
    } else if (key == "cut") {
      scenario_.cut = pairs_in(node, key);
    } else if (key == "embargo") {
      scenario_.embargo = pairs_in(node, key);
    } else if (key == "reopen") {
      scenario_.reopen = names_in(node, key);
    } else if (key == "reopen_areas") {
      scenario_.reopen_areas = names_in(node, key);
    } else if (key == "reopen_allegiances") {
      scenario_.reopen_allegiances = names_in(node, key);
    } else if (key == "mend") {
      scenario_.mend = pairs_in(node, key);
    } else if (key == "lift") {
      scenario_.lift = pairs_in(node, key);
    } else if (key == "derive_codes") {
      scenario_.derive_codes = node.value_or(false);
      if (!node.is_boolean()) complain(node, "derive_codes takes true or false");
    } else if (key == "worlds") {
      read_worlds(node);
    } else if (key == "paint") {
      read_paint(node);
    } else if (const ChartTable* table = chart_table(key)) {
      read_chart_items(*table, {}, node);
    } else {
      complain(key, "a key " + text::not_one_of(key.str(), keys_));
    }
  }

  std::optional<Mention> mention_of(const toml::node& node, std::string_view key) {
    return mention_in(node, key, source_, scenario_.faults);
  }

  /// One name may stand for a list of one.
  std::vector<Mention> names_in(const toml::node& node, std::string_view key) {
    std::vector<Mention> names;
    const auto add = [&](const toml::node& item) {
      if (auto name = mention_of(item, key)) names.push_back(*std::move(name));
    };
    if (const auto* list = node.as_array()) {
      for (const toml::node& item : *list) add(item);
    } else {
      add(node);
    }
    return names;
  }

  std::vector<std::pair<Mention, Mention>> pairs_in(const toml::node& node, std::string_view key) {
    const std::string shape = fmt::format(R"({0} takes pairs, as in {0} = [["A", "B"]])", key);
    std::vector<std::pair<Mention, Mention>> pairs;
    const auto* list = node.as_array();
    if (list == nullptr) {
      complain(node, shape);
      return pairs;
    }
    for (const toml::node& item : *list) {
      if (const auto* two = item.as_array(); two == nullptr || two->size() != 2) {
        complain(item, shape);
      } else if (const std::vector<Mention> names = names_in(item, key); names.size() == 2) {
        pairs.emplace_back(names[0], names[1]);
      }
    }
    return pairs;
  }

  void read_worlds(const toml::node& node) {
    const std::string shape = R"(each world takes a table of its own, as in [worlds."New Rome"])";
    const auto* worlds = node.as_table();
    if (worlds == nullptr) return complain(node, shape);
    for (const auto& [name, entry] : *worlds) {
      const auto* fields = entry.as_table();
      if (fields == nullptr) {
        complain(name, shape);
        continue;
      }
      if (fields->empty())
        complain(name, fmt::format("the table of \"{}\" changes nothing", name.str()));
      for (const auto& [field, value] : *fields) {
        read_field({std::string(name.str()), origin_of(name)}, std::string(field.str()), value);
      }
    }
  }

  void read_field(const Mention& world, const std::string& field, const toml::node& node) {
    if (std::ranges::count(keys_, field) > 0 && field != "worlds") {
      return complain(node, fmt::format("{} belongs above the first [worlds] table", field));
    }
    std::optional<Mention> value;
    if (const auto* flag = node.as_boolean(); flag != nullptr && field == "new") {
      value = {flag->get() ? "true" : "false", origin_of(node)};
    } else if (node.is_array() && (field == "remarks" || field == "bases")) {
      value = {"", origin_of(node)};
      for (const Mention& word : names_in(node, field)) {
        value->text += (field == "remarks" && !value->text.empty() ? " " : "") + word.text;
      }
    } else {
      value = mention_of(node, field);
    }
    if (value) scenario_.edits.push_back({world, field, *std::move(value)});
  }

  void read_paint(const toml::node& node) {
    const auto* sides = node.as_table();
    if (sides == nullptr)
      return complain(node,
                      R"(paint takes places by allegiance, as in paint.ZhIN = ["Spin 0303"])");
    for (const auto& [side, places] : *sides) {
      for (const Mention& place : names_in(places, side))
        scenario_.paint.push_back({{std::string(side.str()), origin_of(side)}, place});
    }
  }

  /// `names` are the keys that have led from the table's own to `node`.
  void read_chart_items(const ChartTable& table, const std::vector<Mention>& names,
                        const toml::node& node) {
    const auto* members = node.as_table();
    if (members == nullptr) {
      return complain(node, fmt::format("each of the {} takes a table of its own, as in {}",
                                        table.key, table.example));
    }
    if (members->empty() && !names.empty())
      complain(node, fmt::format("the table of \"{}\" changes nothing", names.back().text));
    for (const auto& [key, member] : *members) {
      const std::string word(key.str());
      if (std::ssize(names) < table.names) {
        std::vector<Mention> more = names;
        more.push_back({word, origin_of(key)});
        read_chart_items(table, more, member);
      } else if (const auto value = chart_value_in(member, word)) {
        scenario_.chart.push_back({std::string(table.key), names, word, *value});
      }
    }
  }

  std::optional<Mention> chart_value_in(const toml::node& node, const std::string& field) {
    if (const auto* flag = node.as_boolean())
      return Mention{flag->get() ? "true" : "false", origin_of(node)};
    if (const auto* figure = node.as_floating_point())
      return Mention{fmt::format("{}", figure->get()), origin_of(node)};
    return mention_of(node, field);
  }

  const Source& source_;
  const std::vector<std::string>& other_keys_;
  std::vector<std::string> keys_ = scenario_keys();  ///< With the others.
  Scenario scenario_;
};

}  // namespace

std::vector<std::string> scenario_keys() {
  return {"title",        "close",
          "close_areas",  "close_allegiances",
          "cut",          "embargo",
          "remove",       "reopen",
          "reopen_areas", "reopen_allegiances",
          "mend",         "lift",
          "derive_codes", "worlds",
          "paint",        "areas",
          "polities",     "labels",
          "routes"};
}

Scenario read_scenario(const toml::table& table, const Source& source,
                       const std::vector<std::string>& other_keys) {
  return ScenarioReader(source, other_keys).read(table);
}

std::optional<Mention> mention_in(const toml::node& node, std::string_view key,
                                  const Source& source, std::vector<EntryFault>& faults) {
  const Origin origin = source.origin_of(node);
  if (const auto* words = node.as_string()) return Mention{words->get(), origin};
  if (const auto* number = node.as_integer()) return Mention{std::to_string(number->get()), origin};
  faults.push_back({origin, fmt::format("{} takes text in quotes", key)});
  return std::nullopt;
}

Scenario parse_scenario(std::string_view toml, const std::string& source) {
  return read_scenario(text::parse_toml_table(toml, source), {source});
}

}  // namespace starlane::scenario
