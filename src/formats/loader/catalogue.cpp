#include "formats/loader/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>
#include <span>
#include <utility>

#include "formats/loader/index_entries.hpp"
#include "formats/loader/sector_names.hpp"

namespace starlane::formats {
namespace {

bool describes_one_sector(const InputFile* file) {
  return file->metadata && file->metadata->format != Metadata::Format::index;
}

bool is_convincing_list(const InputFile* file) {
  return file->worlds && file->worlds->is_more_than_prose;
}

bool is_meant_for_sector(const InputFile& file) {
  return file.role == Role::named || file.has_extension({".sec", ".tab"});
}

class Cataloguer {
 public:
  Cataloguer(InputFiles& files, std::vector<Diagnostic>& diagnostics)
      : files_(files), diagnostics_(diagnostics) {}

  std::vector<Source> run() && {
    add_listed_sectors();
    const std::size_t listed = sources_.size();
    const auto files = files_.all();
    has_sure_lists_ = std::ranges::any_of(files, is_convincing_list);
    for (InputFile* file : files) {
      if (is_loose_list(*file)) add_listings(*file);
    }
    pair_by_name(std::span(sources_).subspan(listed));
    for (const InputFile* file : files) {
      if (!used_.contains(file)) account_for(*file);
    }
    return std::move(sources_);
  }

 private:
  void add_listed_sectors() {
    for (InputFile* file : files_.all()) {
      if (file->role != Role::consulted && lists_files(*file)) indexes_.push_back(file);
    }
    used_.insert(indexes_.begin(), indexes_.end());
    add_sources(sources_in(indexes_, files_));

    // Metadata that names its own data file is an index of one.
    auto singles = files_.all();
    std::erase_if(singles, [&](InputFile* file) {
      return !describes_one_sector(file) || !is_free(*file) ||
             files_.refer(*file, FilePart{file}.description().data_file) == nullptr;
    });
    add_sources(sources_in(singles, files_));
  }

  void add_sources(std::vector<Source> sources) {
    for (Source& source : sources) {
      if (source.worlds.file != nullptr &&
          !taken_listings_.emplace(source.worlds.file, source.worlds.index).second) {
        const FilePart entry = source.metadata.front();
        source.diagnostics.push_back({Severity::error, entry.file->path, entry.description().line,
                                      fmt::format("{} is listed for two sectors; remove one",
                                                  source.worlds.file->path.string())});
        source.worlds = {};
      }
      for (const FilePart& part : source.parts()) used_.insert(part.file);
      sources_.push_back(std::move(source));
    }
  }

  /// The index that has the say over the folder in which `file` was found.
  const InputFile* governing_index(const InputFile& file) {
    if (file.role != Role::found) return nullptr;
    const auto index = std::ranges::find_if(
        indexes_, [&](const InputFile* other) { return files_.share_folder(file, *other); });
    return index == indexes_.end() ? nullptr : *index;
  }

  bool is_free(const InputFile& file) {
    return file.role != Role::consulted && !used_.contains(&file) &&
           governing_index(file) == nullptr;
  }

  bool is_loose_list(const InputFile& file) {
    if (!file.worlds || used_.contains(&file)) return false;
    if (is_free(file)) {
      return file.worlds->is_more_than_prose || !has_sure_lists_ || is_meant_for_sector(file) ||
             std::ranges::any_of(files_.namesakes(file), describes_one_sector);
    }
    // Naming a sector's metadata alone brings its worlds along.
    const auto namesakes = files_.namesakes(file);
    const auto is_named_metadata = [&](const InputFile* other) {
      return other->role == Role::named && describes_one_sector(other) && !used_.contains(other);
    };
    const auto is_named_list = [](const InputFile* other) {
      return other->role == Role::named && other->worlds;
    };
    return file.worlds->is_more_than_prose && std::ranges::any_of(namesakes, is_named_metadata) &&
           std::ranges::none_of(namesakes, is_named_list);
  }

