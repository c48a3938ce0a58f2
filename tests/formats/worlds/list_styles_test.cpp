#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "formats/fixtures.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/header.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "formats/worlds/world_list.hpp"

namespace starlane::formats {
namespace {

/// One way in which a generator or a referee might write a list.
struct ListStyle {
  std::string name;
  std::string header;  ///< Its cells lie between bars, as those of `row` do.
  std::string row;     ///< With a key of `spellings_of` in each pair of braces.
  std::string cuts;    ///< Separators; a space for fixed columns, and 1 for single spaces.
};

std::vector<World> invented_worlds(std::size_t count) {
  const std::vector<std::vector<std::string>> kinds = {
      {"Ardent", "A8679A4-D", "N", "G", "612", "Im", "F8 V"},
      {"Bellow Sound", "B667743-A", "S", "R", "300", "Im", "K2 V M4 V"},
      {"Cairn", "E410667-7", "", "A", "521", "Zh", "M1 III"},
      {"Dunlin", "C888855-9", "S", "G", "903", "Zh", "G0 V"},
      {"Eider", "X541210-3", "", "R", "110", "Kl", "M5 V"},
      {"Fenwick Deep", "D566530-6", "", "G", "734", "Im", "K7 IV"},
      {"Gannet", "A200979-E", "N", "A", "402", "Kl", "A3 V"},
      {"Harrow", "C79A454-8", "", "G", "820", "Im", "G6 V"},
      {"Isling", "E331786-5", "", "G", "205", "Zh", "F1 V"}};
  std::vector<World> worlds;
  worlds.reserve(count);
  for (int i = 0; std::cmp_less(i, count); ++i) {
    const auto& kind = kinds[i % kinds.size()];
    const int round = i / static_cast<int>(kinds.size());
    World world{.hex = to_hex({}, {1 + (i / 7), 1 + (i % 7 * 5)}),
                .name = kind[0] + (round > 0 ? std::string(1, static_cast<char>('a' + round)) : ""),
                .uwp = kind[1]};
    world.bases = kind[2];
    world.remarks = missing_trade_codes(world);
    world.zone = round % 3 == 0 ? kind[3][0] : 'G';
    world.pbg = kind[4];
    world.allegiance = kind[5];
    world.stars = kind[6];
    worlds.push_back(world);
  }
  return worlds;
}

std::string respelt(const std::string& words, const std::string& between,
                    const std::map<std::string_view, std::string>& spellings = {}) {
  std::string text;
  for (const std::string_view word : split_words(words)) {
    const auto other = spellings.find(word);
    (text += text.empty() ? "" : between) += other == spellings.end() ? word : other->second;
  }
  return text;
}

std::string one_a_cell(const std::string& words, std::size_t cells) {
  const std::size_t count = std::max<std::size_t>(split_words(words).size(), 1);
  return respelt(words, "|") + std::string(cells - count, '|');
}

std::string each_a_cell(std::string_view digits, bool decimal = false) {
  std::string text;
  for (const char digit : digits) {
    if (digit == '-') continue;
    const bool high = decimal && !text.empty() && is_upper(digit);
    (text += text.empty() ? "" : "|") +=
        high ? std::to_string(digit - 'A' + 10) : std::string{digit};
  }
  return text;
}

std::string ticks_for(const std::string& values, std::string_view headings) {
  std::string cells;
  for (const std::string_view heading : split_words(headings))
    cells += contains(values, heading) ? "|x" : "|";
  return cells.substr(1);
}

/// Each key starts with the name of the field that it tells, if any.
std::map<std::string, std::string> spellings_of(const World& world, std::size_t row) {
  const std::map<std::string_view, std::string> names = {
      {"Ag", "Agricultural"},   {"Hi", "High Population"},  {"Ri", "Rich"},
      {"Ni", "Non-Industrial"}, {"Na", "Non-Agricultural"}, {"Po", "Poor"},
      {"Lo", "Low Population"}, {"He", "Hell World"},       {"In", "Industrial"},
      {"Va", "Vacuum World"},   {"Wa", "Water World"}};
  const std::map<std::string_view, std::string> initials = {{"Ri", "R"}, {"Po", "P"}, {"Wa", "W"}};
  const std::vector<std::string> notes = {"An old mine in ruins", "", "As he left it",
                                          "Pirate haven"};
  const std::string hex = to_string(local_hex(world.hex));
  const std::string zone(world.zone == 'G' ? 0 : 1, world.zone);
  const bool giant = world.pbg[2] != '0';
  const auto or_else = [](const std::string& text, const char* mark) {
    return text.empty() ? mark : text;
  };
  return {
      {"hex", hex},
      {"hex*", hex + (row % 3 == 1 ? "*" : "")},
      {"hex†", hex + (row % 2 == 0 ? "†" : "")},
      {"hex+", (row % 3 == 1 ? "+" : "") + hex},
      {"hex[1]", hex + (row % 3 == 1 ? "[1]" : "")},
      {"hex dashed", hex.substr(0, 2) + '-' + hex.substr(2)},
      {"hex apart", fmt::format("{}|{}", local_hex(world.hex).column, local_hex(world.hex).row)},
      {"mark", row % 3 == 1 ? "*" : ""},
      {"name", world.name},
      {"uwp*", world.uwp + (row % 3 == 1 ? "*" : "")},
      {"uwp", world.uwp},
      {"uwp digits", each_a_cell(world.uwp)},
      {"uwp numbers", each_a_cell(world.uwp, true)},
      {"uwp thirds", fmt::format("{}|{}|{}", world.uwp[0], world.uwp.substr(1, 6), world.uwp[8])},
      {"uwp backwards", each_a_cell(std::string(world.uwp.rbegin(), world.uwp.rend()))},
      {"bases", world.bases},
      {"bases x", or_else(world.bases, "x")},
      {"bases X", or_else(world.bases, "X")},
      {"bases apart", world.bases == "N" ? "N|" : "|" + world.bases},
      {"bases o", or_else(world.bases, "o")},
      {"bases 0", or_else(world.bases, "0")},
      {"bases in places", world.bases == "N" ? "N x" : "x " + or_else(world.bases, "x")},
      {"bases flags", world.bases == "N" ? "N-" : '-' + or_else(world.bases, "-")},
      {"bases Y or N", world.bases.empty()  ? "N|N"
                       : world.bases == "N" ? "Y|N"
                                            : "N|Y"},
      {"bases named", respelt(world.bases, "", {{"N", "Naval Base."}, {"S", "Scout Base."}})},
      {"codes", world.remarks},
      {"codes touching", respelt(world.remarks, "")},
      {"codes slashed initials", to_upper(respelt(world.remarks, "/", initials))},
      {"codes tight initials", to_upper(respelt(world.remarks, ",", initials))},
      {"codes shortened", respelt(world.remarks, ", ", {{"Ag", "Agric."}, {"Ni", "Non-Indust."}})},
      {"codes with and", respelt(world.remarks, " and ", names)},
      {"codes ticked", ticks_for(world.remarks, "Ag He Hi In Lo Na Ni Po Ri Va Wa")},
      {"codes apart", one_a_cell(world.remarks, 4)},
      {"codes ragged", respelt(world.remarks, "|")},
      {"codes named", respelt(world.remarks, ". ", names)},
      {"codes listed", respelt(world.remarks, ", ", names)},
      {"codes initials", to_upper(respelt(world.remarks, ", ", initials))},
      {"codes spaced initials", respelt(world.remarks, " ", initials)},
      {"codes initials apart", one_a_cell(respelt(world.remarks, " ", initials), 4)},
      {"zone", zone},
      {"zone x", or_else(zone, "x")},
      {"zone named", zone == "A"   ? "Amber Zone"
                     : zone == "R" ? "Red Zone"
                                   : ""},
      {"zone 0", or_else(zone, "0")},
      {"zone G", or_else(zone, "G")},
      {"zone Z", zone.empty() ? "" : zone + 'Z'},
      {"zone ticked", ticks_for(zone, "A R")},
      {"giant named", giant ? "Gas Giant." : ""},
      {"giant dashed", giant ? "G" : "-"},
      {"giant or o", giant ? "G" : "o"},
      {"giant", giant ? "G" : ""},
      {"giant or x", giant ? "G" : "x"},
      {"giant or X", giant ? "G" : "X"},
      {"giant or tick", giant ? "x" : "no"},
      {"pbg", world.pbg},
      {"pbg digits", each_a_cell(world.pbg)},
      {"allegiance", world.allegiance},
      {"stars", world.stars},
      {"stars apart", one_a_cell(world.stars, 4)},
      {"temperature", std::string(1, "TCHTFTC"[row % 7])},
      {"notes", notes[row % notes.size()]}};
}

/// As much of `world` as the style's row tells.
std::string told_of(World world, const std::string& row) {
  const auto lacks = [&](const char* field) { return !contains(row, '{' + std::string(field)); };
  if (lacks("bases")) world.bases.clear();
  if (lacks("codes")) world.remarks.clear();
  if (lacks("zone")) world.zone = 'G';
  if (lacks("allegiance")) world.allegiance = "--";
  if (lacks("stars")) world.stars.clear();
  if (lacks("pbg")) {
    world.pbg = lacks("giant")        ? "???"
                : world.pbg[2] != '0' ? "??1"
                : lacks("giant or")   ? "???"
                                      : "??0";
  }
  return spelt_out(world);
}

std::vector<std::string> cells_of(std::string_view row) {
  std::vector<std::string> cells(std::ranges::count(row, '|') + 1);
  for (std::string& cell : cells) cell = trim(take_until(row, '|'));
  return cells;
}

std::string filled_in(std::string_view pattern, const std::map<std::string, std::string>& values) {
  std::string row(take_until(pattern, '{'));
  while (!pattern.empty()) {
    row += values.at(std::string(take_until(pattern, '}')));
    row += take_until(pattern, '{');
  }
  return row;
}

std::string table_of(const std::vector<std::vector<std::string>>& rows, char cut) {
  const auto width_of = [](const std::string& cell) -> std::size_t {
    return std::ranges::count_if(cell, starts_character);
  };
  std::map<std::size_t, std::size_t> widths;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string& cell = row[i];
      text += cut == ',' && contains(cell, ',') ? '"' + cell + '"' : cell;
      if (cut == ' ') text.append(widths[i] + 2 - width_of(cell), ' ');
      if (cut == '1' && !cell.empty()) text += ' ';
      if (cut == 'T') text.append(1 + (widths[i] / 8) - (width_of(cell) / 8), '\t');
      if (!contains(" 1T", cut) && i + 1 < row.size()) text += cut;
    }
    text += '\n';
  }
  return text;
}

