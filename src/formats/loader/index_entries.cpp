#include "formats/loader/index_entries.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "formats/loader/sector_names.hpp"
#include "formats/scan.hpp"

namespace starlane::formats {
namespace {

void report_reference(Source& source, FilePart entry, const std::string& reference,
                      std::string_view why) {
  source.diagnostics.push_back({Severity::error, entry.file->path, entry.description().line,
                                fmt::format("cannot use {}: {}", excerpt(reference), why)});
}

std::string why_unusable(const InputFile* file, std::string_view wanted) {
  if (file == nullptr) return "there is no such file; put it beside this one, or mend its name";
  if (!file->failure.empty()) return file->failure;
  return file->why_not.empty() ? fmt::format("it is not {}", wanted) : file->why_not;
}

void attach_metadata_file(Source& source, InputFiles& files) {
  const FilePart entry = source.metadata.front();
  const std::string& reference = entry.description().metadata_file;
  InputFile* file = files.refer(*entry.file, reference);
  if (reference.empty() || file == entry.file) return;
  if (file != nullptr && file->metadata && file->metadata->format != Metadata::Format::index) {
    source.metadata.push_back({file});
  } else {
    report_reference(source, entry, reference, why_unusable(file, "one sector's metadata"));
  }
}

/// The part of the metadata that names the data file.
std::optional<FilePart> part_with_data_file(const Source& source) {
  const auto part = std::ranges::find_if(
      source.metadata, [](FilePart each) { return !each.description().data_file.empty(); });
  return part == source.metadata.end() ? std::nullopt : std::optional(*part);
}

std::optional<std::size_t> listing_of(const Source& source, const WorldList& list) {
  if (list.listings.size() == 1) return 0;
  const Description described = source.describe();
  SectorNames names;
  names.add(0, described.sector);
  const auto listing = std::ranges::find_if(list.listings, [&](const Listing& each) {
    return !names.find(each.label.empty() ? each.description.sector.name : each.label).empty();
  });
  if (listing == list.listings.end()) return std::nullopt;
  return listing - list.listings.begin();
}

void attach_data_file(Source& source, FilePart entry, InputFiles& files) {
  const std::string& reference = entry.description().data_file;
  InputFile* file = files.refer(*entry.file, reference);
  if (file == nullptr || !file->worlds) {
    report_reference(source, entry, reference, why_unusable(file, "a world list"));
  } else if (const auto index = listing_of(source, *file->worlds)) {
    source.worlds = {file, *index};
  } else {
    report_reference(source, entry, reference,
                     "it holds several sectors, but none with this name or abbreviation");
  }
}

}  // namespace

bool lists_files(const InputFile& file) {
  const auto refers = [](const Description& entry) {
    return !entry.data_file.empty() || !entry.metadata_file.empty();
  };
  return file.metadata && file.metadata->format == Metadata::Format::index &&
         std::ranges::any_of(file.metadata->sectors, refers);
}

std::vector<Source> sources_in(const std::vector<InputFile*>& indexes, InputFiles& files) {
  // Files are first only referred to, so that each round can be read in parallel.
  std::vector<Source> sources;
  for (InputFile* index : indexes) {
    const std::size_t entries = index->metadata ? index->metadata->sectors.size() : 0;
    for (std::size_t i = 0; i < entries; ++i) {
      const FilePart entry{index, i};
      files.refer(*index, entry.description().metadata_file);
      sources.push_back({.metadata = {entry}});
    }
  }
  files.read_new();
  for (Source& source : sources) {
    attach_metadata_file(source, files);
    if (const auto part = part_with_data_file(source)) {
      files.refer(*part->file, part->description().data_file);
    }
  }
  files.read_new();
  for (Source& source : sources) {
    if (const auto part = part_with_data_file(source)) attach_data_file(source, *part, files);
  }
  // An index also names sectors that no one has surveyed.
  std::erase_if(sources, std::mem_fn(&Source::is_void));
  return sources;
}

}  // namespace starlane::formats
