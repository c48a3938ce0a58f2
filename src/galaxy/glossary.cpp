#include "galaxy/glossary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

#include "galaxy/ehex.hpp"
#include "galaxy/facts.hpp"
#include "galaxy/remarks.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"

namespace starlane {
namespace {

using Meaning = std::pair<std::string_view, std::string_view>;

constexpr auto starport_words =
    std::to_array<Meaning>({{"A", "excellent: builds starships, sells refined fuel"},
                            {"B", "good: builds spacecraft, sells refined fuel"},
                            {"C", "routine: major repairs, unrefined fuel"},
                            {"D", "poor: minor repairs, unrefined fuel"},
                            {"E", "frontier: a marked landing ground"},
                            {"X", "none"},
                            {"F", "a good spaceport"},
                            {"G", "a poor spaceport"},
                            {"H", "a primitive spaceport"},
                            {"Y", "no spaceport"}});

constexpr auto atmosphere_words = std::to_array<std::string_view>(
    {"vacuum", "trace", "very thin, tainted", "very thin", "thin, tainted", "thin", "standard",
     "standard, tainted", "dense", "dense, tainted", "exotic", "corrosive", "insidious",
     "dense, breathable only high up", "thin, breathable only low down", "unusual"});

constexpr auto population_words = std::to_array<std::string_view>(
    {"none, or a few", "tens", "hundreds", "thousands", "tens of thousands",
     "hundreds of thousands", "millions", "tens of millions", "hundreds of millions", "billions",
     "tens of billions", "hundreds of billions", "trillions"});

constexpr auto government_words = std::to_array<std::string_view>(
    {"none", "a company", "participating democracy", "self-perpetuating oligarchy",
     "representative democracy", "feudal technocracy", "ruled from elsewhere", "balkanised",
     "civil service bureaucracy", "impersonal bureaucracy", "charismatic dictator",
     "non-charismatic leader", "charismatic oligarchy", "religious dictatorship",
     "religious autocracy", "totalitarian oligarchy"});

constexpr auto law_words = std::to_array<std::string_view>(
    {"no bans", "low: bans explosives and hidden guns", "low: bans energy weapons",
     "low: bans military weapons", "moderate: bans light assault weapons",
     "moderate: bans concealable guns", "moderate: bans all guns but shotguns",
     "moderate: bans all guns", "high: controls blades", "high: no weapons outside the home",
     "extreme: bans all weapons", "extreme: controls all movement", "extreme: no privacy",
     "extreme: paramilitary police", "extreme: a police state",
     "extreme: controls all of daily life"});

constexpr auto technology_words = std::to_array<std::string_view>(
    {"stone age", "bronze and iron", "age of sail", "early industry", "mechanised", "broadcast age",
     "atomic age", "early space age", "information age", "early stellar: jump-1", "early stellar",
     "average stellar: jump-2", "average stellar: jump-3", "average stellar: jump-4",
     "high stellar: jump-5", "high stellar: jump-6"});

constexpr auto remark_words = std::to_array<Meaning>({{"Ab", "data repository"},
                                                      {"Ag", "agricultural"},
                                                      {"An", "Ancient site"},
                                                      {"As", "asteroid belt"},
                                                      {"Ba", "barren"},
                                                      {"Co", "cold"},
                                                      {"Cp", "subsector capital"},
                                                      {"Cs", "sector capital"},
                                                      {"Cx", "capital"},
                                                      {"Cy", "colony"},
                                                      {"Da", "dangerous"},
                                                      {"De", "desert"},
                                                      {"Di", "died back"},
                                                      {"Ex", "exile camp"},
                                                      {"Fa", "farming"},
                                                      {"Fl", "oceans not of water"},
                                                      {"Fo", "forbidden"},
                                                      {"Fr", "frozen"},
                                                      {"Ga", "garden world"},
                                                      {"He", "hellworld"},
                                                      {"Hi", "high population"},
                                                      {"Ho", "hot"},
                                                      {"Ic", "ice-capped"},
                                                      {"In", "industrial"},
                                                      {"Lk", "tidally locked"},
                                                      {"Lo", "low population"},
                                                      {"Mi", "mining"},
                                                      {"Mr", "under military rule"},
                                                      {"Na", "non-agricultural"},
                                                      {"Ni", "non-industrial"},
                                                      {"Oc", "ocean world"},
                                                      {"Pa", "pre-agricultural"},
                                                      {"Pe", "penal colony"},
                                                      {"Ph", "pre-high population"},
                                                      {"Pi", "pre-industrial"},
                                                      {"Po", "poor"},
                                                      {"Pr", "pre-rich"},
                                                      {"Px", "prison"},
                                                      {"Pz", "puzzling"},
                                                      {"Re", "reserve"},
                                                      {"Ri", "rich"},
                                                      {"Rs", "research station"},
                                                      {"Sa", "a moon"},
                                                      {"Tr", "tropical"},
                                                      {"Tu", "tundra"},
                                                      {"Tz", "twilight zone"},
                                                      {"Va", "vacuum"},
                                                      {"Wa", "water world"},
                                                      {"Xb", "express boat station"}});

constexpr auto base_words = std::to_array<Meaning>({{"C", "corsair base"},
                                                    {"D", "naval depot"},
                                                    {"E", "embassy"},
                                                    {"F", "ruins"},
                                                    {"H", "supply base"},
                                                    {"K", "naval base"},
                                                    {"M", "military base"},
                                                    {"N", "naval base"},
                                                    {"R", "clan base"},
                                                    {"S", "scout base"},
                                                    {"T", "Tlaukhu base"},
                                                    {"V", "exploration base"},
                                                    {"W", "way station"}});

std::optional<std::string_view> look_up(std::span<const Meaning> meanings, std::string_view code) {
  const auto found = std::ranges::find_if(
      meanings, [&](const Meaning& each) { return same_code(each.first, code); });
  return found == meanings.end() ? std::nullopt : std::optional(found->second);
}

std::string word_for(std::span<const std::string_view> words, int value, std::string_view beyond) {
  return std::string(value < std::ssize(words) ? words[value] : beyond);
}

std::string size_in_words(int size) {
  return size == 0 ? "asteroids, or a tiny world"
                   : fmt::format("about {} km across", text::grouped(std::int64_t{1600} * size));
}

std::string oceans_in_words(const World& world, int tenths) {
  if (tenths == 0) return "dry";
  return fmt::format("{} {}", spell_ocean_cover(world.uwp[3]),
                     has_water(world) ? "water" : "ice or other liquid");
}

}  // namespace

std::vector<SpelledDigit> spell_profile(const World& world) {
  const Profile profile = profile_of(world);
  const auto digit = [&](std::size_t place, std::string_view field, std::string meaning) {
    const char letter = place < world.uwp.size() ? world.uwp[place] : '?';
    const bool unknown = is_unknown_digit(letter) && (letter != 'X' || place > 0);
    return SpelledDigit{field, letter, unknown ? "unknown" : std::move(meaning)};
  };
  return {
      digit(0, "Starport",
            std::string(look_up(starport_words, {&profile.starport, 1}).value_or("unknown"))),
      digit(1, "Size", size_in_words(profile.size)),
      digit(2, "Atmosphere", word_for(atmosphere_words, profile.atmosphere, "unusual")),
      digit(3, "Hydrographics", oceans_in_words(world, profile.hydrographics)),
      digit(4, "Population", word_for(population_words, profile.population, "beyond trillions")),
      digit(5, "Government", word_for(government_words, profile.government, "of an alien kind")),
      digit(6, "Law", word_for(law_words, profile.law, "extreme: oppressive")),
      digit(8, "Tech level",
            fmt::format(
                "{}, {}", profile.tech_level,
                word_for(technology_words, profile.tech_level, "beyond the Imperium's best")))};
}

std::vector<std::string> spell_remarks(const World& world) {
  std::vector<std::string> words;
  int depth = 0;  // Within brackets, as in "(Old Ones)", a space does not end the remark.
  for_each_remark(world.remarks, [&](std::string_view word) {
    if (depth > 0) {
      words.back() += fmt::format(" {}", word);
    } else if (word.starts_with("O:")) {
      words.push_back(fmt::format("owned by {}", word.substr(2)));
    } else {
      words.emplace_back(look_up(remark_words, word).value_or(word));
    }
    for (const char letter : word)
      depth += letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
    depth = std::max(depth, 0);
  });
  return words;
}

std::vector<std::string> trade_codes_of(const World& world) {
  std::vector<std::string> codes;
  for_each_remark(world.remarks, [&](std::string_view word) {
    const auto is_letter = [](unsigned char c) { return c < 0x80 && std::isalpha(c) != 0; };
    if (word.size() != 2 || !std::ranges::all_of(word, is_letter)) return;
    codes.push_back(
        {static_cast<char>(std::toupper(word[0])), static_cast<char>(std::tolower(word[1]))});
  });
  std::ranges::sort(codes);
  codes.erase(std::ranges::unique(codes).begin(), codes.end());
  return codes;
}

std::string_view spell_trade_code(std::string_view code) {
  return look_up(remark_words, code).value_or("");
}

std::string_view trade_code_named(std::string_view name) {
  constexpr std::size_t shortest_start = 4;
  const auto letters_of = [](std::string_view words) {
    std::string letters = text::fold(words);
    std::erase_if(letters, [](char c) { return c == ' ' || c == '-'; });
    return letters;
  };
  const std::string wanted = letters_of(name);
  std::vector<std::string_view> candidates;
  for (const auto& [code, meaning] : remark_words) {
    if (same_code(code, name)) return code;
    if (wanted.size() < shortest_start) continue;
    const std::string letters = letters_of(meaning);
    if (letters == wanted) return code;
    if (letters.starts_with(wanted)) candidates.push_back(code);
  }
  return candidates.size() == 1 ? candidates.front() : "";
}

std::string spell_ocean_cover(char digit) {
  if (is_unknown_digit(digit)) return "unknown";
  const int tenths = ehex_value(digit);
  return tenths == 0 ? "dry" : fmt::format("about {} %", 10 * std::min(tenths, 10));
}

std::vector<std::string> spell_bases(const World& world) {
  std::vector<std::string> words;
  for (const char& letter : world.bases) {
    const auto meaning = look_up(base_words, {&letter, 1});
    words.push_back(meaning ? std::string(*meaning) : fmt::format("base {}", letter));
  }
  return words;
}

std::string_view spell_zone(char zone) {
  constexpr auto zones = std::to_array<Meaning>(
      {{"A", "amber zone"}, {"R", "red zone"}, {"U", "unabsorbed zone"}, {"F", "forbidden zone"}});
  return look_up(zones, {&zone, 1}).value_or("");
}

}  // namespace starlane