/// The worlds of `text`, and then its warnings and errors.
std::vector<std::string> read_with(const std::string& text, const ListSettings& settings,
                                   std::vector<std::string>* setting = nullptr) {
  WorldList list = read_world_list(text, Reading::everything, settings);
  const Listing& listing = list.listings.front();
  std::vector<std::string> lines(listing.worlds.size());
  std::ranges::transform(listing.worlds, lines.begin(), spelt_out);
  list.diagnostics.insert(list.diagnostics.end(), listing.diagnostics.begin(),
                          listing.diagnostics.end());
  for (const LineDiagnostic& each : list.diagnostics) {
    if (each.severity != Severity::note) lines.push_back(each.message);
  }
  if (setting != nullptr && !list.explanations.empty())
    *setting = list.explanations.front().as_setting();
  return lines;
}

/// The list must give its worlds, with no warning but of a column that it is right to drop. So must
/// the setting that `check --explain` offers.
void expect_read_right(const ListStyle& style, char cut, bool headed, std::size_t count) {
  std::vector<std::vector<std::string>> rows;
  if (headed) rows.push_back(cells_of(style.header));
  std::vector<std::string> expected;
  for (const World& world : invented_worlds(count)) {
    rows.push_back(cells_of(filled_in(style.row, spellings_of(world, expected.size()))));
    expected.push_back(told_of(world, style.row));
  }
  const std::string text = table_of(rows, cut);
  const auto without_dropped = [&](std::vector<std::string> lines) {
    const bool drops = contains(style.row, "{temperature}") || contains(style.row, "{notes}");
    if (drops && lines.size() > count && contains(lines.back(), "fits no field")) lines.pop_back();
    return lines;
  };
  const std::string what =
      fmt::format("{}, cut by '{}', {} rows{}", style.name, cut, count, headed ? ", headed" : "");
  std::vector<std::string> setting;
  ASSERT_EQ(without_dropped(read_with(text, {.explain = true}, &setting)), expected) << what << '\n'
                                                                                     << text;
  auto by_setting = read_with(text, {.columns = named_layout(setting)});
  if (contains(by_setting.back(), "do not line up")) by_setting.pop_back();
  EXPECT_EQ(by_setting, expected) << what << ", by the setting "
                                  << ::testing::PrintToString(setting) << '\n'
                                  << text;
}

