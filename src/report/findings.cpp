#include "report/findings.hpp"

#include <fmt/core.h>

#include <vector>

#include "report/document/json.hpp"
#include "report/document/row.hpp"
#include "report/explanation.hpp"
#include "text/numbers.hpp"
#include "text/printable.hpp"

namespace starlane::report {
namespace {

Columns diagnostic_columns(Format format) {
  Columns columns{{"file", "File", holds::text.or_null()},
                  {"line", "Line", holds::integer.or_null(), Digits::plain},
                  {"severity", "Severity", holds::one_of("note|warning|error")},
                  {"message", "Message", holds::text}};
  if (format != Format::json) return columns;
  return columns + Columns{{"cause", holds::text}, {"setting", holds::text.or_null()}};
}

void write_diagnostics(Table table, Format format,
                       const std::vector<formats::Diagnostic>& diagnostics) {
  for (const auto& [severity, file, line, message] : diagnostics) {
    Row row{file.empty() ? Cell() : Cell(file), line == 0 ? Cell() : Cell(line),
            to_string(severity), message};
    const auto [cause, setting] = formats::complaint_in(message);
    if (format == Format::json) extend(row, {cause, setting.empty() ? Cell() : Cell(setting)});
    table.row(row);
  }
  table.finish();
}

}  // namespace

void write_findings(const Output& output, const campaign::Findings& findings) {
  const auto& [galaxy, diagnostics, skipped_lines] = findings.loaded;
  if (output.format == Format::json) {
    JsonObject result;
    result.add("sectors", galaxy.sectors().size()).add("worlds", galaxy.worlds().size());
    result.add("errors", findings.errors)
        .add("warnings", findings.warnings)
        .add("skipped_lines", skipped_lines);
    write_diagnostics(result.table("diagnostics", diagnostic_columns(output.format)), output.format,
                      diagnostics);
    if (findings.explanations) add_explanations(result, *findings.explanations);
    write_json(output, result);
  } else if (output.format == Format::table) {
    if (findings.explanations) write_explanations(output, *findings.explanations);
    for (const auto& each : diagnostics) output.write(text::printable(to_string(each)) + '\n');
    output.write(fmt::format(
        "Read {} in {}: {}, {}.\n", text::counted(std::ssize(galaxy.worlds()), "world"),
        text::counted(std::ssize(galaxy.sectors()), "sector"),
        text::counted(findings.errors, "error"), text::counted(findings.warnings, "warning")));
  } else if (findings.explanations && output.format == Format::csv) {
    write_explained_columns(output, *findings.explanations);  // A CSV file holds one table.
  } else {
    if (findings.explanations) write_explanations(output, *findings.explanations);
    write_diagnostics(Table(output, diagnostic_columns(output.format)), output.format, diagnostics);
  }
}

Schema findings_schema() {
  return object_of(
      {{"sectors", holds::integer},
       {"worlds", holds::integer},
       {"errors", holds::integer},
       {"warnings", holds::integer},
       {"skipped_lines", holds::integer},
       {"diagnostics", array_of(row_of(diagnostic_columns(Format::json)).named("Diagnostic"))}});
}

}  // namespace starlane::report
