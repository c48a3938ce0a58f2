#include "server/traveller_map/search_terms.hpp"

#include <algorithm>
#include <array>

#include "server/traveller_map/conventions.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {
namespace {

constexpr auto search_fields =
    std::to_array<std::string_view>({"uwp", "pbg", "zone", "alleg", "remark", "stellar", "in"});

std::size_t after_character(std::string_view words, std::size_t at) {
  const auto continues = [&] { return (static_cast<unsigned char>(words[at]) & 0xc0U) == 0x80; };
  for (++at; at < words.size() && continues();) ++at;
  return at;
}

/// With `*` and `?`. Only the latest star is ever tried again, so no pattern takes long.
bool fits(std::string_view pattern, std::string_view words, bool whole = true) {
  std::size_t next = 0;
  std::size_t after_star = std::string::npos;
  std::size_t star_end = 0;
  for (std::size_t at = 0; at < words.size();) {
    if (next == pattern.size() && !whole) return true;
    const char wanted = next < pattern.size() ? pattern[next] : '\0';
    if (wanted == '*') {
      after_star = ++next;
      star_end = at;
    } else if (wanted == '?' || (wanted != '\0' && wanted == words[at])) {
      at = wanted == '?' ? after_character(words, at) : at + 1;
      ++next;
    } else if (after_star != std::string::npos) {
      next = after_star;
      at = star_end = after_character(words, star_end);
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', next) == std::string::npos;
}

/// Whether `test` holds for the rest of `words` from the start of any of them.
bool at_any_word(std::string_view words, auto test) {
  for (;;) {
    if (test(words)) return true;
    const std::size_t space = words.find(' ');
    if (space == std::string::npos) return false;
    words.remove_prefix(space + 1);
  }
}

bool has_word(std::string_view pattern, std::string_view words) {
  const auto spaces = std::ranges::count(pattern, ' ');
  return at_any_word(words, [&](std::string_view rest) {
    std::size_t end = rest.find(' ');
    for (auto left = spaces; left > 0 && end != std::string::npos; --left)
      end = rest.find(' ', end + 1);
    return fits(pattern, rest.substr(0, end));
  });
}

}  // namespace

SearchTerms::SearchTerms(std::string_view query) {
  const std::string folded = text::fold(query);
  const std::size_t space = folded.find_last_not_of("0123456789");
  if (space != std::string::npos && folded[space] == ' ' && folded.size() - space == 5 &&
      folded.find_first_of(":\"") == std::string::npos) {
    hex_ = hex_numbered(std::stoi(folded.substr(space)));
    sector_start_ = folded.substr(0, space);
    return;
  }
  for (std::string_view rest = folded; !rest.empty();) {
    Term term{"like"};
    const std::string_view prefix = rest.substr(0, rest.find(':'));
    if (prefix != rest && std::ranges::count(search_fields, prefix) > 0) {
      term.field = prefix;
      rest.remove_prefix(prefix.size() + 1);
    }
    const bool quoted = rest.starts_with('"');
    if (quoted) rest.remove_prefix(1);
    if (quoted && term.field == "like") term.field = "exact";
    term.pattern = rest.substr(0, rest.find(quoted ? '"' : ' '));
    rest.remove_prefix(std::min(rest.size(), term.pattern.size() + 1));
    if (!term.pattern.empty()) terms_.push_back(std::move(term));
  }
}

bool SearchTerms::match_area(std::string_view name) const {
  return !terms_.empty() &&
         std::ranges::all_of(terms_, [&](const Term& term) { return term.match_name(name); });
}

bool SearchTerms::match_world(const World& world, std::string_view name,
                              std::string_view sector_name) const {
  if (hex_) return local_hex(world.hex) == hex_ && fits(sector_start_, sector_name, false);
  return !terms_.empty() && std::ranges::all_of(terms_, [&](const Term& term) {
    return term.match_world(world, name, sector_name);
  });
}

bool SearchTerms::Term::match_name(std::string_view name) const {
  if (field == "exact") return fits(pattern, name);
  return field == "like" && !name.empty() &&
         at_any_word(name, [&](std::string_view rest) { return fits(pattern, rest, false); });
}

bool SearchTerms::Term::match_world(const World& world, std::string_view name,
                                    std::string_view sector_name) const {
  if (field == "like" || field == "exact") return match_name(name);
  if (field == "in") return fits('*' + pattern, sector_name, false);
  if (field == "uwp") return fits(pattern, lower_case(world.uwp));
  if (field == "pbg") return fits(pattern, lower_case(world.pbg));
  if (field == "zone") return fits(pattern, lower_case({&world.zone, 1}));
  if (field == "alleg") return fits(pattern, lower_case(world.allegiance));
  return has_word(pattern, text::fold(field == "remark" ? world.remarks : world.stars));
}

}  // namespace starlane::server::traveller_map
