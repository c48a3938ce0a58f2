#include "formats/loader/file_tree.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "starlane/base/error.hpp"
#include "text/decode.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

namespace fs = std::filesystem;

FileTree::Folder list_folder(const fs::path& path) {
  FileTree::Folder folder;
  const fs::path place = path.empty() ? "." : path;
  std::error_code ignored;
  folder.real_path = fs::canonical(place, ignored);
  for (fs::directory_iterator entry(place, folder.failure); entry != fs::directory_iterator();
       entry.increment(folder.failure)) {
    fs::path member = path.empty() ? entry->path().filename() : entry->path();
    if (entry->is_regular_file(ignored)) {
      folder.files.emplace(stem_key(member), std::move(member));
    } else {
      folder.others.push_back(std::move(member));
    }
  }
  return folder;
}

/// The member called `name`, or else the least of those that differ from it only in case.
std::optional<fs::path> member_called(const FileTree::Folder& folder, const fs::path& name) {
  std::vector<fs::path> members = folder.others;
  const auto [first, last] = folder.files.equal_range(stem_key(name));
  for (auto file = first; file != last; ++file) members.push_back(file->second);
  std::optional<fs::path> best;
  for (const fs::path& member : members) {
    if (member.filename() == name) return member;
    const bool alike = text::fold(member.filename().string()) == text::fold(name.string());
    if (alike && (!best || member < *best)) best = member;
  }
  return best;
}

}  // namespace

FileTree::FileTree(const std::vector<MemoryFile>& files) : memory_(std::in_place) {
  Folder& only = folders_[""];
  for (const auto& [name, content] : files) {
    memory_->emplace(name, content);
    only.files.emplace(stem_key(name), name);
  }
}

bool FileTree::is_folder(const fs::path& path) const {
  if (memory_) return path.empty();
  std::error_code failure;
  const fs::file_status status = fs::status(path, failure);
  if (failure) {
    const bool missing =
        failure == std::errc::no_such_file_or_directory || failure == std::errc::not_a_directory;
    throw Error(missing ? ErrorKind::not_found : ErrorKind::system,
                fmt::format("cannot read {}: {}", path.string(), failure.message()));
  }
  return fs::is_directory(status);
}

const FileTree::Folder& FileTree::folder(const fs::path& path) {
  const auto [known, is_new] = folders_.try_emplace(path.native());
  if (is_new && !memory_) known->second = list_folder(path);
  return known->second;
}

std::string FileTree::identity(const fs::path& file) {
  const fs::path parent = file.parent_path();
  const fs::path& real = folder(parent).real_path;
  return (real.empty() ? parent : real).native() + '/' + file.filename().native();
}

std::optional<fs::path> FileTree::find(fs::path start, std::string reference) {
  std::ranges::replace(reference, '\\', '/');
  for (const fs::path& step : fs::path(reference)) {
    if (step == "." || step.empty()) continue;
    if (step == ".." || step.is_absolute()) {
      start /= step;
      continue;
    }
    auto member = member_called(folder(start), step);
    if (!member) return std::nullopt;
    start = *std::move(member);
  }
  // An index may come from a stranger, and must not have us wait on a pipe or a device.
  return can_read_twice(start) ? std::optional(start) : std::nullopt;
}

std::optional<std::string> FileTree::read(const fs::path& file) const {
  if (memory_) return std::string(memory_->at(file));
  constexpr std::uintmax_t large = 1 << 20;
  std::error_code no_size;
  if (fs::file_size(file, no_size) > large && !no_size && text::starts_as_binary(file)) return {};
  return text::read_bytes(file);
}

bool FileTree::can_read_twice(const fs::path& file) const {
  std::error_code ignored;
  return memory_ ? memory_->contains(file) : fs::is_regular_file(file, ignored);
}

std::string stem_key(const fs::path& file) { return text::fold(file.stem().native()); }

}  // namespace starlane::formats
