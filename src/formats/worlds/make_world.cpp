#include "formats/worlds/make_world.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <optional>
#include <utility>

#include "formats/line_diagnostic.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/code_spellings.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/extensions.hpp"
#include "formats/worlds/prose.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "galaxy/remarks.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

template <class T>
T required(std::optional<T> parsed, Field field, std::string_view cell) {
  if (!parsed) reject_cell(field, cell);
  return *std::move(parsed);
}

/// What messages call a coded field, and how it is written.
std::pair<std::string_view, std::string_view> name_and_form(Field field) {
  switch (field) {
    case Field::hex:
      return {"hex", "column and row, from 0101 to 3240"};
    case Field::uwp:
      return {"UWP", "nine characters such as B564500-B, with ? for what is unknown"};
    case Field::bases:
      return {"bases", "letters such as N or NS"};
    case Field::zone:
      return {"zone", "A for amber, R for red, or nothing"};
    case Field::pbg:
      return {"PBG", "three digits such as 503, or ???"};
    case Field::gas_giant:
      return {"gas giant", "G, a count, or nothing"};
    case Field::allegiance:
      return {"allegiance", "a code such as Im, or leave it empty"};
    case Field::importance:
      return {"importance", "it as { 4 }"};
    case Field::economy:
      return {"economic extension", "it as (D7E+5)"};
    case Field::culture:
      return {"cultural extension", "it as [9C6D]"};
    case Field::nobility:
      return {"nobility", "ranks such as BcC"};
    case Field::world_count:
      return {"count of worlds", "a number"};
    case Field::multiplier:
    case Field::belts:
      return {field_name(field), "one digit"};
    default:
      return {field_name(field), "it out, in place of the broken formula"};
  }
}

std::string complaint(Field field, std::string_view cell) {
  const auto [name, form] = name_and_form(field);
  return cell.empty() ? fmt::format("the {} is missing; write {}", name, form)
                      : fmt::format("cannot read the {} {}; write {}", name, excerpt(cell), form);
}

LocalHex hex_in(std::string_view cell) {
  const LocalHex hex = required(parse_hex(cell), Field::hex, cell);
  if (lies_in_sector(hex)) return hex;
  throw BadLine(fmt::format("the hex {} lies outside the sector; write {}", excerpt(cell),
                            name_and_form(Field::hex).second));
}

std::string free_text(std::string_view cell) {
  return cell == "-" ? std::string() : text::tidy_words(cell);
}

std::string allegiance_in(std::string_view cell) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (is_empty_code(cell)) return "--";
  if (cell.starts_with('#')) reject_cell(Field::allegiance, cell);
  return std::string(cell);
}

char gas_giants_in(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell.front())) return cell.front();
  if (names_gas_giant(cell) || is_any_of(cell, {"X", "Y", "yes", "true"})) return '1';
  if (says_no(cell) || is_any_of(cell, {"N"})) return '0';
  reject_cell(Field::gas_giant, cell);
}

/// A pirate base is kept as C. Of a consulate, the Travellers' Aid Society and a research station,
/// no rule speaks, and the Second Survey uses their letters for other things.
void read_base_flags(World& world, std::string_view flags, Caveats& caveats) {
  for (const char flag : to_upper(flags)) {
    if (contains("MNPS", flag)) {
      world.bases += flag == 'P' ? 'C' : flag;
    } else if (flag == 'G') {
      if (world.pbg.back() == '?') world.pbg.back() = '1';
    } else if (is_letter(flag) && flag != 'X') {
      caveats.push_back(
          {Severity::note,
           fmt::format(
               "of flags such as {}, only M, N, P and S are kept as bases, and G as a gas giant",
               excerpt(flags)),
           "flags"});
    }
  }
  std::ranges::sort(world.bases);
}

/// P is a pirate base, and G a scout and a pirate base.
void expand_cepheus_bases(World& world, Caveats& caveats) {
  std::string bases;
  for (const char letter : world.bases) {
    bases += letter == 'A'   ? "NS"
             : letter == 'G' ? "CS"
             : letter == 'P' ? "C"
                             : std::string(1, letter);
    if (!contains("GP", letter)) continue;
    caveats.push_back(
        {Severity::note,
         fmt::format("base {} is read as marking pirates, as in Cepheus Engine; if it "
                     "is a naval base of the old editions, set input.base_letters",
                     letter),
         guessed_letters});
  }
  std::ranges::sort(bases);
  world.bases = bases;
}

