#include "formats/worlds/extensions.hpp"

#include <algorithm>

#include "formats/scan.hpp"
#include "formats/worlds/codes.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {
namespace {

/// The code in capitals, without brackets and blanks. Empty if it is only a placeholder.
std::string bare_code(std::string_view cell) {
  std::string code;
  if (is_empty_code(cell)) return code;
  constexpr std::string_view minus_sign = "−";
  for (; !cell.empty(); cell.remove_prefix(1)) {
    const char c = cell.front();
    if (cell.starts_with(minus_sign) || cell.starts_with("–")) {
      code += '-';
      cell.remove_prefix(minus_sign.size() - 1);
    } else if (is_alphanumeric(c) || !contains(" {}()[]'", c)) {
      code += to_upper(c);
    }
  }
  if (code.find_first_not_of("-+?") == std::string::npos) code.clear();
  return code;
}

bool are_digits(std::string_view code) {
  return std::ranges::all_of(code, [](char c) { return is_alphanumeric(c) || c == '?'; });
}

}  // namespace

std::optional<std::string> parse_importance(std::string_view cell) {
  const std::string code = bare_code(cell);
  if (code.empty() || code == "ANOMALY") return "";
  const auto value = spreadsheet_integer(code);
  if (!value || *value < -9 || *value > 9) return std::nullopt;
  return "{ " + std::to_string(*value) + " }";
}

std::optional<std::string> parse_economy(std::string_view cell) {
  const std::string code = bare_code(cell);
  if (code.empty()) return "";
  const bool fits = code.size() == 5 && contains("+-", code[3]) && are_digits(code.substr(0, 3)) &&
                    are_digits(code.substr(4));
  return fits ? std::optional('(' + code + ')') : std::nullopt;
}

std::optional<std::string> parse_culture(std::string_view cell) {
  const std::string code = bare_code(cell);
  if (code.empty()) return "";
  return code.size() == 4 && are_digits(code) ? std::optional('[' + code + ']') : std::nullopt;
}

std::optional<std::string> parse_nobility(std::string_view cell) {
  if (is_empty_code(cell)) return "";
  std::string ranks(cell);
  std::erase(ranks, ' ');
  const auto is_rank = [](char c) { return to_upper(c) >= 'A' && to_upper(c) <= 'H'; };
  const bool fits = ranks.size() <= decltype(Extensions::nobility)::capacity;
  return fits && std::ranges::all_of(ranks, is_rank) ? std::optional(ranks) : std::nullopt;
}

std::optional<std::string> parse_world_count(std::string_view cell) {
  const std::string code = bare_code(cell);
  if (code.empty()) return "";
  const bool ehex = code.size() == 1 && ehex_value(code.front()) > 0;
  const auto count = ehex ? ehex_value(code.front()) : spreadsheet_integer(code);
  return count && *count >= 0 ? std::optional(std::to_string(*count)) : std::nullopt;
}

}  // namespace starlane::formats
