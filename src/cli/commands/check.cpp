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

Exit run_check(const CheckArguments& arguments, const Context& context) {
  using formats::Diagnostic, formats::Severity;
  auto [galaxy, diagnostics, skipped_lines] =
      formats::check(arguments.input.paths, load_options(arguments.input, context));
  const auto errors = std::ranges::count(diagnostics, Severity::error, &Diagnostic::severity);
  const auto warnings = std::ranges::count(diagnostics, Severity::warning, &Diagnostic::severity);
  if (arguments.errors_only) {
    std::erase_if(diagnostics,
                  [](const Diagnostic& each) { return each.severity != Severity::error; });
  }

  if (context.format == Format::json) {
    JsonObject result;
    result.add("sectors", galaxy.sectors().size()).add("worlds", galaxy.worlds().size());
    result.add("errors", errors).add("warnings", warnings).add("skipped_lines", skipped_lines);
    write_diagnostics(result.table("diagnostics", diagnostic_columns()), diagnostics);
    print_json(result);
  } else if (context.format == Format::table) {
    for (const Diagnostic& diagnostic : diagnostics) print_line(to_string(diagnostic));
    print_line(fmt::format("Read {} in {}: {}, {}.", counted(std::ssize(galaxy.worlds()), "world"),
                           counted(std::ssize(galaxy.sectors()), "sector"),
                           counted(errors, "error"), counted(warnings, "warning")));
  } else {
    write_diagnostics(Table(context.format, diagnostic_columns()), diagnostics);
  }
  return errors > 0 ? Exit::negative : Exit::done;
}

}  // namespace

void define_check(Command& command) {
  auto& arguments = command.runs(run_check);
  define_input(command, arguments.input).required = true;
  command.flag("--errors-only", arguments.errors_only, "Count the warnings, but do not list them");
  command.examples = {"starlane check my-sector.sec", "starlane check sectors/ --format json"};
}

}  // namespace starlane::cli
