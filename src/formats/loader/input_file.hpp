#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "formats/line_diagnostic.hpp"
#include "formats/loader/file_tree.hpp"
#include "formats/metadata/metadata.hpp"
#include "formats/station_list.hpp"
#include "formats/worlds/world_list.hpp"

namespace starlane::formats {

/// Why a file is looked at, from the weakest reason to the strongest.
enum class Role {
  consulted,  ///< It shares a stem with a named file, or an index refers to it.
  found,      ///< It lies in a named folder.
  named,
};

/// A file, and what its content shows it to be: a world list, metadata, or neither.
struct InputFile {
  std::filesystem::path path;
  Role role = Role::consulted;
  std::optional<WorldList> worlds;
  std::optional<Metadata> metadata;
  std::vector<ListedStation> stations;  ///< If it is neither, but a list of those.
  std::string why_not;                  ///< If it is neither, such as "it is not a text file".
  std::string failure;                  ///< A whole message, if it could not be read at all.
  LineDiagnostics diagnostics;          ///< Of the file as a whole.

  bool was_read() const { return worlds || metadata || !why_not.empty() || !failure.empty(); }
  bool is_complete() const { return worlds ? worlds->complete : !metadata || metadata->complete; }

  /// The extension decides nothing, but tells what the user expects of a file that fails.
  bool has_extension(std::initializer_list<std::string_view> extensions) const;
};

Diagnostic passed_over(const std::filesystem::path& file, std::string_view why);

/// Reads or re-reads `file`. What goes wrong is kept in it.
void read_input_file(InputFile& file, const FileTree& tree, Reading reading,
                     const LoadOptions& options, bool explain);

}  // namespace starlane::formats
