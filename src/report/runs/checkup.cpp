#include "report/runs/checkup.hpp"

#include <fmt/format.h>

#include <vector>

#include "report/document/json.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

std::vector<Column> fault_columns() { return {{"run", "Run", Digits::plain}, {"fault", "Fault"}}; }

void write_faults(Table table, const campaign::Checkup& checkup) {
  for (const auto& [run, message] : checkup.faults) {
    table.row({run ? Cell(run->value) : Cell(), message});
  }
  table.finish();
}

}  // namespace

void write_checkup(const Output& output, const campaign::Checkup& checkup) {
  if (output.format == Format::json) {
    JsonObject result;
    result.add("runs", checkup.runs).add("sound_runs", checkup.sound_runs);
    write_faults(result.table("faults", fault_columns()), checkup);
    write_json(output, result);
  } else if (output.format == Format::table) {
    for (const auto& [run, message] : checkup.faults) {
      output.write(run ? fmt::format("run {}: {}\n", run->value, message) : message + '\n');
    }
    output.write(fmt::format("Checked {}: {} sound, {}.\n", text::counted(checkup.runs, "run"),
                             checkup.sound_runs,
                             text::counted(std::ssize(checkup.faults), "fault")));
  } else {
    write_faults(Table(output, fault_columns()), checkup);
  }
}

}  // namespace starlane::report