void expect_all_read_right(const std::vector<ListStyle>& styles) {
  for (const ListStyle& style : styles) {
    for (const char cut : style.cuts) {
      for (const std::size_t count : {5, 9, 60}) {
        if (!style.header.starts_with('!')) expect_read_right(style, cut, false, count);
        ListStyle headed = style;
        std::erase(headed.header, '!');
        if (!style.header.empty()) expect_read_right(headed, cut, true, count);
      }
    }
  }
}

// In `cuts`, T is for tabs that were typed until the columns lined up. A header that starts with !
// is needed.

TEST(ListStyles, CellsThatHoldSeveralFieldsAreSplit) {
  expect_all_read_right({
      {"zone and giant", "Name|Hex|UWP|Base|Codes|Zone/GG",
       "{name}|{hex}|{uwp}|{bases}|{codes}|{zone} {giant}", "\t,;T "},
      {"giant and zone", "Hex|UWP|Zone|Name", "{hex}|{uwp}|{giant} {zone}|{name}", "\t, "},
      {"zone touches giant", "", "{hex}|{name}|{uwp}|{codes}|{zone}{giant}", "\t, "},
      {"codes and zone", "Name|Hex|UWP|Bases|Remarks", "{name}|{hex}|{uwp}|{bases}|{codes} {zone}",
       "\t, 1"},
      {"codes and zone before PBG", "Hex|Name|UWP|Trade Codes|PBG|Al",
       "{hex}|{name}|{uwp}|{codes} {zone}|{pbg}|{allegiance}", "\t; "},
      {"codes, zone and giant", "Name|Hex|UWP|Base|Remarks",
       "{name}|{hex}|{uwp}|{bases}|{codes} {zone} {giant}", "\t, 1"},
      {"all remarks", "Name|Hex|UWP|Remarks", "{name}|{hex}|{uwp}|{bases} {codes} {zone} {giant}",
       "\t, "},
      {"allegiance and zone", "Name|Hex|UWP|Codes|PBG|Allegiance|Stars",
       "{name}|{hex}|{uwp}|{codes}|{pbg}|{allegiance} {zone}|{stars}", "\t, 1"},
      {"zone touches allegiance", "Name|Hex|UWP|Bases|PBG|Allegiance",
       "{name}|{hex}|{uwp}|{bases}|{pbg}|{allegiance}{zone}", ", 1"},
      {"allegiance touches star", "",
       "{name}|{hex}|{uwp}|{bases}|{codes}|{zone}|{pbg}|{allegiance}{stars}", "\t, 1"},
      {"PBG touches both", "", "{hex}|{name}|{uwp}|{codes}|{zone}|{pbg}{allegiance}{stars}", ", "},
      {"all after the codes", "",
       "{hex}|{name}|{uwp}|{bases}|{codes} {zone} {pbg} {allegiance} {stars}", " "},
      {"bases and giant", "", "{name}|{hex}|{uwp}|{bases} {giant}|{codes}|{zone}", "\t,"},
      {"bases, zone and giant", "", "{name}|{hex}|{uwp}|{bases} {zone} {giant}|{codes}", "\t,"},
      {"bases touch codes", "", "{name}|{hex}|{uwp}|{bases}{codes}|{zone}|{pbg}", ", "},
      {"spaced heading", "!Name|Hex|UWP|Zone GG", "{name}|{hex}|{uwp}|{zone} {giant}", "\t"},
      {"zone to stars", "", "{name}|{hex}|{uwp}|{codes}|{zone} {pbg} {allegiance} {stars}", "\t,"},
      {"codes, zone and allegiance", "", "{hex}|{name}|{uwp}|{codes} {zone} {allegiance}", "\t "},
      {"codes and green", "", "{hex}|{name}|{uwp}|{codes} {zone G}", "\t "},
      {"codes and RZ", "", "{hex}|{name}|{uwp}|{codes} {zone Z}", ", "},
      {"hex and name", "", "{hex} {name}|{uwp}|{bases}|{codes}|{zone}", "\t,"},
  });
}

