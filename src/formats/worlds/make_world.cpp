#include "formats/worlds/make_world.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/faults.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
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

std::string name_in(std::string_view cell, LocalHex hex) {
  return cell == "." || parse_hex_number(cell) == hex ? std::string() : free_text(cell);
}

std::string remarks_in(const Cells& cells) {
  const auto standard = [&](Field field) {
    return is_empty_code(cells[field]) ? std::string() : standard_remarks(cells[field]);
  };
  std::string codes = standard(Field::trade_codes);
  if (codes.empty()) return standard(Field::remarks);
  const std::string remarks = standard(Field::remarks);
  return remarks.empty() ? codes : codes + ' ' + remarks;
}

std::string allegiance_in(std::string_view cell) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (is_empty_code(cell)) return "--";
  if (cell.starts_with('#'))
    reject_cell("allegiance", cell, "a code such as Im, or leave it empty");
  return std::string(cell);
}

std::string pbg_in(const Cells& cells) {
  std::string pbg = required(parse_pbg(cells[Field::pbg]), "PBG", cells[Field::pbg],
                             "three digits such as 503, or ???");
  const std::string_view giants = cells[Field::gas_giant];
  if (pbg.back() != '?' || giants.empty()) return pbg;
  if (giants.size() == 1 && is_digit(giants.front())) {
    pbg.back() = giants.front();
  } else if (is_any_of(giants, {"G", "GG", "X", "Y", "yes", "true"})) {
    pbg.back() = '1';
  } else if (is_empty_code(giants) || is_any_of(giants, {"N", "no", "false"})) {
    pbg.back() = '0';
  } else {
    reject_cell("gas giant", giants, "G, a count, or nothing");
  }
  return pbg;
}

std::string bases_in(std::string_view cell, BaseLetters letters, std::string_view allegiance,
                     std::vector<std::string>& warnings) {
  std::string bases = required(parse_bases(cell), "bases", cell, "letters such as N or NS");
  if (bases.size() != 1) return bases;
  const bool solomani =
      same_code(allegiance.substr(0, 2), "So") && (letters == BaseLetters::legacy || bases != "K");
  const auto expanded = expand_base_letter(bases.front(), solomani);
  if (!expanded) return bases;
  if (letters != BaseLetters::second_survey) return std::string(*expanded);
  warnings.push_back(fmt::format("base {} is a legacy letter in a Second Survey file; write {}",
                                 bases, *expanded));
  return bases;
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

World make_world(const Cells& cells, BaseLetters letters, std::vector<std::string>& warnings) {
  const LocalHex hex = hex_in(cells[Field::hex]);
  World world{
      .hex = to_hex({}, hex),
      .name = name_in(cells[Field::name], hex),
      .uwp = required(parse_uwp(cells[Field::uwp]), "UWP", cells[Field::uwp],
                      "nine characters such as B564500-B, with ? for what is unknown"),
      .remarks = remarks_in(cells),
      .zone = required(parse_zone(cells[Field::zone]), "zone", cells[Field::zone],
                       "A for amber, R for red, or nothing"),
      .pbg = pbg_in(cells),
      .allegiance = allegiance_in(cells[Field::allegiance]),
      .stars = free_text(cells[Field::stars]),
  };
  world.bases = bases_in(cells[Field::bases], letters, world.allegiance, warnings);
  world.anomaly = marks_anomaly(world.remarks) || marks_anomaly(cells[Field::importance]);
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
