#include <limits>
#include <optional>
#include <string>

#include "cli/commands/commands.hpp"
#include "report/comparison/page.hpp"
#include "report/comparison/tables.hpp"

namespace starlane::cli {
namespace {

using report::ChangeTable;
using report::Format;

constexpr int rows_in_a_diff_table = 5;

struct DiffArguments {
  std::int64_t before = 0;
  std::int64_t after = 0;
  std::optional<ChangeTable> only;
  std::optional<int> limit;
};

Exit run_diff(const DiffArguments& arguments, const Context& context) {
  const campaign::Changes changes = campaign::compare_runs(
      context, campaign::run_id(arguments.before), campaign::run_id(arguments.after), console());
  const report::Output& output = context.output;
  const int limit = arguments.limit.value_or(std::numeric_limits<int>::max());
  if (arguments.only) {
    write_change_table(output, changes, *arguments.only, limit);
  } else if (output.format == Format::csv) {
    note("CSV holds one table: these are the worlds; --only links and --only pairs give the rest.");
    write_change_table(output, changes, ChangeTable::worlds, limit);
  } else if (output.format == Format::json) {
    write_changes_json(output, changes, limit);
  } else if (report::Page page(output);
             write_changes_page(page, changes, arguments.limit.value_or(rows_in_a_diff_table))) {
    const std::string hint =
        "--limit shows more, and --only worlds, links or pairs shows all of one kind.";
    page.paragraph("These are the greatest changes, in credits a year." +
                   (is_markup(output.format) ? "" : ' ' + hint));
    if (is_markup(output.format)) note(hint);
  }
  return Exit::done;
}

}  // namespace

void define_diff(Command& command) {
  auto& arguments = command.runs(run_diff);
  command.option("A", arguments.before, "The run to compare with").required = true;
  command.option("B", arguments.after, "The run whose gains and losses to show").required = true;
  command.choice<ChangeTable>("--only KIND", arguments.only, report::change_tables(),
                              "One whole table, from greatest loss to greatest gain");
  command.option("--limit N", arguments.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many rows a table");
  command.examples = {"starlane diff 1 2", "starlane diff 1 2 --only pairs --format csv"};
}

}  // namespace starlane::cli