TEST(ListStyles, CellsThatHoldOneFieldAreJoined) {
  expect_all_read_right({
      {"a cell for all",
       "Name|Hex|UWP|Base|Code 1|Code 2|Code 3|Code 4|Zone|P|B|G|Star 1|Star 2|Star 3|Star 4",
       "{name}|{hex}|{uwp}|{bases}|{codes apart}|{zone}|{pbg digits}|{stars apart}", "\t,; "},
      {"merged headings", "Hex|Name|UWP|PBG|||Allegiance|Bases||Stars||||Trade Codes",
       "{hex}|{name}|{uwp}|{pbg digits}|{allegiance}|{bases apart}|{stars apart}|{codes apart}",
       "\t,"},
      {"column and row", "!X|Y|Name|UWP|Zone", "{hex apart}|{name}|{uwp}|{zone}", "\t,"},
      {"ticks", "!Hex|Name|UWP|Amber|Red|Ag|He|Hi|In|Lo|Na|Ni|Po|Ri|Va|Wa",
       "{hex}|{name}|{uwp}|{zone ticked}|{codes ticked}", "\t,"},
      {"yes and no", "!Hex|Name|UWP|Naval Base|Scout Base", "{hex}|{name}|{uwp}|{bases Y or N}",
       ", "},
      {"digits, yes and no", "!Hex|Name|SP|S|A|H|P|G|L|TL|Naval|Scout",
       "{hex}|{name}|{uwp digits}|{bases Y or N}", ","},
      {"letters as ticks", "!Hex|Name|UWP|Naval|Scout", "{hex}|{name}|{uwp}|{bases apart}", ","},
      {"short headings", "!Hex|St|Si|At|Hy|Po|Go|La|Te|Name", "{hex}|{uwp digits}|{name}", ","},
      {"unquoted codes", "Name|Hex|UWP|Remarks|Zone|PBG",
       "{name}|{hex}|{uwp}|{codes ragged}|{zone}|{pbg}", ",;"},
      {"ragged cells", "", "{name}|{hex}|{uwp}|{bases}|{codes ragged}|{zone}|{pbg}|{allegiance}",
       "\t,;"},
      {"digits", "Hex|Name|Port|Size|Atm|Hyd|Pop|Gov|Law|TL|Bases|Codes|Zone",
       "{hex}|{name}|{uwp digits}|{bases}|{codes}|{zone}", "\t,; "},
      {"numbers", "Name|Hex|Base|SP|S|A|H|P|G|L|TL|Zone|PBG",
       "{name}|{hex}|{bases}|{uwp numbers}|{zone}|{pbg}", "\t,"},
      {"backwards",
       "!Name|Tech Level|Law "
       "Level|Government|Population|Hydrographics|Atmosphere|Size|Starport|Hex",
       "{name}|{uwp backwards}|{hex}", "; "},
      {"thirds", "Hex|Name|Starport|UWP|TL|Codes|Zone", "{hex}|{name}|{uwp thirds}|{codes}|{zone}",
       "\t,"},
  });
}

