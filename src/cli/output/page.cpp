#include "cli/output/page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "cli/output/console.hpp"

namespace starlane::cli {

void Page::heading(std::string_view text) {
  start(Block::heading);
  if (format_ == Format::mediawiki) return print(fmt::format("== {} ==\n", escaped(text)));
  print(fmt::format("{}{}\n", format_ == Format::markdown ? "## " : "", escaped(text)));
}

void Page::paragraph(std::string_view text) {
  start(Block::other);
  print(escaped(text) + '\n');
}

void Page::facts(const std::vector<Fact>& facts) {
  start(Block::other);
  std::size_t width = 0;
  for (const Fact& fact : facts) width = std::max(width, fact.label.size());
  for (const auto& [label, text] : facts) {
    if (text.empty()) continue;
    print(format_ == Format::table ? fmt::format("  {:{}}  {}\n", label, width, escaped(text))
                                   : fmt::format("* {}: {}\n", label, escaped(text)));
  }
}

Table Page::table(std::vector<Column> columns) {
  start(Block::other);
  return {format_, std::move(columns)};
}

void Page::start(Block block) {
  const bool under_heading = last_ == Block::heading && format_ != Format::markdown;
  if (last_ != Block::none && !under_heading) print("\n");
  last_ = block;
}

std::string Page::escaped(std::string_view text) const {
  std::string out;
  append_cell(out, text, format_);
  return out;
}

}  // namespace starlane::cli
