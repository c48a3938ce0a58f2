#include <vector>

#include "api/common/input.hpp"
#include "cli/commands/commands.hpp"
#include "report/findings.hpp"

namespace starlane::cli {
namespace {

struct CheckArguments {
  api::Input input;
  bool errors_only = false;
  bool explain = false;
};

Exit run_check(const CheckArguments& arguments, const Shell& shell) {
  campaign::Findings findings = campaign::check_inputs(
      arguments.input.paths, load_options(arguments.input, shell), arguments.explain);
  const Exit verdict = findings.errors > 0 ? Exit::negative : Exit::done;
  if (arguments.errors_only) {
    std::erase_if(findings.loaded.diagnostics, [](const formats::Diagnostic& each) {
      return each.severity != formats::Severity::error;
    });
  }
  try {
    report::write_findings(shell.output, findings);
  } catch (const OutputClosed&) {
    return verdict;  // It stands however little of the list was read.
  }
  return verdict;
}

}  // namespace

void define_check(Command& command) {
  auto& arguments = command.runs(run_check);
  declare_input(command, arguments.input).required = true;
  command.flag("--errors-only", arguments.errors_only, "Count the warnings, but do not list them");
  command.flag("--explain", arguments.explain, "Show how each file's columns were understood");
  command.examples = {"starlane check my-sector.sec --explain",
                      "starlane check sectors/ --format json"};
}

}  // namespace starlane::cli
