#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "formats/loader/file_tree.hpp"
#include "formats/loader/input_file.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// Every file that the inputs lead to, once each, in an order that the inputs' does not change.
class InputFiles {
 public:
  /// Finds and reads the files. Of sectors that are not wanted, it reads little but the names.
  InputFiles(FileTree tree, const std::vector<std::filesystem::path>& inputs,
             const LoadOptions& options, bool explain, std::vector<Diagnostic>& diagnostics);

  std::vector<InputFile*> all();

  /// Those beside `file` with its stem, the ones spelt exactly like it first.
  std::vector<InputFile*> namesakes(const InputFile& file);

  /// The file that `reference` within `from` names, if there is one. It is read by `read_new`.
  InputFile* refer(const InputFile& from, const std::string& reference);
  void read_new();

  /// Reads what was left unread of `files`.
  void read_in_full(std::vector<InputFile*> files);

  bool share_folder(const InputFile& a, const InputFile& b);

 private:
  InputFile& add(const std::filesystem::path& path, Role role);
  void add_folder(const std::filesystem::path& path, std::vector<Diagnostic>& diagnostics);
  std::vector<std::filesystem::path> paths_with_stem_of(const std::filesystem::path& path);
  void read(std::span<InputFile* const> files, Reading reading);

  FileTree tree_;
  const LoadOptions& options_;
  bool explain_;
  std::map<std::string, InputFile> files_;  ///< By identity.
};

}  // namespace starlane::formats
