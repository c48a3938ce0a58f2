#include "creation/rules/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <set>
#include <span>
#include <string_view>
#include <variant>

#include "settings/entries.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"
#include "text/tidy.hpp"
#include "text/whole_number.hpp"

namespace starlane::creation {
namespace {

using settings::Document;
using settings::Value;

constexpr int highest_digit = 30;  // The next, X, would be read as unknown.
constexpr int greatest_modifier = 100;
constexpr std::string_view mixed_styles = "mixed";

/// Reads one table of a digit or a check.
class RollReader {
 public:
  /// Its conditions may speak of the first so many of `uwp_digits`.
  RollReader(const Document& document, std::string_view table,
             std::size_t digits_rolled = uwp_digits.size())
      : document_(document),
        table_(fmt::format("generate.{}.", table)),
        rolled_(std::span(uwp_digits).first(digits_rolled)) {}

  DigitRule digit(int most = highest_digit) const {
    return {.roll = modified_throw(),
            .at_least = figures("at_least"),
            .zero_if = conditions("zero_if"),
            .most = document_.integer(table_ + "most", 0, most)};
  }

  CheckRule check() const {
    return {.roll = modified_throw(),
            .needs = document_.integer(table_ + "needs", -greatest_modifier, greatest_modifier),
            .always_if = conditions("always_if"),
            .never_if = conditions("never_if")};
  }

 private:
  ModifiedThrow modified_throw() const {
    const std::string key = table_ + "roll";
    const std::string folded = text::fold(document_.text(key));
    std::string_view thrown = folded;
    ModifiedThrow roll{.modifiers = figures("modifiers")};
    if (const std::size_t plus = thrown.rfind('+');
        plus != std::string_view::npos && !dice::parse_throw(thrown)) {
      try {
        roll.added_place = place_of(text::trim(thrown.substr(plus + 1)), rolled_);
      } catch (const Error& error) {
        document_.reject(key, error.what());
      }
      if (roll.added_place == 0U) document_.reject(key, "a starport is no number to add");
      thrown = text::trim(thrown.substr(0, plus));
    }
    const auto parsed = dice::parse_throw(thrown);
    if (!parsed) document_.reject(key, dice::not_a_throw(thrown));
    roll.thrown = *parsed;
    return roll;
  }

  Condition condition(const std::string& key, const std::string& text) const {
    try {
      return {text, rolled_};
    } catch (const Error& error) {
      document_.reject(key, fmt::format("in \"{}\", {}", text, error.what()));
    }
  }

  std::vector<Condition> conditions(const char* name) const {
    const std::string key = table_ + name;
    std::vector<Condition> all;
    for (const std::string& text : document_.texts(key)) all.push_back(condition(key, text));
    return all;
  }

  std::vector<ConditionalFigure> figures(const char* name) const {
    const std::string key = table_ + name;
    std::vector<ConditionalFigure> all;
    for (const Value& row : std::get<std::vector<Value>>(document_.value(key))) {
      const auto* pair = std::get_if<std::vector<Value>>(&row);
      const bool is_pair = pair != nullptr && pair->size() == 2;
      const auto* text = is_pair ? std::get_if<std::string>(&pair->front()) : nullptr;
      const auto* figure = is_pair ? std::get_if<std::int64_t>(&pair->back()) : nullptr;
      if (text == nullptr || figure == nullptr || *figure < -greatest_modifier ||
          *figure > greatest_modifier) {
        document_.reject(key, fmt::format("each entry is a condition and a figure from -{0} to "
                                          "{0}, as in [\"size 0-2\", -1]",
                                          greatest_modifier));
      }
      all.push_back({condition(key, *text), static_cast<int>(*figure)});
    }
    return all;
  }