void expand_bases(World& world, BaseLetters letters, Caveats& caveats) {
  if (letters == BaseLetters::cepheus) {
    expand_cepheus_bases(world, caveats);
    return;
  }
  if (world.bases.size() > 1 && world.bases.find_first_of("GP") != std::string::npos) {
    caveats.push_back(
        {Severity::warning,
         fmt::format("the bases {} look like flags, of which G is a gas giant; if so, call the "
                     "column baseflags in the header or in input.columns",
                     excerpt(world.bases)),
         "bases"});
  }
  if (world.bases.size() != 1) return;
  const char letter = world.bases.front();
  const bool solomani = same_code(std::string_view(world.allegiance).substr(0, 2), "So") &&
                        (letters == BaseLetters::legacy || letter != 'K');
  const auto expanded = expand_base_letter(letter, solomani);
  if (!expanded) return;
  if (letters == BaseLetters::second_survey) {
    if (contains("FH", letter)) return;  // Ruins, and a Hiver supply base.
    caveats.push_back(
        {.message = fmt::format("base {} is a legacy letter in a Second Survey file; write {}",
                                letter, *expanded)});
    return;
  }
  world.bases = *expanded;
  if (!contains("GP", letter)) return;
  caveats.push_back({Severity::note,
                     fmt::format("base {} is read as a naval base, as in the old editions; if it "
                                 "marks pirates, as in Cepheus Engine, set input.base_letters",
                                 letter),
                     guessed_letters});
}

/// No route depends on an extension, so a damaged one does not cost the world.
Extensions extensions_in(const Cells& cells, Caveats& caveats) {
  const auto read = [&](Field field, auto parse) {
    if (cells[field].empty() || cells[field] == "-") return std::string();
    std::optional<std::string> code = parse(cells[field]);
    if (code) return *std::move(code);
    caveats.push_back({Severity::warning, complaint(field, cells[field]) + ", or it is left out",
                       field_name(field)});
    return std::string();
  };
  const std::string_view count = cells[Field::world_count];
  return {read(Field::importance, parse_importance), read(Field::economy, parse_economy),
          read(Field::culture, parse_culture), read(Field::nobility, parse_nobility),
          is_number(count) && count.size() <= 2
              ? parse_integer(count)
              : parse_integer(read(Field::world_count, parse_world_count))};
}

/// The rules take any word of the remarks for a code, even the "in" of "a base in orbit".
void warn_of_prose(std::string_view remarks, Caveats& caveats) {
  const auto starts_plain_word = [](char before, char c) { return before == ' ' && is_lower(c); };
  if (std::ranges::adjacent_find(remarks, starts_plain_word) == remarks.end()) return;
  for (const std::string_view code : {" as ", " he ", " in "}) {
    if (!contains(remarks, code) || !reads_as_sentence(split_words(remarks))) continue;
    caveats.push_back(
        {.message =
             fmt::format("the word {} in the remarks counts as a trade code; move prose to a Notes "
                         "column of its own",
                         excerpt(trim(code)))});
  }
}

/// A lone letter is the code that it starts, if the UWP implies that and the remarks lack it.
void spell_out_initials(World& world, std::string_view initials, Caveats& caveats) {
  std::string& remarks = world.remarks;
  for (std::size_t at = 0; at < remarks.size(); ++at) {
    const bool lone =
        (at == 0 || remarks[at - 1] == ' ') && (at + 1 == remarks.size() || remarks[at + 1] == ' ');
    if (!lone || !contains(initials, remarks[at]) ||
        std::string_view(remarks).substr(0, at).ends_with("Rs "))
      continue;
    const auto code = std::ranges::find(codes_with_initials, remarks[at],
                                        [](std::string_view each) { return each[0]; });
    if (code == codes_with_initials.end() || !contains(missing_trade_codes(world), *code) ||
        reads_as_sentence(split_words(remarks))) {
      continue;
    }
    caveats.push_back({Severity::note,
                       fmt::format("a lone letter among the remarks is read as a trade code that "
                                   "the UWP implies, such as {} for {}",
                                   remarks[at], *code),
                       "initials"});
    remarks.replace(at, 1, *code);
  }
}

/// Where the list has no PBG, its digits may have columns of their own.
void read_pbg_digits(World& world, const Cells& cells, Caveats& caveats) {
  if (world.pbg.back() == '?' && !cells[Field::gas_giant].empty()) {
    world.pbg.back() = gas_giants_in(cells[Field::gas_giant]);
  }
  for (const Field field : {Field::multiplier, Field::belts}) {
    const std::string_view cell = cells[field];
    if (cell.size() == 1 && is_digit(cell[0])) {
      world.pbg[field == Field::belts ? 1 : 0] = cell[0];
    } else if (!is_empty_code(cell)) {
      caveats.push_back(
          {Severity::warning, complaint(field, cell) + ", or it is left out", field_name(field)});
    }
  }
}

