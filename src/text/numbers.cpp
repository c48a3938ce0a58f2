#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace starlane::text {

std::string grouped(std::int64_t number) {
  std::string digits = std::to_string(number);
  const std::size_t sign = number < 0 ? 1 : 0;
  for (std::size_t end = digits.size(); end > sign + 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string rounded(double number) {
  if (std::abs(number) < 1e6) return grouped(std::llround(number));
  std::string_view units = "MBT";
  number /= 1e6;
  for (; std::abs(number) >= 999.5 && units.size() > 1; units.remove_prefix(1)) number /= 1000;
  const double size = std::abs(number);
  if (size >= 99.95) return fmt::format("{} {}", grouped(std::llround(number)), units.front());
  return fmt::format("{:.{}f} {}", number, size >= 9.995 ? 1 : 2, units.front());
}

std::string counted(std::int64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string duration(double seconds) {
  if (seconds < 0.9995) return fmt::format("{:.0f} ms", seconds * 1000);
  if (seconds < 59.95) return fmt::format("{:.1f} s", seconds);
  const long long whole = std::llround(seconds);
  if (whole < 3600) return fmt::format("{} min {:02} s", whole / 60, whole % 60);
  return fmt::format("{} h {:02} min", whole / 3600, whole / 60 % 60);
}

std::string short_list(const std::vector<std::string>& items, std::size_t most) {
  const std::size_t shown = std::min(items.size(), most);
  const std::string list = fmt::to_string(fmt::join(std::span(items).first(shown), ", "));
  return shown == items.size() ? list : fmt::format("{} and {} more", list, items.size() - shown);
}

}  // namespace starlane::text
