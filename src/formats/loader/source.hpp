#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "formats/description.hpp"
#include "formats/loader/input_file.hpp"
#include "starlane/formats/diagnostic.hpp"

namespace starlane::formats {

/// One sector's part of a file: a listing, or a description in metadata.
struct FilePart {
  InputFile* file = nullptr;
  std::size_t index = 0;

  /// Each throws `Error` if the file no longer has the part, as when it changed while it was read.
  Listing& listing() const;
  const Description& description() const;

  friend bool operator==(const FilePart&, const FilePart&) = default;
};

/// Everything that makes one sector.
struct Source {
  FilePart worlds;                      ///< Without a file if that is missing, which is a problem.
  std::vector<FilePart> metadata;       ///< The weightiest first.
  std::vector<Diagnostic> diagnostics;  ///< They count only if the sector is wanted.
  std::optional<SectorPosition> given_position;
  std::vector<FilePart> additions;  ///< Other lists of its worlds.

  /// Whether it has neither worlds to load nor a problem to tell.
  bool is_void() const { return worlds.file == nullptr && diagnostics.empty(); }

  /// `worlds` and then the additions.
  std::vector<FilePart> lists() const;

  /// The metadata and then the lists, as far as they could be read.
  std::vector<FilePart> parts() const;

  /// What all the parts say. The name falls back on the Sector column or the file's stem.
  Description describe() const;

  /// The file of its worlds, unless other sectors share it.
  std::filesystem::path own_file() const;
};

}  // namespace starlane::formats
