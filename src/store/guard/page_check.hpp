#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace starlane::store {

/// The least that a disk loses at once.
inline constexpr std::size_t disk_sector_bytes = 512;

/// Whether a page of an SQLite file holds what Starlane cannot have written. Pages count from 1.
///
/// SQLite keeps no checksums, and reads a lost disk sector within a B-tree page as rows with other
/// keys and values. But the keys of a sound page ascend, which those in foreign bytes do not. And
/// it has a sector of zeros only in its free space or within a blob, since a cell starts with a
/// size or a key that is not zero, and text has no NULs. Neither test needs anything stored, so
/// both hold for files of any version, and for those that other programs have changed.
///
/// Blobs, and the overflow pages of long values, are left to whoever reads the value.
bool is_damaged_page(std::string_view page, std::int64_t number);

}  // namespace starlane::store
