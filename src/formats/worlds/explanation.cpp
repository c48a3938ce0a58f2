#include "formats/worlds/explanation.hpp"

#include <algorithm>

#include "text/tidy.hpp"

namespace starlane::formats {

std::vector<std::string> Explanation::as_setting() const {
  // Starts in a setting bind every row, so they are left out where some row does not keep them.
  const bool has_starts = !layout.starts.empty() && !has_rows_out_of_line;
  std::vector<std::string> entries;
  for (std::size_t i = 0; i < layout.fields.size(); ++i) {
    entries.push_back(layout.column_name(i));
    if (has_starts) entries.back() += '@' + std::to_string(layout.starts[i] + 1);
  }
  return entries;
}

void Explanation::add(const Table& table, const World& world, bool regular) {
  constexpr std::size_t shown = 3;
  if (first_worlds.size() < shown) first_worlds.push_back(world);
  has_rows_out_of_line |= !regular;
  columns.resize(layout.fields.size());
  const Words texts = table.cut().texts();
  for (std::size_t i = 0; i < columns.size(); ++i) {
    std::vector<std::string>& examples = columns[i].examples;
    if (examples.size() == shown || (!regular && !is_known(layout.fields[i]))) continue;
    const std::string_view cell =
        regular && i < texts.size() ? texts[i] : table.cut().cells()[layout.fields[i]];
    if ((regular && i >= texts.size()) || is_placeholder(cell)) continue;
    std::string example = text::tidy_words(cell);
    if (std::ranges::count(examples, example) == 0) examples.push_back(std::move(example));
  }
}

}  // namespace starlane::formats
