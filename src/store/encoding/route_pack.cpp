#include "store/encoding/route_pack.hpp"

#include <algorithm>
#include <cassert>
#include <cstring>
#include <span>

namespace starlane::store {
namespace {

constexpr auto digit_pairs = [] {
  std::array<std::array<char, 2>, 100> pairs{};
  for (int number = 0; auto& pair : pairs) {
    pair = {static_cast<char>('0' + (number / 10)), static_cast<char>('0' + (number % 10))};
    ++number;
  }
  return pairs;
}();

void write_decimals(std::span<const std::uint64_t> numbers, std::string& text) {
  std::size_t width = 1;
  for (std::uint64_t most = std::ranges::max(numbers); most >= 10; most /= 10) ++width;
  text.resize(width * numbers.size());
  for (char* first = text.data(); std::uint64_t number : numbers) {
    std::size_t left = width;
    for (; left >= 2; number /= 100)
      std::memcpy(first + (left -= 2), &digit_pairs[number % 100], 2);
    if (left == 1) *first = static_cast<char>('0' + number);
    first += width;
  }
}

/// Bytes that are no digits give some number, and are left to the row's checksum.
bool read_decimals(std::string_view text, std::span<std::uint64_t> numbers) {
  const std::size_t width = text.size() / numbers.size();
  if (width == 0 || text.size() % numbers.size() != 0) return false;
  for (const char* digit = text.data(); std::uint64_t& result : numbers) {
    std::uint64_t number = 0;
    for (const char* end = digit + width; digit != end; ++digit)
      number = (10 * number) + (*digit & 0xf);
    result = number;
  }
  return true;
}

}  // namespace

void RoutePack::clear() {
  size_ = 0;
  numbers_[bounds][0] = 0;
  paths_.clear();
}

void RoutePack::push_back(const RouteRow& route) {
  assert(!is_full());
  numbers_[origins][size_] = route.origin.value;
  numbers_[partners][size_] = route.partner.value;
  numbers_[payloads][size_] = route.payload.value;
  numbers_[parsecs][size_] = route.parsecs.value;
  numbers_[costs][size_] = route.cost.value;
  paths_ += route.path;
  numbers_[bounds][++size_] = paths_.size();
}

RoutePack::Columns RoutePack::encode() {
  assert(size_ > 0);
  Columns columns;
  for (std::size_t column = 0; column < paths; ++column) {
    write_decimals(std::span(numbers_[column]).first(count_in(column)), digits_[column]);
    columns[column] = digits_[column];
  }
  columns[paths] = paths_;
  return columns;
}

bool RoutePack::decode(std::size_t routes, const Columns& columns) {
  size_ = routes;
  paths_ = columns[paths];
  bool is_sound = routes > 0 && routes <= most_routes;
  for (std::size_t column = 0; is_sound && column < paths; ++column)
    is_sound = read_decimals(columns[column], std::span(numbers_[column]).first(count_in(column)));
  is_sound = is_sound && numbers_[bounds][routes] == paths_.size() &&
             std::ranges::is_sorted(std::span(numbers_[bounds]).first(count_in(bounds)));
  if (!is_sound) clear();
  return is_sound;
}

}  // namespace starlane::store
