#include "traffic/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "galaxy/settings.hpp"
#include "settings/entries.hpp"
#include "text/suggest.hpp"

namespace starlane::traffic {
namespace {

using settings::Document;

constexpr int farthest_range = 12;

std::vector<std::int64_t> read_steps(const Document& document, std::string_view key) {
  std::vector<std::int64_t> steps;
  for (const settings::Value& step : std::get<std::vector<settings::Value>>(document.value(key)))
    steps.push_back(std::get<std::int64_t>(step));
  if (std::ranges::adjacent_find(steps, std::greater_equal{}) != steps.end() ||
      (!steps.empty() && steps.front() < 1)) {
    document.reject(key, "its figures must be above 0, and each above the one before");
  }
  return steps;
}

ByClass<Rules::Bracket> read_brackets(const Document& document) {
  constexpr std::int64_t highest_bracket = 1'000'000'000'000'000;
  constexpr int heaviest_load = 1'000'000'000;
  ByClass<Rules::Bracket> brackets;
  for (const ShipClass ships : merchant_classes) {
    brackets[ships] = {.above = document.large_integer(
                           Document::child("traffic.brackets", key_of(ships)), 0, highest_bracket),
                       .load = document.integer(Document::child("traffic.loads", key_of(ships)), 1,
                                                heaviest_load)};
  }
  for (std::size_t next = 1; next < merchant_classes.size(); ++next) {
    const ShipClass smaller = merchant_classes.at(next - 1);
    const ShipClass larger = merchant_classes.at(next);
    if (is_liner(smaller) != is_liner(larger)) continue;
    if (brackets[larger].above < brackets[smaller].above) {
      document.reject(Document::child("traffic.brackets", key_of(larger)),
                      fmt::format("it must be at least traffic.brackets.{}, which is {}",
                                  key_of(smaller), brackets[smaller].above));
    }
    brackets[smaller].up_to = brackets[larger].above;
  }
  return brackets;
}

Rules::Strays read_strays(const Document& document) {
  Rules::Strays strays{Parsecs{document.integer("traffic.strays.range", 0, farthest_range)}};
  for (const std::string& starport : document.names_in("traffic.strays.calls")) {
    const std::string key = Document::child("traffic.strays.calls", starport);
    strays.calls[starport_named(document, key, starport)] = document.integer(key, 0, 1'000'000);
  }
  return strays;
}

std::vector<ShipClass> read_prey(const Document& document) {
  std::vector<std::string> keys;
  keys.reserve(merchant_classes.size());
  for (const ShipClass ships : merchant_classes) keys.emplace_back(key_of(ships));
  std::vector<ShipClass> prey;
  for (const std::string& key : document.texts("traffic.danger.prey")) {
    const auto found = std::ranges::find(keys, key);
    if (found == keys.end())
      document.reject("traffic.danger.prey", "each " + text::not_one_of(key, keys));
    const ShipClass ships = merchant_classes.at(found - keys.begin());
    if (std::ranges::count(prey, ships) == 0) prey.push_back(ships);
  }
  return prey;
}

Rules::Danger read_danger(const Document& document) {
  Rules::Danger danger{
      .prey = read_prey(document),
      .lure_steps = read_steps(document, "traffic.danger.lure_steps"),
      .pirate_percent = document.integers("traffic.danger.pirate_percent", 0, 100)};
  if (danger.pirate_percent.size() != greatest_danger + 1) {
    document.reject("traffic.danger.pirate_percent",
                    fmt::format("it needs a figure for each danger from 0 to {}", greatest_danger));
  }
  return danger;
}

Rules::Guard read_guard(const Document& document) {
  const auto key = [](std::string_view name) { return Document::child("traffic.guard", name); };
  const auto points = [&](std::string_view name) { return document.integer(key(name), -100, 100); };
  return {.naval_bases = read_letters(document, key("naval_bases")),
          .naval_base = points("naval_base"),
          .allied_base = points("allied_base"),
          .range = Parsecs{document.integer(key("range"), 0, farthest_range)},
          .naval_budgets = read_steps(document, key("naval_budgets")),
          .naval_budget = points("naval_budget"),
          .good_starports = read_letters(document, key("good_starports")),
          .good_starport = points("good_starport"),
          .unaligned = points("unaligned"),
          .troubled_zones = read_letters(document, key("troubled_zones")),
          .troubled_zone = points("troubled_zone"),
          .pirate_bases = read_letters(document, key("pirate_bases")),
          .pirate_base = points("pirate_base")};
}

Rules::Encounters read_encounters(const Document& document) {
  Rules::Encounters encounters{
      .patrol_percent = document.some_integers("traffic.encounters.patrol_percent", 0, 100),
      .ship_steps = read_steps(document, "traffic.encounters.ship_steps"),
      .ship_percent = document.integers("traffic.encounters.ship_percent", 0, 100)};
  if (encounters.ship_percent.size() != encounters.ship_steps.size()) {
    document.reject("traffic.encounters.ship_percent",
                    fmt::format("it needs a figure for each of the {} in "
                                "traffic.encounters.ship_steps",
                                encounters.ship_steps.size()));
  }
  return encounters;
}

std::vector<std::string> read_some_texts(const Document& document, const std::string& key) {
  std::vector<std::string> texts = document.texts(key);
  if (texts.empty() || std::ranges::count(texts, "") > 0)
    document.reject(key, "neither the list nor any text in it may be empty");
  return texts;
}

}  // namespace

Rules read_rules(const Document& document) {
  return {.days_per_jump = document.integer("traffic.days_per_jump", 1, 365),
          .courier_sailings = document.integer("traffic.courier_sailings", 0, 1'000'000),
          .brackets = read_brackets(document),
          .strays = read_strays(document),
          .danger = read_danger(document),
          .guard = read_guard(document),
          .encounters = read_encounters(document)};
}

std::optional<int> read_max_danger(const Document& document) {
  const int most = document.integer("journey.max_danger", 0, greatest_danger);
  return most < greatest_danger ? std::optional(most) : std::nullopt;
}

ShipNames read_ship_names(const Document& document) {
  ShipNames names;
  for (const std::string& list : document.names_in("traffic.words")) {
    const std::string key = Document::child("traffic.words", list);
    if (ShipNames::is_built_in(list)) document.reject(key, "Starlane fills in that word itself");
    names.words[list] = read_some_texts(document, key);
  }
  for (const std::string& kind : document.names_in("traffic.names")) {
    const std::string key = Document::child("traffic.names", kind);
    for (const std::string& pattern : names.patterns[kind] = read_some_texts(document, key)) {
      if (const auto fault = names.fault_in(pattern)) document.reject(key, *fault);
    }
  }
  return names;
}

}  // namespace starlane::traffic
