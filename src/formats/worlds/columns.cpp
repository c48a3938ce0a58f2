#include "formats/worlds/columns.hpp"

#include <algorithm>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

/// Finds the bytes at which the characters of a row start.
class CharacterOffsets {
 public:
  explicit CharacterOffsets(std::string_view row) : size_(row.size()) {
    if (text::is_printable_ascii(row)) return;
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (starts_character(row[at])) offsets_.push_back(at);
    }
  }

  std::size_t operator[](std::size_t character) const {
    if (offsets_.empty()) return std::min(character, size_);
    return character < offsets_.size() ? offsets_[character] : size_;
  }

 private:
  std::size_t size_;
  std::vector<std::size_t> offsets_;
};

/// Cuts with the columns after the name moved by `shift`. Gives nothing if a cut splits a word.
std::optional<Cells> cut_shifted(std::string_view row, const CharacterOffsets& offsets,
                                 const Header& header, int shift) {
  Cells cells;
  std::size_t from = 0;
  int moved = 0;
  for (std::size_t i = 0; i < header.fields.size(); ++i) {
    if (header.fields[i] == Field::name) moved = shift;
    std::size_t to = row.size();
    if (i + 1 < header.fields.size()) {
      to = offsets[std::max(0, static_cast<int>(header.starts[i + 1]) + moved)];
    }
    if (to < from) return std::nullopt;
    if (to > 0 && to < row.size() && row[to - 1] != ' ' && row[to] != ' ') return std::nullopt;
    cells[header.fields[i]] = trim(row.substr(from, to - from));
    from = to;
  }
  return cells;
}

/// The cuts may all miss the words by chance, and yet the words be in the wrong columns.
bool is_in_place(const Cells& cells, const Header& header, std::string_view row) {
  const std::string_view uwp = cells[Field::uwp];
  if (!parse_hex(cells[Field::hex]) || !parse_uwp(uwp)) return false;
  // Stray words such as "NaHu G3 IV" can pass for a UWP that was typed with spaces.
  if (!holds_uwp(uwp) && holds_uwp(row)) return false;
  if (!cells[Field::pbg].empty() || !header.has(Field::pbg)) return true;
  return std::ranges::none_of(split_words({uwp.end(), row.end()}), is_pbg_word);
}

/// The first code after the name shows how far the name has moved the rest.
std::optional<std::size_t> anchor_column(const Header& header) {
  const auto name = std::ranges::find(header.fields, Field::name);
  const auto anchor = std::find_if(name, header.fields.end(), [](Field field) {
    return field == Field::hex || field == Field::uwp || field == Field::pbg;
  });
  if (anchor == header.fields.end()) return std::nullopt;
  return anchor - header.fields.begin();
}

}  // namespace

std::string expand_tabs(std::string_view row) {
  constexpr std::size_t tab_width = 8;
  std::string expanded;
  std::size_t column = 0;
  for (const char c : row) {
    const std::size_t count = c == '\t' ? tab_width - (column % tab_width) : 1;
    expanded.append(count, c == '\t' ? ' ' : c);
    if (starts_character(c)) column += count;
  }
  return expanded;
}

std::vector<std::string_view> cut_at(std::string_view row, std::span<const std::size_t> starts) {
  const CharacterOffsets offsets(row);
  std::vector<std::string_view> texts;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const std::size_t to = i + 1 < starts.size() ? offsets[starts[i + 1]] : row.size();
    texts.push_back(trim(row.substr(0, to).substr(offsets[starts[i]])));
  }
  return texts;
}

std::optional<Cells> cut_columns(std::string_view row, const Header& header) {
  const CharacterOffsets offsets(row);
  if (const auto cells = cut_shifted(row, offsets, header, 0)) {
    if (is_in_place(*cells, header, row)) return cells;
  }
  const auto anchor = anchor_column(header);
  if (!anchor) return std::nullopt;
  constexpr int widest_shift = 60;
  const int start = static_cast<int>(header.starts[*anchor]);
  for (int shift = -std::min(start, widest_shift); shift <= widest_shift; ++shift) {
    const auto cells = cut_shifted(row, offsets, header, shift);
    if (!cells) continue;
    const std::string_view code = (*cells)[header.fields[*anchor]];
    const bool anchored = !code.empty() && code.data() == row.data() + offsets[start + shift];
    if (anchored && parse_pbg((*cells)[Field::pbg]) && is_in_place(*cells, header, row))
      return cells;
  }
  return std::nullopt;
}

}  // namespace starlane::formats
