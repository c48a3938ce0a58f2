#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// The folders that files are looked for in: on disk, or one folder in memory, whose path is empty.
/// Each folder is listed once. Only the const members may be called from several threads.
class FileTree {
 public:
  struct Folder {
    std::filesystem::path real_path;
    std::multimap<std::string, std::filesystem::path> files;  ///< By `stem_key`.
    std::vector<std::filesystem::path> others;                ///< Folders, pipes and the like.
    std::error_code failure;
  };

  FileTree() = default;
  /// `files` must outlive the tree.
  explicit FileTree(const std::vector<MemoryFile>& files);

  /// Throws `Error` if there is nothing at `path`.
  bool is_folder(const std::filesystem::path& path) const;
  const Folder& folder(const std::filesystem::path& path);

  /// The same text for every path to one file.
  std::string identity(const std::filesystem::path& file);

  /// The file that `reference` names, from `start`, whatever its letter case and its slashes.
  std::optional<std::filesystem::path> find(std::filesystem::path start, std::string reference);

  /// The bytes of a file; nothing if it is large and plainly not text. Throws `Error`.
  std::optional<std::string> read(const std::filesystem::path& file) const;

  /// False for a pipe, whose bytes are gone once read.
  bool can_read_twice(const std::filesystem::path& file) const;

 private:
  std::optional<std::map<std::filesystem::path, std::string_view>> memory_;
  std::map<std::string, Folder> folders_;
};

/// Equal for files that differ only in extension and letter case.
std::string stem_key(const std::filesystem::path& file);

}  // namespace starlane::formats
