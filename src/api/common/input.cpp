#include "api/common/input.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "campaign/inputs.hpp"
#include "formats/settings.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

using formats::Diagnostic;
using formats::Severity;

/// A few notes are shown whole; warnings are many, so they are only counted.
void sum_up_findings(const formats::Loaded& loaded, campaign::Observer& observer) {
  constexpr int notes_shown = 3;
  int notes = 0;
  for (const Diagnostic& diagnostic : loaded.diagnostics) {
    if (diagnostic.severity != Severity::note) continue;
    if (++notes <= notes_shown) observer.note(to_string(diagnostic));
  }
  if (notes > notes_shown) {
    observer.note(fmt::format("and {}; `starlane check` lists them all.",
                              text::counted(notes - notes_shown, "more note")));
  }

  const auto warnings =
      std::ranges::count(loaded.diagnostics, Severity::warning, &Diagnostic::severity);
  if (warnings > 0) {
    observer.note(fmt::format("The input has {}; `starlane check` lists {}.",
                              text::counted(warnings, "warning"), warnings == 1 ? "it" : "them"));
  }
  if (loaded.skipped_lines > 0) {
    observer.note(fmt::format("Skipped {}.", text::counted(loaded.skipped_lines, "bad line")));
  }
}

}  // namespace

Parameter& declare_input(Parameters& parameters, Input& input, std::string_view usage) {
  Parameter& paths =
      parameters.option(usage, input.paths, "Sector files, folders or milieu indexes");
  parameters.option("--sector NAME", input.sectors, "Keep only this sector; repeatable");
  parameters.option("--sectors LIST", input.sector_list,
                    "Keep only the sectors in this file, one a line");
  parameters.setting("--skip-bad-lines", "input.skip_bad_lines",
                     "Go on without the lines that cannot be read");
  return paths;
}

formats::LoadOptions load_options(const Input& input, const campaign::Campaign& campaign) {
  formats::LoadOptions options = formats::read_options(campaign.settings);
  if (input.sector_list) options.sectors = formats::read_sector_list(*input.sector_list);
  options.sectors.insert(options.sectors.end(), input.sectors.begin(), input.sectors.end());
  options.threads = campaign.threads;
  return options;
}

Galaxy load_galaxy(const Input& input, const campaign::Campaign& campaign,
                   campaign::Observer& observer) {
  formats::Loaded loaded = campaign::load_inputs(input.paths, load_options(input, campaign));
  sum_up_findings(loaded, observer);
  return std::move(loaded.galaxy);
}

}  // namespace starlane::api
