#include "starlane/formats/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "base/parallel.hpp"
#include "base/remedy.hpp"
#include "formats/explain.hpp"
#include "formats/limits.hpp"
#include "formats/loader/catalogue.hpp"
#include "formats/loader/gathering.hpp"
#include "formats/loader/joining.hpp"
#include "formats/loader/list_settings.hpp"
#include "formats/loader/placement.hpp"
#include "formats/loader/review.hpp"
#include "formats/loader/sector_names.hpp"
#include "formats/loader/stations.hpp"
#include "formats/memory_check.hpp"
#include "formats/scan.hpp"
#include "starlane/base/error.hpp"

namespace starlane::formats {
namespace {

bool is_error(const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; }

class Loader {
 public:
  Loader(FileTree tree, const std::vector<std::filesystem::path>& inputs,
         const LoadOptions& options, std::vector<Explanation>* explanations = nullptr)
      : options_(options),
        explanations_(explanations),
        files_(std::move(tree), inputs, options, explanations != nullptr, loaded_.diagnostics) {}

  Loaded run() && {
    sources_ = catalogue(files_, loaded_.diagnostics);
    apply_positions();
    join_sources(sources_);
    choose_sources();
    std::vector<InputFile*> wanted;
    for (const Source& source : sources_) {
      for (const FilePart& part : source.parts()) wanted.push_back(part.file);
    }
    files_.read_in_full(wanted);
    auto sectors = place_sectors(sources_, loaded_.diagnostics, unplaced_);
    review_listings(sectors);
    gather_diagnostics(wanted);
    if (explanations_ != nullptr) gather_explanations(wanted);
    build_galaxy(std::move(sectors));
    put_diagnostics_in_order();
    return std::move(loaded_);
  }

  Loaded run(std::vector<std::string>& unplaced) && {
    unplaced_ = &unplaced;
    return std::move(*this).run();
  }

 private:
  SectorNames source_names() const {
    SectorNames names;
    for (std::size_t i = 0; i < sources_.size(); ++i) {
      names.add(i, sources_[i].describe().sector, sources_[i].own_file());
    }
    return names;
  }

  void apply_positions() {
    if (options_.positions.empty()) return;
    const SectorNames names = source_names();
    for (const auto& [name, position] : options_.positions) {
      const auto matches = names.find(name);
      for (const std::size_t i : matches) sources_[i].given_position = position;
      if (!matches.empty()) continue;
      loaded_.diagnostics.push_back({Severity::warning, "", 0,
                                     fmt::format("input.positions: no sector is called {}{}",
                                                 excerpt(name), names.suggestion(name))});
    }
  }

  void choose_sources() {
    // Where only some sectors are wanted, not every file is opened.
    if (options_.sectors.empty()) {
      std::vector<std::filesystem::path> paths;
      for (const InputFile* file : files_.all()) paths.push_back(file->path);
      warn_of_idle_settings(options_, paths, loaded_.diagnostics);
    } else {
      keep_wanted_sources(source_names());
    }
    if (sources_.size() > max_sectors) {
      throw Error(ErrorKind::limit,
                  fmt::format("the inputs hold more than the limit of {} sectors", max_sectors));
    }
  }

  void keep_wanted_sources(const SectorNames& names) {
    std::set<std::size_t> wanted;
    for (const std::string& name : options_.sectors) {
      const auto matches = names.find(name);
      // A file that could not be read is the likelier cause.
      if (matches.empty() && !has_errors()) {
        throw Error(ErrorKind::not_found, fmt::format("no sector in the input is called {}{}",
                                                      excerpt(name), names.suggestion(name)));
      }
      wanted.insert(matches.begin(), matches.end());
    }
    std::vector<Source> kept;
    kept.reserve(wanted.size());
    for (const std::size_t i : wanted) kept.push_back(std::move(sources_[i]));
    sources_ = std::move(kept);
  }

  void review_listings(const std::vector<std::optional<Sector>>& sectors) {
    const Sector unplaced;
    parallel_for(sources_.size(), options_.threads, [&](std::size_t i) {
      const std::optional<Sector>& sector = sectors[i];
      for (const FilePart& list : sources_[i].lists()) {
        review_worlds(list.listing(), sector ? *sector : unplaced, options_);
      }
      settle_shared_hexes(sources_[i]);
    });
  }

  void gather_diagnostics(const std::vector<InputFile*>& wanted) {
    for (InputFile* file : std::set(wanted.begin(), wanted.end())) {
      take_diagnostics(*file, file->diagnostics);
      if (file->worlds) take_diagnostics(*file, file->worlds->diagnostics);
      if (file->metadata) take_diagnostics(*file, file->metadata->diagnostics);
    }
    for (Source& source : sources_) {
      std::ranges::move(source.diagnostics, std::back_inserter(loaded_.diagnostics));
      for (const FilePart& list : source.lists())
        take_diagnostics(*list.file, list.listing().diagnostics);
    }
  }

