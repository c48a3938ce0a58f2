#include <fmt/core.h>

#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/input.hpp"
#include "cli/output/json.hpp"
#include "cli/output/numbers.hpp"

namespace starlane::cli {
namespace {

struct CheckArguments {
  Input input;
  bool errors_only = false;
};

std::vector<Column> diagnostic_columns() {
  return {{"file", "File"},
          {"line", "Line", Digits::plain},
          {"severity", "Severity"},
          {"message", "Message"}};
}

void write_diagnostics(Table table, const std::vector<formats::Diagnostic>& diagnostics) {
  for (const auto& [severity, file, line, message] : diagnostics) {
    table.row({file.empty() ? Cell() : Cell(file), line == 0 ? Cell() : Cell(line),
               to_string(severity), message});
  }
  table.finish();
}

struct Tally {
  std::int64_t errors = 0;
  std::int64_t warnings = 0;
};

void print_findings(const formats::Loaded& loaded, Tally tally, Format format) {
  const auto& [galaxy, diagnostics, skipped_lines] = loaded;
  if (format == Format::json) {
    JsonObject result;
    result.add("sectors", galaxy.sectors().size()).add("worlds", galaxy.worlds().size());
    result.add("errors", tally.errors)
        .add("warnings", tally.warnings)
        .add("skipped_lines", skipped_lines);
    write_diagnostics(result.table("diagnostics", diagnostic_columns()), diagnostics);
    print_json(result);
  } else if (format == Format::table) {
    for (const auto& diagnostic : diagnostics) print_line(to_string(diagnostic));
    print_line(fmt::format("Read {} in {}: {}, {}.", counted(std::ssize(galaxy.worlds()), "world"),
                           counted(std::ssize(galaxy.sectors()), "sector"),
                           counted(tally.errors, "error"), counted(tally.warnings, "warning")));
  } else {
    write_diagnostics(Table(format, diagnostic_columns()), diagnostics);
  }
}

Exit run_check(const CheckArguments& arguments, const Context& context) {
  using formats::Diagnostic, formats::Severity;
  auto loaded = formats::check(arguments.input.paths, load_options(arguments.input, context));
  const auto count = [&](Severity severity) {
    return std::ranges::count(loaded.diagnostics, severity, &Diagnostic::severity);
  };
  const Tally tally{count(Severity::error), count(Severity::warning)};
  const Exit verdict = tally.errors > 0 ? Exit::negative : Exit::done;
  if (arguments.errors_only) {
    std::erase_if(loaded.diagnostics,
                  [](const Diagnostic& each) { return each.severity != Severity::error; });
  }
  try {
    print_findings(loaded, tally, context.format);
  } catch (const OutputClosed&) {
    return verdict;  // It stands however little of the list was read.
  }
  return verdict;
}

}  // namespace

void define_check(Command& command) {
  auto& arguments = command.runs(run_check);
  define_input(command, arguments.input).required = true;
  command.flag("--errors-only", arguments.errors_only, "Count the warnings, but do not list them");
  command.examples = {"starlane check my-sector.sec", "starlane check sectors/ --format json"};
}

}  // namespace starlane::cli