void note_marks(const Cells& cells, Caveats& caveats) {
  const std::string_view marked = is_marked_hex(cells[Field::hex])          ? cells[Field::hex]
                                  : is_marked_uwp(cells[Field::uwp])        ? cells[Field::uwp]
                                  : is_footnote_sign(cells[Field::unnamed]) ? cells[Field::unnamed]
                                                                            : "";
  if (marked.empty()) return;
  caveats.push_back({Severity::note,
                     fmt::format("marks such as that in {} are ignored", excerpt(marked)),
                     "marks"});
}

/// Unlike a list, an edit is refused for a damaged extension.
void read_extension(World& world, Field field, std::string_view cell) {
  const auto read = [&](auto parse) { return required(parse(cell), field, cell); };
  Extensions& more = world.extensions;
  if (field == Field::importance) {
    more.importance = read(parse_importance);
    world.anomaly = marks_anomaly(cell) || marks_anomaly(world.remarks);
  } else if (field == Field::economy) {
    more.economic = read(parse_economy);
  } else if (field == Field::culture) {
    more.cultural = read(parse_culture);
  } else if (field == Field::nobility) {
    more.nobility = read(parse_nobility);
  } else {
    assert(field == Field::world_count);
    more.worlds = parse_integer(read(parse_world_count));
  }
}

}  // namespace

bool marks_anomaly(std::string_view cell) {
  return contains(cell, '{') && contains(to_upper(cell), "{ANOMALY}");
}

std::string_view to_string(BaseLetters letters) {
  constexpr std::array names = {"t5", "legacy", "either", "cepheus"};
  return names[static_cast<std::size_t>(letters)];
}

void reject_cell(Field field, std::string_view cell) { throw BadLine(complaint(field, cell)); }

void read_cell(World& world, Field field, std::string_view cell) {
  if (field == Field::name) {
    const bool nameless = cell == "." || parse_hex_number(cell) == local_hex(world.hex);
    world.name = nameless ? std::string() : free_text(cell);
  } else if (field == Field::uwp) {
    world.uwp = required(parse_uwp(cell), field, cell);
  } else if (field == Field::remarks) {
    world.anomaly = marks_anomaly(cell) || (world.anomaly && !marks_anomaly(world.remarks));
    world.remarks =
        is_empty_code(cell) ? std::string() : standard_remarks(as_codes(cell, world.uwp));
  } else if (field == Field::zone) {
    world.zone = required(parse_zone(cell), field, cell);
  } else if (field == Field::pbg) {
    world.pbg = required(parse_pbg(cell), field, cell);
  } else if (field == Field::allegiance) {
    world.allegiance = allegiance_in(cell);
  } else if (field == Field::bases) {
    world.bases = required(parse_bases(cell), field, cell);
  } else if (field == Field::stars) {
    world.stars = free_text(cell);
  } else {
    read_extension(world, field, cell);
  }
}

World make_world(const Cells& cells, BaseLetters letters, std::string_view initials,
                 Caveats& caveats) {
  World world{.hex = to_hex({}, hex_in(cells[Field::hex])),
              .stars = free_text(cells[Field::stars]),
              .anomaly = marks_anomaly(cells[Field::importance]),
              .extensions = extensions_in(cells, caveats)};
  for (const Field field : {Field::name, Field::uwp, Field::remarks, Field::zone, Field::pbg,
                            Field::allegiance, Field::bases}) {
    if (field == Field::uwp || !cells[field].empty()) read_cell(world, field, cells[field]);
  }
  if (!is_empty_code(cells[Field::trade_codes])) {
    read_cell(world, Field::remarks, std::string(cells[Field::trade_codes]) + ' ' + world.remarks);
  }
  if (!initials.empty()) spell_out_initials(world, initials, caveats);
  read_pbg_digits(world, cells, caveats);
  note_marks(cells, caveats);
  expand_bases(world, letters, caveats);
  if (!cells[Field::base_flags].empty()) read_base_flags(world, cells[Field::base_flags], caveats);
  if (is_formula_error(cells[Field::sector])) reject_cell(Field::sector, cells[Field::sector]);
  for (const Field field : {Field::name, Field::remarks, Field::trade_codes, Field::stars}) {
    if (is_formula_error(cells[field]))
      caveats.push_back({.message = complaint(field, cells[field])});
  }
  if (!is_known_zone(world.zone)) {
    caveats.push_back(
        {.message = fmt::format(
             "zone {} is unknown, so the world is open; write R to close it, or A for amber",
             world.zone)});
  }
  if (world.zone == 'G' && has_code(world, "R")) {
    caveats.push_back(
        {.message =
             "the R among the remarks is not read as a red zone; move it to the zone column"});
  }
  warn_of_prose(cells[Field::remarks], caveats);
  return world;
}

}  // namespace starlane::formats
