#include "formats/loader/input_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <set>

#include "base/parallel.hpp"
#include "formats/limits.hpp"
#include "formats/scan.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

/// Such a file may well hold worlds, but not ones that the user means to load.
std::optional<std::string_view> why_never_loaded(const std::filesystem::path& file) {
  const std::string name = file.filename();
  if (name.starts_with('.')) return "it is hidden";
  if (name.ends_with('~') || name.starts_with("~$") ||
      is_any_of(file.extension().native(), {".bak", ".orig", ".old", ".tmp"})) {
    return "it is a backup";
  }
  if (letters_of(name).starts_with("readme")) return "it is a README";
  return std::nullopt;
}

/// Whether the files of that stem are a `.sec` and an `.xml`, as a download leaves them.
bool is_download(const FileTree::Folder& folder, const std::string& stem) {
  const auto [first, last] = folder.files.equal_range(stem);
  if (std::distance(first, last) != 2) return false;
  const auto one_is = [&](std::string_view extension) {
    return first->second.native().ends_with(extension) ||
           std::next(first)->second.native().ends_with(extension);
  };
  return one_is(".sec") && one_is(".xml");
}

/// The `stem_key` that a file would have if it were named after a wanted sector.
std::set<std::string> wanted_stems(const LoadOptions& options) {
  std::set<std::string> stems;
  for (const std::string& name : options.sectors) stems.insert(text::fold(name));
  return stems;
}

/// A stem outranks every other name. So if the options name sectors only by the stems of downloads,
/// the folder's other downloads need not be opened. Gives those stems, or else none.
std::set<std::string> only_downloads_needed(const FileTree::Folder& folder,
                                            const LoadOptions& options) {
  std::set<std::string> stems = wanted_stems(options);
  if (stems.empty()) return stems;
  for (const auto& [name, position] : options.positions) stems.insert(text::fold(name));
  const auto names_download = [&](const std::string& stem) { return is_download(folder, stem); };
  return std::ranges::all_of(stems, names_download) ? stems : std::set<std::string>();
}

std::size_t count_worlds(const InputFile& file) {
  std::size_t count = 0;
  if (!file.worlds) return count;
  for (const Listing& listing : file.worlds->listings) count += listing.worlds.size();
  return count;
}

}  // namespace

InputFiles::InputFiles(FileTree tree, const std::vector<std::filesystem::path>& inputs,
                       const LoadOptions& options, bool explain,
                       std::vector<Diagnostic>& diagnostics)
    : tree_(std::move(tree)), options_(options), explain_(explain) {
  for (const auto& input : inputs) {
    if (tree_.is_folder(input)) {
      add_folder(input, diagnostics);
      continue;
    }
    add(input, Role::named);
    for (const auto& path : paths_with_stem_of(input)) {
      if (!why_never_loaded(path)) add(path, Role::consulted);
    }
  }
  read_new();
}

std::vector<InputFile*> InputFiles::all() {
  std::vector<InputFile*> files;
  files.reserve(files_.size());
  for (auto& [identity, file] : files_) files.push_back(&file);
  return files;
}

std::vector<InputFile*> InputFiles::namesakes(const InputFile& file) {
  std::vector<InputFile*> files;
  for (const auto& path : paths_with_stem_of(file.path)) {
    const auto known = files_.find(tree_.identity(path));
    if (known != files_.end() && &known->second != &file) files.push_back(&known->second);
  }
  std::ranges::sort(files, {}, [&](const InputFile* other) {
    return std::pair(other->path.stem() != file.path.stem(), other->path.filename());
  });
  return files;
}

InputFile* InputFiles::refer(const InputFile& from, const std::string& reference) {
  const auto path =
      reference.empty() ? std::nullopt : tree_.find(from.path.parent_path(), reference);
  return path ? &add(*path, Role::consulted) : nullptr;
}

void InputFiles::read_new() {
  auto files = all();
  std::erase_if(files, [](const InputFile* file) { return file->was_read(); });
  // A stem outranks every other name, so such a file is wanted, and need not be opened twice.
  const std::set<std::string> stems = wanted_stems(options_);
  const auto doubtful = std::ranges::stable_partition(files, [&](const InputFile* file) {
    return stems.empty() || stems.contains(stem_key(file->path));
  });
  read({files.begin(), doubtful.begin()}, Reading::everything);
  read(doubtful, Reading::names);
}

void InputFiles::read_in_full(std::vector<InputFile*> files) {
  std::erase_if(files, [](const InputFile* file) { return file->is_complete(); });
  std::ranges::sort(files);
  files.erase(std::ranges::unique(files).begin(), files.end());
  read(files, Reading::everything);
}

bool InputFiles::share_folder(const InputFile& a, const InputFile& b) {
  return tree_.folder(a.path.parent_path()).real_path ==
         tree_.folder(b.path.parent_path()).real_path;
}

InputFile& InputFiles::add(const std::filesystem::path& path, Role role) {
  const auto [known, is_new] = files_.try_emplace(tree_.identity(path));
  InputFile& file = known->second;
  if (is_new) file.path = path;
  file.role = std::max(file.role, role);
  return file;
}

void InputFiles::add_folder(const std::filesystem::path& path,
                            std::vector<Diagnostic>& diagnostics) {
  const FileTree::Folder& folder = tree_.folder(path);
  if (folder.failure) {
    throw Error(ErrorKind::system,
                fmt::format("cannot read {}: {}", path.string(), folder.failure.message()));
  }
  const auto needed = only_downloads_needed(folder, options_);
  for (const auto& [stem, file] : folder.files) {
    if (!needed.empty() && !needed.contains(stem) && is_download(folder, stem)) continue;
    if (const auto why = why_never_loaded(file)) {
      diagnostics.push_back(passed_over(file, *why));
    } else {
      add(file, Role::found);
    }
  }
  for (const auto& other : folder.others) {
    std::error_code ignored;
    diagnostics.push_back(passed_over(other, std::filesystem::is_directory(other, ignored)
                                                 ? "it is a subfolder; name it to load its files"
                                                 : "it is a broken link, a pipe or a device"));
  }
  if (folder.files.empty() && folder.others.empty()) {
    diagnostics.push_back(passed_over(path, "the folder is empty"));
  }
}

std::vector<std::filesystem::path> InputFiles::paths_with_stem_of(
    const std::filesystem::path& path) {
  std::vector<std::filesystem::path> paths;
  const auto [first, last] = tree_.folder(path.parent_path()).files.equal_range(stem_key(path));
  for (auto file = first; file != last; ++file) paths.push_back(file->second);
  return paths;
}

void InputFiles::read(std::span<InputFile* const> files, Reading reading) {
  std::atomic<std::size_t> worlds = 0;
  parallel_for(files.size(), options_.threads, [&](std::size_t i) {
    read_input_file(*files[i], tree_, reading, options_, explain_);
    worlds += count_worlds(*files[i]);
    if (worlds > max_worlds) {
      throw Error(ErrorKind::limit,
                  fmt::format("the inputs hold more than the limit of {} worlds", max_worlds));
    }
  });
}

}  // namespace starlane::formats
