#include "cli/options/input.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "campaign/inputs.hpp"
#include "cli/output/console.hpp"
#include "formats/settings.hpp"
#include "text/numbers.hpp"

namespace starlane::cli {
namespace {

using formats::Diagnostic;
using formats::Severity;

/// A few notes are shown whole; warnings are many, so they are only counted.
void sum_up_findings(const formats::Loaded& loaded) {
  constexpr int notes_shown = 3;
  int notes = 0;
  for (const Diagnostic& diagnostic : loaded.diagnostics) {
    if (diagnostic.severity != Severity::note) continue;
    if (++notes <= notes_shown) note(to_string(diagnostic));
  }
  if (notes > notes_shown) {
    note(fmt::format("and {}; `starlane check` lists them all.",
                     text::counted(notes - notes_shown, "more note")));
  }

  const auto warnings =
      std::ranges::count(loaded.diagnostics, Severity::warning, &Diagnostic::severity);
  if (warnings > 0) {
    note(fmt::format("The input has {}; `starlane check` lists {}.",
                     text::counted(warnings, "warning"), warnings == 1 ? "it" : "them"));
  }
  if (loaded.skipped_lines > 0) {
    note(fmt::format("Skipped {}.", text::counted(loaded.skipped_lines, "bad line")));
  }
}

}  // namespace

Parameter& define_input(Command& command, Input& input, std::string_view usage) {
  Parameter& paths = command.option(usage, input.paths, "Sector files, folders or milieu indexes");
  command.option("--sector NAME", input.sectors, "Keep only this sector; repeatable");
  command.option("--sectors LIST", input.sector_list,
                 "Keep only the sectors in this file, one a line");
  command.setting("--skip-bad-lines", "input.skip_bad_lines",
                  "Go on without the lines that cannot be read");
  return paths;
}

formats::LoadOptions load_options(const Input& input, const Context& context) {
  formats::LoadOptions options = formats::read_options(context.settings);
  if (input.sector_list) options.sectors = formats::read_sector_list(*input.sector_list);
  options.sectors.insert(options.sectors.end(), input.sectors.begin(), input.sectors.end());
  options.threads = context.threads;
  return options;
}

Galaxy load_galaxy(const Input& input, const Context& context) {
  formats::Loaded loaded = campaign::load_inputs(input.paths, load_options(input, context));
  sum_up_findings(loaded);
  return std::move(loaded.galaxy);
}

}  // namespace starlane::cli
