#include "formats/preview.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <span>
#include <utility>

#include "formats/loader/input_file.hpp"
#include "formats/loader/list_settings.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/edit.hpp"
#include "formats/worlds/separated.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::formats {
namespace {

InputFile explained(const MemoryFile& file, const LoadOptions& options) {
  const std::vector<MemoryFile> folder{file};
  InputFile read{.path = file.name, .role = Role::found};
  read_input_file(read, FileTree(folder), Reading::everything, options, true);
  return read;
}

std::vector<World> worlds_from(int line, int end_line, const InputFile& file,
                               const LoadOptions& options) {
  if (!file.worlds) return {};
  std::vector<std::pair<int, const World*>> by_line;
  for (const Listing& listing : file.worlds->listings) {
    for (std::size_t i = 0; i < listing.worlds.size(); ++i) {
      const int at = listing.lines[i];
      if (at >= line && at < end_line) by_line.emplace_back(at, &listing.worlds[i]);
    }
  }
  std::ranges::sort(by_line);
  std::vector<World> worlds;
  for (const auto& [at, world] :
       std::span(by_line).first(std::min(by_line.size(), Explanation::rows_kept))) {
    worlds.push_back(*world);
    if (options.derive_trade_codes) derive_trade_codes(worlds.back());
  }
  return worlds;
}

/// The first rows, if `separator` gives them all the same number of cells, and more than two.
std::optional<Explanation> unread_table(std::string_view text, char separator) {
  Explanation table;
  for (Lines lines(text); table.first_rows.size() <= Explanation::rows_kept && lines.next();) {
    if (is_comment(lines.text())) continue;
    if (table.first_rows.empty()) table.line = lines.number();
    table.first_rows.push_back(split_row(lines.text(), separator));
    const std::size_t cells = table.first_rows.back().size();
    if (cells < 3 || cells > max_columns || cells != table.first_rows.front().size()) return {};
  }
  if (table.first_rows.size() < 2) return {};
  for (std::string& heading : table.first_rows.front())
    table.columns.push_back({std::move(heading), {}});
  table.first_rows.erase(table.first_rows.begin());
  table.layout.separator = separator;
  table.layout.fields.assign(table.columns.size(), Field::unknown);
  return table;
}

std::vector<Explanation> tables_in(const MemoryFile& file, const InputFile& read,
                                   const LoadOptions& options) {
  if (read.worlds && !read.worlds->explanations.empty()) return read.worlds->explanations;
  if (read.metadata || !read.stations.empty() || !read.failure.empty()) return {};
  const auto decoded = text::decode(file.content, options.code_page);
  if (!decoded) return {};
  for (const char separator : separators) {
    if (auto table = unread_table(decoded->text, separator)) return {*std::move(table)};
  }
  return {};
}

}  // namespace

std::vector<Preview> previews_of(const MemoryFile& file, const LoadOptions& options) {
  constexpr int last_line = std::numeric_limits<int>::max();
  LoadOptions unassigned = options;
  unassigned.columns.clear();
  const InputFile read = explained(file, unassigned);
  const std::vector<Explanation> tables = tables_in(file, read, options);
  std::vector<Preview> previews;
  for (auto table = tables.begin(); table != tables.end(); ++table) {
    const int end_line = std::next(table) == tables.end() ? last_line : std::next(table)->line;
    Preview& preview = previews.emplace_back(
        Preview{*table, {}, table->source, worlds_from(table->line, end_line, read, options)});
    preview.table.file = file.name;
    for (std::size_t i = 0; i < table->columns.size(); ++i)
      preview.fields.push_back(table->layout.column_name(i));
  }

  const std::vector<std::string>* assigned = columns_for(options, file.name);
  if (assigned == nullptr || previews.empty()) return previews;
  Preview whole{std::move(previews.front().table), {}, LayoutSource::setting, {}};
  for (std::string_view entry : *assigned) whole.fields.emplace_back(take_until(entry, '@'));
  whole.fields.resize(whole.table.columns.size(), "skip");
  if (!fault_in_columns(*assigned))
    whole.worlds = worlds_from(0, last_line, explained(file, options), options);
  return {std::move(whole)};
}

std::optional<std::string> fault_in_columns(const std::vector<std::string>& columns) try {
  named_layout(columns);
  return std::nullopt;
} catch (const Error& fault) {
  return fault.what();
}

Complaint complaint_in(std::string_view message) {
  for (const std::string_view setting : {"input.base_letters", "input.code_page", "input.columns",
                                         "input.derive_trade_codes", "input.positions"}) {
    const std::string_view before = message.substr(0, message.rfind(setting));
    if (before.size() == message.size()) continue;
    std::size_t clause = 0;
    for (const std::string_view joint : {"; ", ", or ", " or set "}) {
      if (contains(before, joint)) clause = std::max(clause, before.rfind(joint));
    }
    if (clause == 0) break;
    std::string_view cause = message.substr(0, clause);
    if (cause.ends_with(',')) cause.remove_suffix(1);
    return {cause, setting};
  }
  return {message, {}};
}

}  // namespace starlane::formats
