#include "formats/worlds/lines.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "formats/worlds/separated.hpp"
#include "galaxy/remarks.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// MediaWiki's marks for the start of a table, its caption, the start of a row, and its end.
bool is_wiki_rule(std::string_view line) {
  return line.starts_with("{|") || line.starts_with("|}") ||
         ((line.starts_with("|-") || line.starts_with("|+")) && !contains(line.substr(1), '|'));
}

/// Appends the cells of a line such as `| 0101 || align=left | [[Regina (world)|Regina]]`, each
/// after a tab. A bar ends what is not shown: a cell's attributes, or a link's target. Of a
/// template such as `{{World|Regina|Spinward Marches}}`, the first argument is shown.
void append_wiki_cells(std::string& row, std::string_view line) {
  std::size_t shown = row.size() + 1;
  std::size_t link = 0;
  row += '\t';
  for (std::size_t at = 1; at < line.size(); ++at) {
    const std::string_view pair = line.substr(at, 2);
    if (pair == "||" || (pair == "!!" && line.front() == '!')) {
      shown = (row += '\t').size();
    } else if (pair == "[[" || pair == "]]") {
      link = pair == "[[" ? row.size() : 0;
    } else if (pair == "{{" && contains(line.substr(at), "}}")) {
      std::string_view call = line.substr(at, line.find("}}", at) - at);
      at += call.size();
      take_until(call, '|');
      row += take_until(call, '|');
    } else if (same_code(line.substr(at, 3), "<br") && contains(line.substr(at), '>')) {
      row += ' ';
      at = line.find('>', at);
      continue;
    } else if (line[at] == '|') {
      row.resize(std::max(shown, link));
      continue;
    } else {
      row += line[at] == '\t' ? ' ' : line[at];
      continue;
    }
    ++at;
  }
}

}  // namespace

std::string_view without_line_markup(std::string_view line) {
  constexpr auto block_tags = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"<pre>", "</pre>"}, {"<code>", "</code>"}, {"[code]", "[/code]"}});
  while (line.starts_with('>')) line.remove_prefix(line.starts_with("> ") ? 2 : 1);
  if (line.empty() || (is_alphanumeric(line.front()) && !contains("]>", line.back()))) return line;
  for (const auto& [open, close] : block_tags) {
    if (same_code(line.substr(0, open.size()), open)) line.remove_prefix(open.size());
    if (line.size() >= close.size() && same_code(line.substr(line.size() - close.size()), close)) {
      line.remove_suffix(close.size());
    }
  }
  return line;
}

bool Lines::next() {
  while (!rest_.empty()) {
    number_ += 1 + breaks_;
    raw_ = without_line_markup(take_row(rest_));
    breaks_ = contains(raw_, '\n') ? static_cast<int>(std::ranges::count(raw_, '\n')) : 0;
    is_retyped_ = false;
    if (raw_.size() > max_line_bytes) raw_ = without_empty_cells(raw_);
    if (raw_.size() > max_line_bytes) return true;
    if (!text::is_printable_ascii(raw_) || raw_.starts_with('"')) {
      retyped_ = text::tidy(raw_);
      if (auto cell = sole_quoted_cell(retyped_)) retyped_ = *std::move(cell);
      is_retyped_ = true;
    }
    const std::string_view line = text();
    if (is_wiki_rule(line)) {
      in_wiki_table_ = !line.starts_with("|}");
      continue;
    }
    in_wiki_table_ |= line.starts_with('!') && contains(line, "!!") && !holds_uwp(line);
    if (in_wiki_table_ && (line.starts_with('|') || line.starts_with('!'))) take_wiki_row();
    if (!trim(text()).empty()) return true;
  }
  return false;
}

void Lines::take_wiki_row() {
  std::string row;
  append_wiki_cells(row, text());
  // A table that was pasted without its rules has a line for its header, and one for each world.
  for (std::string above(text()); !rest_.empty() && row.size() <= max_line_bytes; ++breaks_) {
    std::string_view rest = rest_;
    const std::string line = text::tidy(without_line_markup(take_until(rest, '\n')));
    const bool next_row =
        (contains(above, "!!") && line.starts_with('|')) || (holds_uwp(line) && holds_uwp(row));
    if (next_row || is_wiki_rule(line)) break;
    if (line.starts_with('|') || line.starts_with('!')) {
      append_wiki_cells(row, line);
    } else {
      (row += ' ') += line;
    }
    above = line;
    rest_ = rest;
  }
  retyped_.clear();
  for (const std::string& cell : split_row(std::string_view(row).substr(1), '\t')) {
    (retyped_ += without_cell_markup(cell)) += '\t';
  }
  if (!retyped_.empty()) retyped_.pop_back();
  is_retyped_ = true;
}

}  // namespace starlane::formats