  void add_listings(InputFile& file) {
    const std::size_t count = file.worlds ? file.worlds->listings.size() : 0;
    std::vector<Source> sources(count);
    for (std::size_t i = 0; i < count; ++i) sources[i].worlds = {&file, i};
    if (count == 1) {
      auto namesakes = files_.namesakes(file);
      std::erase_if(namesakes, std::not_fn(describes_one_sector));
      // XML says all that JSON and MSEC can, so taking both would draw every border twice.
      const auto best = std::ranges::min_element(
          namesakes, {}, [](const InputFile* other) { return other->metadata->format; });
      if (best != namesakes.end()) sources.front().metadata = {{*best}};
    }
    add_sources(std::move(sources));
  }

  /// The descriptions that no sector has taken, those in indexes without data files among them.
  std::vector<FilePart> spare_descriptions() {
    std::vector<FilePart> spare;
    for (InputFile* file : files_.all()) {
      if (!file->metadata || used_.contains(file) || governing_index(*file) != nullptr) continue;
      for (std::size_t i = 0; i < file->metadata->sectors.size(); ++i) spare.push_back({file, i});
    }
    return spare;
  }

  void pair_by_name(std::span<Source> sources) {
    const std::vector<FilePart> spare = spare_descriptions();
    SectorNames names;
    for (std::size_t i = 0; i < spare.size(); ++i) {
      names.add(i, spare[i].description().sector,
                describes_one_sector(spare[i].file) ? spare[i].file->path : "");
    }
    for (Source& source : sources) {
      if (spare.empty() || !source.metadata.empty()) continue;
      const Description known = source.describe();
      auto matches = names.find(known.sector.name);
      if (matches.empty()) matches = names.find(known.sector.abbreviation);
      // One list and one description that were named together belong together.
      if (sources_.size() == 1 && spare.size() == 1 && spare.front().file->role == Role::named) {
        matches = {0};
      }
      std::erase_if(matches, [&](std::size_t i) {
        const auto& position = spare[i].description().position;
        return position && !known.may_lie_at(*position);
      });
      if (matches.size() != 1) continue;
      source.metadata = {spare[matches.front()]};
      used_.insert(source.metadata.front().file);
    }
  }

  /// Says why `file` gave no sector.
  void account_for(const InputFile& file) {
    if (file.role == Role::consulted && (file.metadata || !file.has_extension({".xml", ".json"})))
      return;
    if (const InputFile* index = governing_index(file)) {
      diagnostics_.push_back(passed_over(
          file.path, fmt::format("{} does not list it", index->path.filename().string())));
    } else if (!file.failure.empty()) {
      const bool matters = is_meant_for_sector(file) || file.has_extension({".xml", ".txt"});
      diagnostics_.push_back({matters ? Severity::error : Severity::note, "", 0, file.failure});
    } else if (!file.stations.empty() && file.role == Role::named) {
      return;
    } else if (file.metadata) {
      account_for_metadata(file, *file.metadata);
    } else if (file.role == Role::named) {
      diagnostics_.push_back(
          {Severity::error, file.path, 0, fmt::format("this is no sector file: {}", file.why_not)});
    } else {
      diagnostics_.push_back(passed_over(
          file.path, file.worlds ? "it is mostly prose; name it to load it" : file.why_not));
    }
  }

  void account_for_metadata(const InputFile& file, const Metadata& metadata) {
    Diagnostic unused = passed_over(file.path, "it describes no sector whose worlds were given");
    if (file.role == Role::named) unused.severity = Severity::warning;
    diagnostics_.push_back(unused);
    // Damage may be what kept it from being matched, or from being taken for the folder's index.
    for (const LineDiagnostic& diagnostic : metadata.diagnostics) {
      const bool matters = file.role == Role::named || !describes_one_sector(&file);
      if (matters && diagnostic.severity == Severity::error) {
        diagnostics_.push_back(
            {diagnostic.severity, file.path, diagnostic.line, diagnostic.message});
      }
    }
  }

  InputFiles& files_;
  std::vector<Diagnostic>& diagnostics_;
  std::vector<InputFile*> indexes_;
  std::vector<Source> sources_;
  std::set<const InputFile*> used_;
  std::set<std::pair<const InputFile*, std::size_t>> taken_listings_;
  bool has_sure_lists_ = false;
};

}  // namespace

std::vector<Source> catalogue(InputFiles& files, std::vector<Diagnostic>& diagnostics) {
  return Cataloguer(files, diagnostics).run();
}

}  // namespace starlane::formats
