#include "wiki/statistics/world_line.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "galaxy/remarks.hpp"
#include "text/scan.hpp"

namespace starlane::wiki {
namespace {

bool is_spectral_type(std::string_view word) {
  return word.size() >= 2 && text::contains("OBAFGKM", word[0]) && text::is_digit(word[1]);
}

/// A white dwarf may carry its colour, as "DA" does.
bool is_white_dwarf(std::string_view word) {
  return word == "D" || (word.size() == 2 && word[0] == 'D' && text::contains("OBAFGKM", word[1]));
}

}  // namespace

Stars stars_in(std::string_view stellar) {
  constexpr std::array<std::string_view, 4> without_type{"BD", "BH", "NS", "PSR"};
  Stars stars;
  bool awaits_size = false;
  for_each_remark(stellar, [&](std::string_view word) {
    // Old lists mark companions so.
    word.remove_prefix(std::min(word.find_first_not_of("([*"), word.size()));
    word = word.substr(0, word.find_first_of(")]"));
    std::string_view type;
    if (is_spectral_type(word) || (is_white_dwarf(word) && !(awaits_size && word == "D"))) {
      type = word.substr(0, 1);
    } else if (std::ranges::count(without_type, word) > 0) {
      type = word;
    }
    awaits_size = word.size() == 2 && is_spectral_type(word);
    if (!type.empty() && stars.count++ == 0) stars.primary = type;
  });
  return stars;
}

std::vector<std::string_view> remarks_in(std::string_view remarks) {
  std::vector<std::string_view> words;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t end = 0; end <= remarks.size(); ++end) {
    if (end == remarks.size() || (depth == 0 && text::contains(" ,", remarks[end]))) {
      if (end > start) words.push_back(remarks.substr(start, end - start));
      start = end + 1;
    } else if (text::contains("([", remarks[end])) {
      ++depth;
    } else if (text::contains(")]", remarks[end]) && depth > 0) {
      --depth;
    }
  }
  return words;
}

std::optional<std::string_view> natives_in(std::string_view remark) {
  if (!remark.starts_with('(') && !remark.starts_with('[')) return std::nullopt;
  const std::size_t end = remark.rfind(remark.starts_with('(') ? ')' : ']');
  if (end == std::string_view::npos) return std::nullopt;
  const std::string_view name = text::trim(remark.substr(1, end - 1));
  // Some lists say only that there are natives.
  if (name.empty() || same_code(name, "minor") || same_code(name, "major")) return std::nullopt;
  return name;
}

std::optional<SophontShare> sophont_share_in(std::string_view remark) {
  constexpr std::size_t code_letters = 4;
  if (remark.size() != code_letters + 1 || !text::is_upper(remark.front())) return std::nullopt;
  const std::string_view code = remark.substr(0, code_letters);
  const auto is_of_code = [](char c) { return text::is_letter(c) || c == '\'' || c == '_'; };
  if (!std::ranges::all_of(code, is_of_code)) return std::nullopt;
  const char tenths = remark.back();
  if (tenths == 'W') return SophontShare{code, 100};
  if (!text::is_digit(tenths)) return std::nullopt;
  return SophontShare{code, tenths == '0' ? 5 : 10 * (tenths - '0')};
}

}  // namespace starlane::wiki
