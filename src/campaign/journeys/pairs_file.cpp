#include "campaign/journeys/pairs_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>

#include "formats/scan.hpp"
#include "formats/worlds/separated.hpp"
#include "galaxy/name_batch.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"
#include "text/fold.hpp"

namespace starlane::campaign {
namespace {

/// A comma comes last, because "Regina, Spin" holds one.
char separator_in(std::string_view line) {
  for (const char separator : {'\t', ';', '|'}) {
    if (formats::split_row(line, separator).size() > 1) return separator;
  }
  return ',';
}

struct PairsHeader {
  char separator = ',';
  std::vector<std::size_t> columns;  ///< From, each via, to.
};

std::optional<PairsHeader> as_pairs_header(std::string_view line) {
  PairsHeader header{separator_in(line)};
  std::vector<std::string> headings = formats::split_row(line, header.separator);
  std::ranges::transform(headings, headings.begin(), text::fold);
  if (std::ranges::count(headings, "from") != 1 || std::ranges::count(headings, "to") != 1)
    return {};
  for (const char* wanted : {"from", "via", "to"}) {
    for (std::size_t column = 0; column < headings.size(); ++column) {
      if (headings[column] == wanted) header.columns.push_back(column);
    }
  }
  return header;
}

/// None for a line that holds no journey.
std::vector<std::string> worlds_in_line(std::string_view line,
                                        const std::optional<PairsHeader>& header) {
  std::vector<std::string> cells =
      formats::split_row(line, header ? header->separator : separator_in(line));
  if (std::ranges::all_of(cells, &std::string::empty) || cells.front().starts_with('#')) return {};
  if (header) {
    cells.resize(std::max(cells.size(), std::ranges::max(header->columns) + 1));
    std::vector<std::string> chosen;
    for (const std::size_t column : header->columns) chosen.push_back(cells[column]);
    if (chosen.front().empty() || chosen.back().empty()) throw Error("`from` or `to` is empty");
    cells = std::move(chosen);
  }
  std::erase(cells, "");
  if (cells.size() < 2)
    throw Error("a journey needs two worlds, with a tab or a comma between them");
  return cells;
}

}  // namespace

PairsFile read_pairs(const std::filesystem::path& file, const WorldNames& names) {
  const std::string content = text::read_text_file(file);
  std::vector<std::string_view> lines;
  for (std::string_view rest = content; !rest.empty();)
    lines.push_back(formats::take_until(rest, '\n'));

  // A title may stand above the header.
  constexpr std::size_t last_header_line = 5;
  std::optional<PairsHeader> header;
  std::size_t first = 0;
  while (!header && first < std::min(lines.size(), last_header_line))
    header = as_pairs_header(lines[first++]);

  const NameBatch batch(names);
  PairsFile pairs;
  for (std::size_t line = header ? first : 0; line < lines.size(); ++line) {
    try {
      if (header && as_pairs_header(lines[line])) continue;
      Calls waypoints;
      for (const std::string& name : worlds_in_line(lines[line], header))
        waypoints.push_back(batch.find_place(name));
      if (!waypoints.empty()) pairs.journeys.push_back(std::move(waypoints));
    } catch (const Error& error) {
      pairs.faults.push_back(fmt::format("{}:{}: {}", file.string(), line + 1, error.what()));
    }
  }
  if (pairs.journeys.empty() && pairs.faults.empty())
    throw Error(fmt::format("{} lists no journeys", file.string()));
  return pairs;
}

}  // namespace starlane::campaign
