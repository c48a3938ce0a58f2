#include "report/document/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "report/document/markup.hpp"

namespace starlane::report {

void Page::heading(std::string_view text) {
  start(Block::heading);
  if (output_.format == Format::mediawiki)
    return output_.write(fmt::format("== {} ==\n", escaped(text)));
  std::string line = escaped(text);
  if (output_.format != Format::markdown) return output_.write(line + '\n');
  // Markdown drops the hashes at the end of a heading.
  if (line.ends_with('#')) line.insert(line.size() - 1, 1, '\\');
  output_.write(fmt::format("## {}\n", line));
}

void Page::paragraph(std::string_view text) {
  start(Block::other);
  output_.write(as_plain_line(escaped(text), output_.format) + '\n');
}

void Page::facts(const std::vector<Fact>& facts) {
  start(Block::other);
  std::size_t width = 0;
  for (const Fact& fact : facts) width = std::max(width, fact.label.size());
  for (const auto& [label, text] : facts) {
    if (text.empty()) continue;
    output_.write(output_.format == Format::table
                      ? fmt::format("  {:{}}  {}\n", label, width, escaped(text))
                      : fmt::format("* {}: {}\n", as_plain_line(escaped(label), output_.format),
                                    escaped(text)));
  }
}

Table Page::table(std::vector<Column> columns) {
  start(Block::other);
  return {output_, std::move(columns)};
}

void Page::start(Block block) {
  const bool under_heading = last_ == Block::heading && output_.format != Format::markdown;
  if (last_ != Block::none && !under_heading) output_.write("\n");
  last_ = block;
}

std::string Page::escaped(std::string_view text) const {
  std::string out;
  append_cell(out, text, output_.format);
  return out;
}

}  // namespace starlane::report
