#include "formats/worlds/code_spellings.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "formats/scan.hpp"
#include "formats/worlds/trade_codes.hpp"

namespace starlane::formats {
namespace {

/// Each code, then its names in lower case, without spaces, dashes or a last "world".
constexpr std::string_view code_names =
    "Ag agricultural agriculture agri As asteroid asteroids asteroidbelt planetoidbelt Ba barren "
    "Cp subsectorcapital Cs sectorcapital De desert Di dieback Fl fluid fluidocean fluidoceans "
    "Ga garden He hell Hi highpopulation highpop hipop Ht hightechnology hightech hitech "
    "Ic icecapped icecap icecaps In industrial Lo lowpopulation lowpop lopop "
    "Lt lowtechnology lowtech lotech Na nonagricultural nonagri nonag Ni nonindustrial nonind "
    "Oc ocean Pa preagricultural Ph prehighpopulation prehigh Pi preindustrial Po poor Pr prerich "
    "Ri rich Va vacuum Wa water ";

void append_word(std::string& text, std::string_view word) {
  (text += text.empty() ? "" : " ") += word;
}

/// Empty if `words` name no code. If they are `shortened`, the start of a name will do.
std::string_view code_named(Words words, bool shortened) {
  constexpr std::size_t longest = 24;
  // "Ag Ri" is not "agri".
  if (stretch_of(words).size() > longest || !is_letter(words.back().back()) ||
      std::ranges::all_of(words, is_trade_code)) {
    return {};
  }
  std::string name = " ";
  for (const char c : stretch_of(words)) {
    if (c != ' ' && c != '-') name += to_lower(c);
  }
  if (name.ends_with("world")) name.resize(name.size() - std::string_view("world").size());
  std::size_t at = code_names.find(name + ' ');
  constexpr std::size_t shortest = std::string_view(" ind").size();
  if (at == std::string_view::npos && shortened && name.size() >= shortest) {
    at = code_names.find(name);
    // "High." and "Non." start several names.
    if (is_any_of(name, {" high", " low", " non", " pre", " sec", " sub", " plan", " planet"}))
      return {};
  }
  if (at == std::string_view::npos) return {};
  while (!is_upper(code_names[at])) --at;
  return code_names.substr(at, 2);
}

/// Nothing unless the phrase names a code, and has nothing else but codes and notes.
std::optional<std::string> codes_of_phrase(std::string_view phrase, bool ends_in_stop) {
  const auto all_words = split_words(phrase);
  std::string codes;
  std::string_view named;
  for (Words words = all_words; !words.empty();) {
    const auto code_of = [&](std::size_t count) {
      return code_named(words.first(count), ends_in_stop && count == words.size());
    };
    std::size_t count = std::min<std::size_t>(words.size(), 3);
    while (count > 0 && code_of(count).empty()) --count;
    const std::string_view word = words.front();
    // "Rich (Ri)" says one thing twice.
    const bool adds_nothing =
        !named.empty() && (is_any_of(word, {"and", "&"}) || word == '(' + std::string(named) + ')');
    if (count > 0) {
      append_word(codes, named = code_of(count));
    } else if (!adds_nothing) {
      if (!is_code_or_note(word)) return std::nullopt;
      append_word(codes, word);
    }
    words = words.subspan(std::max<std::size_t>(count, 1));
  }
  return named.empty() ? std::nullopt : std::optional(codes);
}

std::string with_codes_for_names(std::string_view remarks) {
  std::string result;
  while (!remarks.empty()) {
    const std::string_view phrase = remarks.substr(0, remarks.find_first_of(".,;/"));
    const std::string_view with_stop = remarks.substr(0, phrase.size() + 1);
    remarks.remove_prefix(with_stop.size());
    if (const auto codes = codes_of_phrase(phrase, with_stop.ends_with('.'))) {
      append_word(result, *codes);
      if (!remarks.empty() && remarks.front() != ' ') result += ' ';
    } else {
      result += with_stop;
    }
  }
  return result;
}

/// The codes and initials that `word` is made of, with spaces between them; nothing if it has more.
std::optional<std::string> codes_joined_in(std::string_view word, std::string_view uwp) {
  std::string codes;
  bool touch = false;
  for (std::string_view rest = word; !rest.empty();) {
    const std::size_t size = is_trade_code(rest.substr(0, 2)) ? 2 : 1;
    const std::string_view code = rest.substr(0, size);
    rest.remove_prefix(size);
    if (!rest.empty() && contains(",;/.", rest.front())) {
      rest.remove_prefix(1);
    } else if (!rest.empty()) {
      if (!is_in_mixed_case(code) || !is_in_mixed_case(rest.substr(0, 2))) return std::nullopt;
      touch = true;
    }
    if (size == 1 && !is_upper(code.front())) return std::nullopt;
    append_word(codes, code);
  }
  // "NaVa" is an allegiance, unless the world is such.
  if (touch && !contains(codes_implied_by(uwp), codes.substr(0, 2))) return std::nullopt;
  // "J.R." is no list of codes.
  return codes.size() == 1 || std::ranges::any_of(split_words(codes), is_trade_code)
             ? std::optional(codes)
             : std::nullopt;
}

std::string with_codes_apart(std::string_view remarks, std::string_view uwp) {
  std::string result;
  while (!remarks.empty()) {
    const std::string_view word = take_until(remarks, ' ');
    const bool may_join = word.size() > 3 || (word.size() == 2 && word.back() == '.');
    result += may_join ? codes_joined_in(word, uwp).value_or(std::string(word)) : word;
    if (!remarks.empty()) result += ' ';
  }
  return result;
}

/// Most remarks are short codes and notes in brackets, and need no closer look.
bool may_spell_codes_otherwise(std::string_view remarks) {
  std::size_t letters = 0;
  for (std::size_t at = 0; at <= remarks.size(); ++at) {
    if (at < remarks.size() && is_letter(remarks[at])) {
      ++letters;
    } else if (const std::size_t run = std::exchange(letters, 0); run > 0) {
      const char after = at < remarks.size() ? remarks[at] : ' ';
      if (contains(".,;/", after) || (run >= 3 && (after == ' ' || after == '-'))) return true;
    }
  }
  return false;
}

}  // namespace

std::string as_codes(std::string_view remarks, std::string_view uwp) {
  return may_spell_codes_otherwise(remarks) ? with_codes_for_names(with_codes_apart(remarks, uwp))
                                            : std::string(remarks);
}

}  // namespace starlane::formats