  const Document& document_;
  std::string table_;
  std::span<const UwpDigit> rolled_;
};

std::string read_letters_among(const Document& document, std::string_view key,
                               std::string_view letters) {
  std::string chosen = document.text(key);
  if (chosen.empty() || chosen.find_first_not_of(letters) != std::string::npos)
    document.reject(key, fmt::format("it takes one or more of the letters {}", letters));
  return chosen;
}

WorldRules read_world_rules(const Document& document) {
  constexpr int highest_in_pbg = 9;
  const auto check = [&](const std::string& name) {
    return RollReader(document, "checks." + name).check();
  };
  WorldRules rules{
      .starports = read_letters_among(document, "generate.starport.classes", "ABCDEX"),
      .multiplier = RollReader(document, "multiplier").digit(highest_in_pbg),
      .belts = RollReader(document, "belts").digit(highest_in_pbg),
      .gas_giants = RollReader(document, "gas_giants").digit(highest_in_pbg),
      .has_belts = check("belts"),
      .has_gas_giants = check("gas_giants"),
      .naval_base = check("naval_base"),
      .scout_base = check("scout_base"),
      .pirate_base = check("pirate_base"),
      .red_zone = check("red_zone"),
      .amber_zone = check("amber_zone"),
      .pirates_beside_navy = document.flag("generate.checks.pirate_base.beside_navy"),
      .stars = {read_letters_among(document, "generate.stars.classes", spectral_classes),
                read_letters_among(document, "generate.stars.habitable_classes", spectral_classes),
                document.integer("generate.stars.evolved_percent", 0, 100),
                document.integer("generate.stars.companion_percent", 0, 100)}};
  for (std::size_t digit = 0; digit < uwp_digits.size(); ++digit)
    rules.digits.at(digit) = RollReader(document, uwp_digits.at(digit).name, digit).digit();
  return rules;
}

/// Of a key that holds a density's name, or a percentage with or without its sign.
int read_density(const Document& document, const std::string& key) {
  const Value& value = document.value(key);
  const auto* words = std::get_if<std::string>(&value);
  const std::string typed = words != nullptr ? *words : settings::to_toml(value);
  std::vector<std::string> names;
  for (const auto& [name, percent] : read_densities(document)) {
    if (text::fold(name) == text::fold(typed)) return percent;
    names.push_back(name);
  }
  const auto percent = text::whole_number(text::trim(typed.substr(0, typed.rfind('%'))));
  if (percent && *percent >= 0 && *percent <= 100) return static_cast<int>(*percent);
  names.emplace_back("a percentage");
  document.reject(key, "it " + text::not_one_of(typed, names));
}

std::array<int, subsectors_in_sector> read_subsector_densities(const Document& document) {
  constexpr std::string_view table = "generate.subsector_densities";
  std::array<int, subsectors_in_sector> percent{};
  percent.fill(read_density(document, "generate.density"));
  for (const std::string& letter : document.names_in(table)) {
    const std::string key = Document::child(table, letter);
    const int index = letter.size() == 1 ? text::to_upper(letter.front()) - 'A' : -1;
    if (index < 0 || index >= subsectors_in_sector)
      document.reject(key, "a subsector is a letter from A to P");
    percent.at(static_cast<std::size_t>(index)) = read_density(document, key);
  }
  return percent;
}

std::string read_sounds(const Document& document, const std::string& style, const char* kind) {
  // With fewer, the names of a sector could differ only by growing very long.
  constexpr std::size_t fewest_sounds = 4;
  constexpr std::size_t longest_sound = 20;
  const std::string key = style + '.' + kind;
  if (!document.has_value(key)) throw Error(fmt::format("{} needs {} too", style, kind));
  std::string sounds;
  for (const std::string& some : document.texts(key)) sounds += some + ' ';
  sounds = text::tidy_words(sounds);
  std::set<std::string_view> distinct;
  for (std::string_view rest = sounds; !rest.empty();) {
    const std::string_view sound = text::take_until(rest, ' ');
    if (sound.size() > longest_sound)
      document.reject(key, fmt::format("the sound {} is too long", text::excerpt(sound)));
    distinct.insert(sound);
  }
  if (distinct.size() < fewest_sounds)
    document.reject(key, fmt::format("it needs at least {} different sounds", fewest_sounds));
  return sounds;
}

std::vector<NameStyle> read_styles(const Document& document) {
  const std::string chosen = document.text("generate.style");
  std::vector<NameStyle> styles;
  for (const std::string& name : document.names_in("generate.styles")) {
    const std::string table = Document::child("generate.styles", name);
    NameStyle style{name, read_sounds(document, table, "openings"),
                    read_sounds(document, table, "middles"),
                    read_sounds(document, table, "endings")};
    if (text::fold(chosen) == mixed_styles || text::fold(chosen) == text::fold(name))
      styles.push_back(std::move(style));
  }
  if (styles.empty())
    document.reject("generate.style", "it " + text::not_one_of(chosen, read_style_names(document)));
  return styles;
}

}  // namespace

Rules read_rules(const Document& document) {
  return {.worlds = read_world_rules(document),
          .density_percent = read_subsector_densities(document),
          .is_density_chosen = document.rank_of("generate.density") != settings::Rank::built_in ||
                               document.is_set_below("generate.subsector_densities"),
          .rifts = document.integer("generate.rifts", 0, 100),
          .rift_percent = read_density(document, "generate.rift_density"),
          .polities = document.integer("generate.polities", 0, 32),
          .claimed_percent = document.integer("generate.claimed_percent", 0, 100),
          .styles = read_styles(document)};
}

std::vector<std::pair<std::string, int>> read_densities(const Document& document) {
  constexpr std::string_view table = "generate.densities";
  std::vector<std::pair<std::string, int>> densities;
  for (const std::string& name : document.names_in(table))
    densities.emplace_back(name, document.integer(Document::child(table, name), 0, 100));
  std::ranges::stable_sort(densities, {}, &std::pair<std::string, int>::second);
  return densities;
}

std::vector<std::string> read_style_names(const Document& document) {
  std::vector<std::string> names = document.names_in("generate.styles");
  names.emplace(names.begin(), mixed_styles);
  return names;
}

}  // namespace starlane::creation
