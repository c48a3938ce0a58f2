#include "creation/namer.hpp"

#include <algorithm>
#include <iterator>

#include "text/fold.hpp"
#include "text/scan.hpp"

namespace starlane::creation {
namespace {

std::vector<sample::Tongue> tongues_of(std::span<const NameStyle> styles) {
  std::vector<sample::Tongue> tongues;
  tongues.reserve(styles.size());
  for (const NameStyle& style : styles)
    tongues.push_back({style.openings, style.middles, style.endings});
  return tongues;
}

/// The first so many, in lower case and without accents.
std::string latin_letters(std::string_view name, std::size_t most) {
  std::string letters = text::fold(name);
  std::erase_if(letters, [](char c) { return !text::is_lower(c); });
  return letters.substr(0, most);
}

bool any_sound(std::string_view sounds, const auto& fits) {
  while (!sounds.empty()) {
    if (fits(text::take_until(sounds, ' '))) return true;
  }
  return false;
}

}  // namespace

Namer::Namer(std::span<const NameStyle> styles, const Galaxy& loaded,
             const std::set<std::string>& known_codes, Dice dice)
    : random_(dice.bits()), names_(random_, tongues_of(styles)) {
  std::set<std::string> codes = known_codes;
  for (const World& world : loaded.worlds()) {
    reserve(world.name);
    codes.insert(world.allegiance);
  }
  for (const Sector& sector : loaded.sectors()) {
    reserve(sector.name);
    for (const std::string& name : sector.subsector_names) reserve(name);
    for (const auto& [code, name] : sector.allegiances) codes.insert(code);
    abbreviations_.insert({text::fold(sector.abbreviation), text::fold(sector.name)});
  }
  for (const std::string& code : codes) codes_.insert(text::fold(code));
}

std::string Namer::abbreviation(std::string_view sector) {
  constexpr std::size_t length = 4;
  std::string letters = latin_letters(sector, length);
  if (letters.empty()) return "";
  // The last letter gives way first, and then the last two or three.
  for (std::size_t attempt = 0; !abbreviations_.insert(letters).second; ++attempt) {
    letters.resize(std::min(letters.size(), length - 1 - std::min<std::size_t>(attempt / 20, 2)));
    while (letters.size() < length) letters += any_small_letter();
  }
  letters.front() = text::to_upper(letters.front());
  return letters;
}

std::string Namer::polity_code(std::string_view word, std::string_view form_of_state) {
  std::string code = latin_letters(word, 2);
  while (code.size() < 2) code += any_small_letter();
  code += latin_letters(form_of_state, 2);
  // A code that begins with a known one, as "ImCo" does, would pass for one of its provinces.
  for (int attempt = 0; codes_.contains(code.substr(0, 2)) || !codes_.insert(code).second;
       ++attempt) {
    code[1] = any_small_letter();
    if (attempt >= 20) std::ranges::generate(code, [&] { return any_small_letter(); });
  }
  for (const std::size_t initial : {0U, 2U}) code[initial] = text::to_upper(code[initial]);
  return code;
}

std::optional<std::size_t> style_among(std::span<const NameStyle> styles,
                                       const std::vector<std::string>& names) {
  std::vector<std::ptrdiff_t> fits;
  fits.reserve(styles.size());
  for (const NameStyle& style : styles) {
    fits.push_back(std::ranges::count_if(names, [&](std::string_view name) {
      return any_sound(style.openings, [&](auto sound) { return name.starts_with(sound); }) &&
             any_sound(style.endings, [&](auto sound) { return name.ends_with(sound); });
    }));
  }
  const auto best = std::ranges::max_element(fits);
  if (4 * *best <= std::ssize(names)) return std::nullopt;
  return static_cast<std::size_t>(best - fits.begin());
}

}  // namespace starlane::creation