TEST(ListStyles, LettersAreTestedAgainstTheUwp) {
  expect_all_read_right({
      {"initials", "Hex|Name|UWP|Base|Codes|GG",
       "{hex}|{name}|{uwp}|{bases}|{codes initials}|{giant}", "\t, 1"},
      {"initials and zones", "Name|Hex|UWP|Codes|Zone|PBG",
       "{name}|{hex}|{uwp}|{codes spaced initials}|{zone}|{pbg}", "\t, "},
      {"slashed initials", "", "{hex}|{name}|{uwp}|{bases}|{codes slashed initials}|{giant}",
       "\t "},
      {"tight initials", "", "{hex}|{name}|{uwp}|{bases}|{codes tight initials}|{giant}", "\t "},
      {"touching codes", "Hex|Name|UWP|Codes|PBG", "{hex}|{name}|{uwp}|{codes touching}|{pbg}",
       ", "},
      {"temperature last", "", "{name}|{hex}|{uwp}|{codes}|{temperature}", ", "},
      {"initials apart", "", "{name}|{hex}|{uwp}|{codes initials apart}|{pbg}", ", "},
      {"temperature", "", "{name}|{hex}|{uwp}|{temperature}|{codes}|{zone}|{pbg}", "\t, 1"},
      {"temperature and bases", "", "{hex}|{name}|{uwp}|{bases}|{temperature}|{codes}|{zone}",
       ", "},
      {"late zone", "", "{name}|{hex}|{uwp}|{codes}|{pbg}|{allegiance}|{zone}|{stars}", "\t, 1"},
  });
}

