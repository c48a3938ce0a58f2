#include "store/guard/page_check.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <optional>

namespace starlane::store {
namespace {

/// A B-tree page, as SQLite's file format lays it out:
///
///     | header | cell offsets | unallocated | cells, among them a chain of freeblocks |
///
/// A damaged page may point anywhere, so bytes beyond its end read as zero.
class BTreePage {
 public:
  BTreePage(std::string_view bytes, std::int64_t number)
      : bytes_(bytes),
        header_(number == 1 ? file_header_bytes : 0),
        offsets_(header_ + (is_interior() ? 12 : 8)),
        offsets_end_(offsets_ + (2 * two_bytes(header_ + 3))) {}

  bool is_b_tree() const { return is_interior() || type() == index_leaf || type() == table_leaf; }

  /// Whether each cell starts in the content area, and a table's keys ascend.
  bool has_cells_in_order() const {
    const bool is_table = type() == table_interior || type() == table_leaf;
    const bool interior = is_interior();
    // A few foreign keys may ascend by chance, and a few records are quick to add up.
    const bool has_few_cells = two_bytes(header_ + 3) < 256;
    std::optional<std::int64_t> last_key;
    for (std::size_t offset = offsets_; offset < offsets_end_; offset += 2) {
      std::size_t place = two_bytes(offset);
      if (place < offsets_end_ || place >= bytes_.size()) return false;
      if (!is_table) continue;
      if (!interior && has_few_cells && !has_whole_record(place)) return false;
      if (interior) {
        place += child_number_bytes;
      } else {
        take_varint(place);  // The payload's size.
      }
      const auto key = static_cast<std::int64_t>(take_varint(place));
      if (key <= last_key) return false;
      last_key = key;
    }
    return true;
  }

  /// Whether the bytes from `begin` up to `end` can all be zero.
  bool may_be_zero(std::size_t begin, std::size_t end) const {
    if (begin < offsets_end_) return false;
    std::size_t cell_before = 0;
    for (std::size_t offset = offsets_; offset < offsets_end_; offset += 2) {
      const std::size_t cell = two_bytes(offset);
      const std::size_t never_zero = cell + (is_interior() ? child_number_bytes : 0);
      if (begin <= never_zero && never_zero < end) return false;
      if (never_zero < begin) cell_before = std::max(cell_before, cell);
    }
    if (cell_before == 0) return true;  // It is unallocated.

    // Each freeblock starts with the offset of the next, and its own size.
    for (std::size_t last = 0, block = two_bytes(header_ + 1); block > last;) {
      const std::size_t size = two_bytes(block + 2);
      if (size == 0) return false;
      if (block <= begin && begin < block + size) return true;
      last = block;
      block = two_bytes(block);
    }
    return type() == table_leaf && is_in_final_blob(cell_before, begin);
  }

 private:
  enum Type { index_interior = 2, table_interior = 5, index_leaf = 10, table_leaf = 13 };
  static constexpr std::size_t file_header_bytes = 100;
  static constexpr std::size_t child_number_bytes = 4;

  /// A cell of a table's leaf is
  ///
  ///     | payload size | key | header size | a serial type for each value | the values |
  bool is_in_final_blob(std::size_t cell, std::size_t place) const {
    take_varint(cell);
    take_varint(cell);
    const std::size_t record = cell;
    const std::size_t values = record + take_size(cell);
    if (values > place) return false;
    std::size_t last_value = values;
    std::size_t serial_type = 0;
    while (cell < values) {
      last_value += value_bytes(serial_type);
      serial_type = take_size(cell);
    }
    return serial_type >= 12 && serial_type % 2 == 0 && last_value <= place;
  }

  /// Whether the sizes of a leaf cell's header and values add up to that of its payload.
  bool has_whole_record(std::size_t cell) const {
    const std::size_t payload = take_size(cell);
    take_varint(cell);
    const std::size_t record = cell;
    std::size_t size = take_size(cell);
    if (size == 0 || size > bytes_.size()) return false;
    for (const std::size_t values = record + size; cell < values;)
      size += value_bytes(take_size(cell));
    return size == payload;
  }

  static std::size_t value_bytes(std::size_t serial_type) {
    constexpr std::array<std::size_t, 12> of_numbers{0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0};
    return serial_type < 12 ? of_numbers[serial_type] : (serial_type - 12) / 2;
  }

  /// Big-endian, seven bits a byte; the ninth byte is the last, and gives all eight.
  std::uint64_t take_varint(std::size_t& place) const {
    std::uint64_t number = 0;
    for (int count = 0; count < 8; ++count) {
      const std::size_t part = byte(place++);
      number = (number << 7) | (part & 0x7f);
      if (part < 0x80) return number;
    }
    return (number << 8) | byte(place++);
  }

  /// A varint that is no key, and so fits a `size_t` of 32 bits unless it is damaged.
  std::size_t take_size(std::size_t& place) const {
    return static_cast<std::size_t>(take_varint(place));
  }

  std::size_t type() const { return byte(header_); }
  bool is_interior() const { return type() == index_interior || type() == table_interior; }
  std::size_t two_bytes(std::size_t place) const { return (byte(place) << 8) | byte(place + 1); }
  std::size_t byte(std::size_t place) const {
    return place < bytes_.size() ? static_cast<unsigned char>(bytes_[place]) : 0;
  }

  std::string_view bytes_;
  std::size_t header_;
  std::size_t offsets_;
  std::size_t offsets_end_;
};

/// Auto-vacuum's pointer maps can start with the same byte as a B-tree page. The first is page 2,
/// and each has five bytes for each page up to the next.
bool is_pointer_map(std::size_t page_bytes, std::int64_t number) {
  return number >= 2 && static_cast<std::size_t>(number - 2) % ((page_bytes / 5) + 1) == 0;
}

}  // namespace

bool is_damaged_page(std::string_view page, std::int64_t number) {
  assert(page.size() % disk_sector_bytes == 0 && number >= 1);
  static constexpr std::array<char, disk_sector_bytes> zeros{};
  const auto is_zero = [&](std::size_t sector) {
    return page.substr(sector, zeros.size()) == std::string_view(zeros.data(), zeros.size());
  };
  // SQLite says so if the file is no database at all.
  if (number == 1 && !page.starts_with("SQLite format 3")) return is_zero(0);
  // Where SQLite expects a B-tree page, it refuses any other by itself.
  const BTreePage tree(page, number);
  if (!tree.is_b_tree() || is_pointer_map(page.size(), number)) return false;
  if (!tree.has_cells_in_order()) return true;

  for (std::size_t end = 0; end < page.size(); end += disk_sector_bytes) {
    const std::size_t begin = end;
    while (end < page.size() && is_zero(end)) end += disk_sector_bytes;
    if (begin < end && !tree.may_be_zero(begin, end)) return true;
  }
  return false;
}

}  // namespace starlane::store
