#include "formats/worlds/explanation.hpp"

#include <algorithm>

#include "text/tidy.hpp"

namespace starlane::formats {

std::optional<std::size_t> Explanation::sure_start_of(std::size_t column) const {
  if (layout.starts.empty() || has_rows_out_of_line) return std::nullopt;
  return layout.starts[column] + 1;
}

std::vector<std::string> Explanation::as_setting() const {
  std::vector<std::string> entries;
  for (std::size_t i = 0; i < layout.fields.size(); ++i) {
    entries.push_back(layout.column_name(i));
    // Starts in a setting bind every row.
    if (const auto start = sure_start_of(i)) entries.back() += '@' + std::to_string(*start);
  }
  return entries;
}

void Explanation::add(const Table& table, const World& world, bool regular) {
  constexpr std::size_t shown = 3;
  if (first_worlds.size() < shown) first_worlds.push_back(world);
  has_rows_out_of_line |= !regular;
  columns.resize(layout.fields.size());
  const Words texts = table.cut().texts();
  const auto cell_of = [&](std::size_t i) -> std::string_view {
    if (regular) return i < texts.size() ? texts[i] : "";
    return is_known(layout.fields[i]) ? table.cut().cells()[layout.fields[i]] : "";
  };
  if (first_rows.size() < rows_kept) {
    std::vector<std::string>& row = first_rows.emplace_back();
    for (std::size_t i = 0; i < columns.size(); ++i) row.push_back(text::tidy_words(cell_of(i)));
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    std::vector<std::string>& examples = columns[i].examples;
    const std::string_view cell = cell_of(i);
    if (examples.size() == shown || is_placeholder(cell)) continue;
    std::string example = text::tidy_words(cell);
    if (std::ranges::count(examples, example) == 0) examples.push_back(std::move(example));
  }
}

}  // namespace starlane::formats