TEST(ListStyles, MarksAndWordsAreRead) {
  expect_all_read_right({
      {"x", "Hex|Name|UWP|Base|Zone|Gas Giant",
       "{hex}|{name}|{uwp}|{bases x}|{zone x}|{giant or x}", "\t, "},
      {"X", "Name|Hex|UWP|Base|GG|Codes", "{name}|{hex}|{uwp}|{bases X}|{giant or X}|{codes}",
       ", "},
      {"o", "", "{hex}|{name}|{uwp}|{bases o}|{giant or o}", " "},
      {"0", "!Hex|Name|UWP|Bases|Zone", "{hex}|{name}|{uwp}|{bases 0}|{zone 0}", ","},
      {"x in places", "", "{hex}|{name}|{uwp}|{bases in places}|{giant or x}", " "},
      {"dashed flags", "", "{hex}|{name}|{uwp}|{bases flags}{giant dashed}|{codes}", " "},
      {"footnote", "Hex|Name|UWP|Zone", "{hex[1]}|{name}|{uwp*}|{zone}", ", "},
      {"marks apart", "", "{mark}|{hex dashed}|{name}|{uwp}|{codes}|{zone}", ", "},
      {"shortened", "Hex|Name|UWP|Codes", "{hex}|{name}|{uwp}|{codes shortened}", "\t "},
      {"and", "Hex|Name|UWP|Codes", "{hex}|{name}|{uwp}|{codes with and}", "\t"},
      {"all in words", "Hex|Name|UWP|Remarks",
       "{hex}|{name}|{uwp}|{codes named}. {bases named} {giant named}", "\t "},
      {"tick", "!Hex|Name|UWP|Gas Giant", "{hex}|{name}|{uwp}|{giant or tick}", ", "},
      {"star", "Name|Hex|UWP|Codes|Zone", "{name}|{hex*}|{uwp}|{codes}|{zone}", "\t, 1"},
      {"dagger", "Hex|Name|UWP|Codes|Zone", "{hex†}|{name}|{uwp}|{codes}|{zone}", ", "},
      {"plus", "Hex|Name|UWP|Codes|Zone", "{hex+}|{name}|{uwp}|{codes}|{zone}", ", "},
      {"names", "Name|Hex|UWP|Base|Remarks|GG", "{name}|{hex}|{uwp}|{bases}|{codes named}|{giant}",
       "\t, 1"},
      {"names and zones", "Hex|Name|UWP|Trade Codes",
       "{hex}|{name}|{uwp}|{codes listed}, {zone named}", "\t, "},
      {"notes", "Hex|Name|UWP|Zone|Notes", "{hex}|{name}|{uwp}|{zone}|{notes}", "\t, "},
      {"extra tabs", "Hex|Name|UWP|Bases|Remarks|Zone|PBG|Allegiance|Stars",
       "{hex}|{name}|{uwp}|{bases}|{codes}|{zone}|{pbg}|{allegiance}|{stars}", "T"},
  });
}

}  // namespace
}  // namespace starlane::formats
