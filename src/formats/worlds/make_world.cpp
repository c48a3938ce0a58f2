#include "formats/worlds/make_world.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>

#include "formats/faults.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/extensions.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "galaxy/remarks.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

[[noreturn]] void reject_cell(std::string_view field, std::string_view cell,
                              std::string_view form) {
  if (cell.empty()) throw BadLine(fmt::format("the {} is missing; write {}", field, form));
  throw BadLine(fmt::format("cannot read the {} {}; write {}", field, excerpt(cell), form));
}

template <class T>
T required(std::optional<T> parsed, std::string_view field, std::string_view cell,
           std::string_view form) {
  if (!parsed) reject_cell(field, cell, form);
  return *std::move(parsed);
}

LocalHex hex_in(std::string_view cell) {
  constexpr std::string_view form = "column and row, from 0101 to 3240";
  const LocalHex hex = required(parse_hex(cell), "hex", cell, form);
  if (!lies_in_sector(hex)) {
    throw BadLine(fmt::format("the hex {} lies outside the sector; write {}", excerpt(cell), form));
  }
  return hex;
}

std::string free_text(std::string_view cell) {
  return cell == "-" ? std::string() : text::tidy_words(cell);
}

std::string allegiance_in(std::string_view cell) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (is_empty_code(cell)) return "--";
  if (cell.starts_with('#'))
    reject_cell("allegiance", cell, "a code such as Im, or leave it empty");
  return std::string(cell);
}

char gas_giants_in(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell.front())) return cell.front();
  if (is_any_of(cell, {"G", "GG", "X", "Y", "yes", "true"})) return '1';
  if (is_empty_code(cell) || is_any_of(cell, {"N", "no", "false"})) return '0';
  reject_cell("gas giant", cell, "G, a count, or nothing");
}

void expand_bases(World& world, BaseLetters letters, std::vector<std::string>& warnings) {
  if (world.bases.size() != 1) return;
  const char letter = world.bases.front();
  const bool solomani = same_code(std::string_view(world.allegiance).substr(0, 2), "So") &&
                        (letters == BaseLetters::legacy || letter != 'K');
  const auto expanded = expand_base_letter(letter, solomani);
  if (!expanded) return;
  if (letters != BaseLetters::second_survey) {
    world.bases = *expanded;
  } else if (!contains("FH", letter)) {  // Ruins, and a Hiver supply base.
    warnings.push_back(fmt::format("base {} is a legacy letter in a Second Survey file; write {}",
                                   letter, *expanded));
  }
}

/// No route depends on an extension, so a damaged one does not cost the world.
Extensions extensions_in(const Cells& cells, std::vector<std::string>& warnings) {
  const auto read = [&](Field field, auto parse, std::string_view what, std::string_view form) {
    if (cells[field].empty()) return std::string();
    std::optional<std::string> code = parse(cells[field]);
    if (code) return *std::move(code);
    warnings.push_back(fmt::format("cannot read the {} {}, so it is left out; write it as {}", what,
                                   excerpt(cells[field]), form));
    return std::string();
  };
  return {read(Field::importance, parse_importance, "importance", "{ 4 }"),
          read(Field::economy, parse_economy, "economic extension", "(D7E+5)"),
          read(Field::culture, parse_culture, "cultural extension", "[9C6D]"),
          read(Field::nobility, parse_nobility, "nobility", "BcC"),
          parse_integer(read(Field::world_count, parse_world_count, "count of worlds", "8"))};
}

/// The rules take any word of the remarks for a code, even the "in" of "a base in orbit".
void warn_of_prose(std::string_view remarks, std::vector<std::string>& warnings) {
  const auto starts_plain_word = [](char before, char c) { return before == ' ' && is_lower(c); };
  if (std::ranges::adjacent_find(remarks, starts_plain_word) == remarks.end()) return;
  for (const std::string_view code : {" as ", " he ", " in "}) {
    if (!contains(remarks, code) || !reads_as_sentence(split_words(remarks))) continue;
    warnings.push_back(
        fmt::format("the word {} in the remarks counts as a trade code; move prose to a Notes "
                    "column, beside one called Remarks",
                    excerpt(trim(code))));
  }
}

bool marks_anomaly(std::string_view cell) {
  return contains(cell, '{') && contains(to_upper(cell), "{ANOMALY}");
}

}  // namespace

void read_cell(World& world, Field field, std::string_view cell) {
  if (field == Field::name) {
    const bool nameless = cell == "." || parse_hex_number(cell) == local_hex(world.hex);
    world.name = nameless ? std::string() : free_text(cell);
  } else if (field == Field::uwp) {
    world.uwp = required(parse_uwp(cell), "UWP", cell,
                         "nine characters such as B564500-B, with ? for what is unknown");
  } else if (field == Field::remarks) {
    world.anomaly = marks_anomaly(cell) || (world.anomaly && !marks_anomaly(world.remarks));
    world.remarks = is_empty_code(cell) ? std::string() : standard_remarks(cell);
  } else if (field == Field::zone) {
    world.zone = required(parse_zone(cell), "zone", cell, "A for amber, R for red, or nothing");
  } else if (field == Field::pbg) {
    world.pbg = required(parse_pbg(cell), "PBG", cell, "three digits such as 503, or ???");
  } else if (field == Field::allegiance) {
    world.allegiance = allegiance_in(cell);
  } else {
    assert(field == Field::bases);
    world.bases = required(parse_bases(cell), "bases", cell, "letters such as N or NS");
  }
}

World make_world(const Cells& cells, BaseLetters letters, std::vector<std::string>& warnings) {
  World world{.hex = to_hex({}, hex_in(cells[Field::hex])),
              .stars = free_text(cells[Field::stars]),
              .anomaly = marks_anomaly(cells[Field::importance]),
              .extensions = extensions_in(cells, warnings)};
  for (const Field field : {Field::name, Field::uwp, Field::remarks, Field::zone, Field::pbg,
                            Field::allegiance, Field::bases}) {
    if (field == Field::uwp || !cells[field].empty()) read_cell(world, field, cells[field]);
  }
  if (!is_empty_code(cells[Field::trade_codes])) {
    read_cell(world, Field::remarks, std::string(cells[Field::trade_codes]) + ' ' + world.remarks);
  }
  if (world.pbg.back() == '?' && !cells[Field::gas_giant].empty()) {
    world.pbg.back() = gas_giants_in(cells[Field::gas_giant]);
  }
  expand_bases(world, letters, warnings);
  if (!is_known_zone(world.zone)) {
    warnings.push_back(
        fmt::format("zone {} is unknown, so the world is open; write R to close it, or A for amber",
                    world.zone));
  }
  if (world.zone == 'G' && has_code(world, "R")) {
    warnings.emplace_back(
        "the R among the remarks is not read as a red zone; move it to the zone column");
  }
  warn_of_prose(cells[Field::remarks], warnings);
  return world;
}

}  // namespace starlane::formats
