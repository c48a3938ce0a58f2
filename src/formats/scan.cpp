#include "formats/scan.hpp"

#include <charconv>

#include "galaxy/remarks.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

/// Where the bracketed group that opens `text` closes; 0 if it is none, or too long to be a code.
std::size_t end_of_group(std::string_view text) {
  constexpr std::size_t longest = 10;
  const std::size_t kind = std::string_view("{([").find(text.front());
  if (kind == std::string_view::npos) return 0;
  const std::size_t end = text.substr(0, longest).find("})]"[kind]);
  return end == std::string_view::npos ? 0 : end;
}

}  // namespace

std::string to_upper(std::string_view text) {
  std::string upper(text);
  for (char& c : upper) c = to_upper(c);
  return upper;
}

std::string with_spaces_for(std::string_view text, std::string_view signs) {
  std::string spaced(text);
  std::ranges::replace_if(
      spaced, [&](char c) { return c != ' ' && !is_alphanumeric(c) && contains(signs, c); }, ' ');
  return spaced;
}

bool is_any_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view other) { return same_code(word, other); });
}

std::string letters_of(std::string_view name) {
  std::string letters = text::fold(name);
  std::erase_if(letters, [](char c) { return (c & 0x80) == 0 && !is_alphanumeric(c); });
  return letters;
}

std::vector<std::string_view> split_words(std::string_view line) {
  std::vector<std::string_view> words;
  words.reserve(std::min<std::size_t>(line.size(), 16));
  for (line = trim(line); !line.empty(); line = trim(line)) {
    std::size_t end = end_of_group(line);
    while (end < line.size() && !is_blank(line[end])) ++end;
    words.push_back(line.substr(0, end));
    line.remove_prefix(end);
  }
  return words;
}

std::string_view stretch_of(Words words) {
  if (words.empty()) return {};
  return {words.front().begin(), words.back().end()};
}

std::optional<int> parse_integer(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  int number = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (failure != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

std::optional<LocalHex> parse_hex_number(std::string_view text) {
  if (text.size() < 3 || text.size() > 4 || !is_number(text)) return std::nullopt;
  const int number = parse_integer(text).value_or(0);
  return LocalHex{number / 100, number % 100};
}

}  // namespace starlane::formats