  void gather_explanations(const std::vector<InputFile*>& wanted) {
    for (InputFile* file : files_.all()) {
      if (!file->worlds || std::ranges::find(wanted, file) == wanted.end()) continue;
      for (Explanation& explanation : file->worlds->explanations) {
        explanation.file = file->path.string();
        explanations_->push_back(std::move(explanation));
      }
    }
  }

  void take_diagnostics(const InputFile& file, LineDiagnostics& diagnostics) {
    for (LineDiagnostic& diagnostic : diagnostics) {
      if (diagnostic.severity == Severity::error && diagnostic.skippable &&
          options_.skip_bad_lines) {
        diagnostic = {Severity::warning, diagnostic.line, "skipped: " + diagnostic.message};
        ++loaded_.skipped_lines;
      }
      loaded_.diagnostics.push_back(
          {diagnostic.severity, file.path, diagnostic.line, std::move(diagnostic.message)});
    }
  }

  void build_galaxy(std::vector<std::optional<Sector>> placed_sectors) {
    std::vector<Sector> sectors;
    std::vector<SectorLists> lists;
    for (std::size_t i = 0; i < sources_.size(); ++i) {
      std::optional<Sector>& sector = placed_sectors[i];
      if (!sector) continue;
      lists.push_back({sector->position});
      for (const FilePart& list : sources_[i].lists()) {
        lists.back().lists.push_back(&list.listing().worlds);
      }
      sectors.push_back(*std::move(sector));
    }
    std::vector<World> worlds = gather_worlds(std::move(lists));
    if (!has_errors()) mark_stations(worlds, sectors, options_, loaded_.diagnostics);
    for (const InputFile* file : files_.all()) {
      if (file->role != Role::named || file->stations.empty() || has_errors()) continue;
      mark_stations(worlds, sectors, *file, loaded_.diagnostics);
    }
    if (worlds.empty() && !has_errors()) report_no_worlds();
    loaded_.galaxy = Galaxy(std::move(sectors), std::move(worlds));
  }

  /// With the first finding, since that is all that a command which stops here will show.
  void report_no_worlds() {
    put_diagnostics_in_order();
    std::string message = "the input holds no worlds";
    if (!loaded_.diagnostics.empty()) {
      const Diagnostic& first = loaded_.diagnostics.front();
      message += fmt::format(" ({}{})", place_prefix(first), first.message);
    } else if (!sources_.empty()) {
      message += fmt::format(" ({} lists none)", sources_.front().worlds.file->path.string());
    }
    loaded_.diagnostics.push_back({Severity::error, "", 0, message});
  }

  void put_diagnostics_in_order() {
    auto& diagnostics = loaded_.diagnostics;
    std::ranges::stable_sort(diagnostics, {},
                             [](const Diagnostic& each) { return std::tie(each.file, each.line); });
    diagnostics.erase(std::ranges::unique(diagnostics).begin(), diagnostics.end());
  }

  bool has_errors() const { return std::ranges::any_of(loaded_.diagnostics, is_error); }

  const LoadOptions& options_;
  std::vector<Explanation>* explanations_;  ///< Null if none are wanted.
  Loaded loaded_;
  InputFiles files_;
  std::vector<Source> sources_;
  std::vector<std::string>* unplaced_ = nullptr;
};

Loaded without_errors(Loaded loaded) {
  const auto first = std::ranges::find_if(loaded.diagnostics, is_error);
  if (first == loaded.diagnostics.end()) return loaded;
  const std::string message = place_prefix(*first) + first->message;
  const auto count = std::ranges::count_if(loaded.diagnostics, is_error);
  if (count == 1) throw Error(ErrorKind::bad_input, message);
  throw RemediableError(ErrorKind::bad_input, fmt::format("{} (1 of {} errors)", message, count),
                        {.action = Remedy::Action::check_input});
}

}  // namespace

Loaded check(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options) {
  return Loader(FileTree(), inputs, options).run();
}

Loaded check(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options,
             std::vector<Explanation>& explanations) {
  return Loader(FileTree(), inputs, options, &explanations).run();
}

Loaded load(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options) {
  return without_errors(check(inputs, options));
}

Loaded load_from_memory(const std::vector<MemoryFile>& files, const LoadOptions& options) {
  return without_errors(Loader(FileTree(files), {std::filesystem::path()}, options).run());
}

Loaded check_in_memory(const std::vector<MemoryFile>& files, const LoadOptions& options,
                       std::vector<std::string>& unplaced) {
  return Loader(FileTree(files), {std::filesystem::path()}, options).run(unplaced);
}

}  // namespace starlane::formats
