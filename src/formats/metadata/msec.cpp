#include <fmt/core.h>

#include <algorithm>

#include "formats/metadata/map_hexes.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "text/fold.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// A keyword and its values, with the indented lines that continue it.
struct Statement {
  int line = 0;
  std::string text;
};

bool is_telling_keyword(std::string_view word) {
  return is_any_of(word, {"sector", "ally", "border", "route", "label"});
}

/// The others say nothing that a `Sector` holds, and may as well start a world's name.
bool is_msec_keyword(std::string_view word) {
  return is_telling_keyword(word) ||
         is_any_of(word, {"domain", "alpha", "beta", "gamma", "delta", "base", "region"});
}

bool is_subsector_letter(std::string_view word) {
  return word.size() == 1 && to_upper(word.front()) >= 'A' && to_upper(word.front()) <= 'P';
}

/// Gives nothing as soon as the text shows itself to be a world list or prose.
std::optional<std::vector<Statement>> split_statements(std::string_view text) {
  std::vector<Statement> statements;
  int keywords = 0;
  int strangers = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_until(text, '\n');
    if (trim(line).empty() || trim(line).starts_with('#')) continue;
    if (holds_uwp(line) || std::ranges::any_of(split_words(line), resembles_uwp))
      return std::nullopt;
    std::string words = text::tidy_words(line);
    const std::string_view first = std::string_view(words).substr(0, words.find(' '));
    if (is_blank(line.front()) && !statements.empty() && !is_msec_keyword(first)) {
      statements.back().text += ' ' + words;
      continue;
    }
    if (is_any_of(first, {"sector"}) && contains(to_upper(words), "UWP")) return std::nullopt;
    if (is_telling_keyword(first) || is_subsector_letter(first)) {
      ++keywords;
    } else if (!is_msec_keyword(first) && !is_number(first)) {
      ++strangers;
    }
    if (strangers > 2 + keywords) return std::nullopt;
    statements.push_back({number, std::move(words)});
  }
  if (keywords <= 2 * strangers) return std::nullopt;
  return statements;
}

/// A hex with an optional pair of sector offsets before it.
Hex take_route_end(Words& words) {
  SectorPosition offset;
  if (words.size() > 2 && words[0].size() <= 2) {
    offset = {sector_offset(words[0]), sector_offset(words[1])};
    words = words.subspan(2);
  }
  const Hex hex = map_hex(words.empty() ? "" : words.front());
  words = words.subspan(1);
  return placed(hex, offset);
}

ChartedRoute read_msec_route(Words words) {
  ChartedRoute route;
  route.from = take_route_end(words);
  route.to = take_route_end(words);
  if (!words.empty()) route.colour = words.front();
  return route;
}

Border read_msec_border(Words words) {
  if (words.empty() || is_digit(words.back().front())) return {.path = border_path(words)};
  return {.path = border_path(words.first(words.size() - 1)), .colour = std::string(words.back())};
}

/// "0709/low,white Text": of the options, only a colour is kept.
MapLabel read_msec_label(Words words) {
  std::string_view place = words.empty() ? "" : words.front();
  const std::size_t end = std::min(place.find_first_of("/,"), place.size());
  MapLabel label{.hex = map_hex(place.substr(0, end))};
  label.text = stretch_of(words.subspan(1));
  for (place.remove_prefix(std::min(end + 1, place.size())); !place.empty();) {
    const std::string_view option = take_until(place, ',');
    const bool layout = option.empty() || parse_integer(option) ||
                        is_any_of(option, {"low", "left", "right", "large", "small", "custom"}) ||
                        is_any_of(option.substr(0, 4), {"subs", "quad", "sect"});
    if (!layout) label.colour = option;
  }
  return label;
}

void apply_statement(Words words, Description& description) {
  const std::string keyword = text::fold(words.front());
  const Words values = words.subspan(1);
  Sector& sector = description.sector;
  if (keyword == "sector") {
    description.add_name(stretch_of(values));
  } else if (keyword == "ally") {
    if (values.size() < 2) throw BadLine("write a code and then a name");
    sector.allegiances.emplace(values.front(), stretch_of(values.subspan(1)));
  } else if (keyword == "border") {
    sector.borders.push_back(read_msec_border(values));
  } else if (keyword == "route") {
    sector.routes.push_back(read_msec_route(values));
  } else if (keyword == "label") {
    sector.labels.push_back(read_msec_label(values));
  } else if (!description.name_subsector(keyword, stretch_of(values)) &&
             !is_msec_keyword(keyword) && !is_number(keyword)) {
    throw BadLine(
        fmt::format("{} is no MSEC keyword; start a comment with #", excerpt(words.front())));
  }
}

}  // namespace

std::optional<Metadata> read_msec(std::string_view text) {
  const auto statements = split_statements(text);
  if (!statements) return std::nullopt;
  Metadata metadata{.format = Metadata::Format::msec, .sectors = {Description{}}};
  for (const auto& [line, statement] : *statements) {
    const auto words = split_words(statement);
    try {
      if (!words.empty()) apply_statement(words, metadata.sectors.front());
    } catch (const BadLine& bad) {
      add_fault(metadata.faults,
                {Severity::warning, line, fmt::format("this line is left out: {}", bad.what())});
    }
  }
  return metadata;
}

}  // namespace starlane::formats
