#include "formats/loader/placement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "formats/limits.hpp"
#include "text/printable.hpp"

namespace starlane::formats {
namespace {

bool is_within_limits(SectorPosition position) {
  return std::max(position.x, position.y) <= max_sector_coordinate &&
         std::min(position.x, position.y) >= -max_sector_coordinate;
}

std::string how_to_place(const Sector& sector) {
  std::string key;
  text::append_quoted(key, sector.name);
  return fmt::format("write {} = [X, Y] under [input.positions] in the settings", key);
}

class Placer {
 public:
  Placer(std::vector<Diagnostic>& diagnostics, bool is_alone)
      : diagnostics_(diagnostics), is_alone_(is_alone) {}

  std::optional<Sector> place(const Source& source, Description description) {
    const SectorPosition position = description.position.value_or(SectorPosition{});
    const Sector& sector = description.sector;
    if (!is_within_limits(position)) {
      report(source, Severity::error,
             fmt::format("{} lies at {}, beyond the limit of {} sectors from Core; move it nearer",
                         sector.name, to_string(position), max_sector_coordinate));
      return std::nullopt;
    }
    const auto [holder, is_new] = holders_.try_emplace(
        position, fmt::format("{} in {}", sector.name, source.worlds.file->path.string()));
    if (!is_new) {
      report(source, Severity::error,
             fmt::format("{} {} {}, and so does {}; leave one out, or {}", sector.name,
                         description.position ? "lies at" : "has no position, so it stands at",
                         to_string(position), holder->second, how_to_place(sector)));
      return std::nullopt;
    }
    if (!source.given_position) warn_of_other_positions(source, position);
    warn_of_mirroring(source, description);
    return placed(std::move(description.sector), position);
  }

  void report(const Source& source, Severity severity, std::string message) {
    diagnostics_.push_back(
        {severity, source.worlds.file->path, source.worlds.description().line, std::move(message)});
  }

 private:
  void warn_of_mirroring(const Source& source, const Description& description) {
    const SectorPosition at = description.position.value_or(SectorPosition{});
    const SectorPosition mirrored{at.x, -at.y};
    if (at == mirrored || !description.position || !description.may_lie_at(mirrored)) return;
    // Most lone files are recent, and no distance depends on where a lone sector lies.
    const bool harmless = is_alone_ && description.y_axis == YAxis::undated;
    report(source, harmless ? Severity::note : Severity::warning,
           fmt::format("{0} is put at {1}, but lies at {2} if Y points rimward in its comment, as "
                       "in old downloads, and {3}; "
                       "put its XML beside it, or {4}",
                       description.sector.name, to_string(at), to_string(mirrored),
                       description.y_axis == YAxis::undated ? "it has no date to tell"
                                                            : "its date does not tell",
                       how_to_place(description.sector)));
  }

  void warn_of_other_positions(const Source& source, SectorPosition position) {
    for (const FilePart& part : source.parts()) {
      const Description& said = part.description();
      if (!said.position || said.may_lie_at(position)) continue;
      diagnostics_.push_back(
          {Severity::warning, part.file->path, said.line,
           fmt::format(
               "this puts the sector at {}, but {} in its metadata stands; make them agree{}",
               to_string(*said.position), to_string(position),
               said.y_axis != YAxis::rimward ? " (in a comment, Y points coreward)" : "")});
    }
  }

  std::vector<Diagnostic>& diagnostics_;
  bool is_alone_;  ///< There is one sector.
  std::map<SectorPosition, std::string> holders_;
};

}  // namespace

std::vector<std::optional<Sector>> place_sectors(const std::vector<Source>& sources,
                                                 std::vector<Diagnostic>& diagnostics,
                                                 std::vector<std::string>* unplaced) {
  Placer placer(diagnostics, sources.size() == 1);
  std::vector<std::optional<Sector>> sectors(sources.size());
  std::vector<std::pair<std::size_t, Description>> adrift;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    if (sources[i].worlds.file == nullptr) continue;
    Description description = sources[i].describe();
    if (description.position) {
      sectors[i] = placer.place(sources[i], std::move(description));
    } else {
      adrift.emplace_back(i, std::move(description));
    }
  }
  for (auto& [i, description] : adrift) {
    const std::string name = description.sector.name;
    const std::string remedy = how_to_place(description.sector);
    if (adrift.size() > 1) {
      placer.report(sources[i], Severity::error,
                    fmt::format("{} is one of {} sectors with no position; for each, {}", name,
                                adrift.size(), remedy));
      continue;
    }
    sectors[i] = placer.place(sources[i], std::move(description));
    if (sectors[i] && sources.size() > 1) {
      placer.report(
          sources[i], Severity::warning,
          fmt::format("{} has no position, so it stands at 0,0; to move it, {}", name, remedy));
    }
  }
  for (std::size_t i = 0; unplaced != nullptr && i < sources.size(); ++i) {
    if (sources[i].worlds.file == nullptr) continue;
    const Description said = sources[i].describe();
    if (!sectors[i] || (!said.position && sources.size() > 1))
      unplaced->push_back(said.sector.name);
  }
  return sectors;
}

}  // namespace starlane::formats
