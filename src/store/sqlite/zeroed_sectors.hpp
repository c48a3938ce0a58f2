#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace starlane::store {

/// The least that a disk loses at once.
inline constexpr std::size_t disk_sector_bytes = 512;

/// Whether a page of an SQLite file has a disk sector of zeros where Starlane cannot have written
/// one. Pages count from 1.
///
/// SQLite keeps no checksums, and reads zeros within a B-tree page as rows with other keys and
/// values. But a sound page has so many zeros in a row only in its free space, or within a blob: a
/// cell starts with a size or a key that is not zero, and text has no NULs. This needs nothing to
/// be stored, so it holds for files of any version and for those that other programs have changed.
///
/// Blobs, and the overflow pages of long values, are left to whoever reads the value.
bool has_zeroed_sector(std::string_view page, std::int64_t number);

}  // namespace starlane::store
