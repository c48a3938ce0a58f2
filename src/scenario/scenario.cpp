#include "scenario/scenario.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "text/suggest.hpp"
#include "text/toml.hpp"

namespace starlane::scenario {
namespace {

class ScenarioReader {
 public:
  explicit ScenarioReader(std::string source) : source_(std::move(source)) {}

  Scenario read(const toml::table& document) && {
    for (const auto& [key, node] : document) read_entry(key, node);
    return std::move(scenario_);
  }

 private:
  Origin origin_of(const auto& item) const {
    return {source_, static_cast<int>(item.source().begin.line)};
  }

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
    } else if (key == "derive_codes") {
      scenario_.derive_codes = node.value_or(false);
      if (!node.is_boolean()) complain(node, "derive_codes takes true or false");
    } else if (key == "worlds") {
      read_worlds(node);
    } else {
      complain(key, "a key " + text::not_one_of(key.str(), top_level_keys()));
    }
  }

  /// A number will do for text: a world may be named 1910, and a PBG looks like a number.
  std::optional<Mention> mention_of(const toml::node& node, std::string_view what) {
    if (const auto* words = node.as_string()) return Mention{words->get(), origin_of(node)};
    if (const auto* number = node.as_integer())
      return Mention{std::to_string(number->get()), origin_of(node)};
    complain(node, fmt::format("{} takes text in quotes", what));
    return std::nullopt;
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
    if (std::ranges::count(top_level_keys(), field) > 0) {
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

  static std::vector<std::string> top_level_keys() {
    return {"title",  "close",        "close_areas", "close_allegiances", "cut", "embargo",
            "remove", "derive_codes", "worlds"};
  }

  std::string source_;
  Scenario scenario_;
};

}  // namespace

Scenario parse_scenario(std::string_view toml, const std::string& source) {
  return ScenarioReader(source).read(text::parse_toml_table(toml, source));
}

}  // namespace starlane::scenario
