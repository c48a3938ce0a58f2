#include <fmt/core.h>

#include <limits>
#include <optional>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "cli/commands/commands.hpp"
#include "cli/output/json.hpp"
#include "cli/queries/diff_page.hpp"
#include "cli/queries/figures.hpp"
#include "cli/stored_run.hpp"

namespace starlane::cli {
namespace {

enum class DiffPart { worlds, links, pairs };

constexpr int rows_in_a_diff_table = 5;

std::vector<std::pair<std::string, DiffPart>> diff_parts() {
  return {{"worlds", DiffPart::worlds}, {"links", DiffPart::links}, {"pairs", DiffPart::pairs}};
}

struct DiffArguments {
  std::int64_t before = 0;
  std::int64_t after = 0;
  std::optional<DiffPart> only;
  std::optional<int> limit;
};

void print_diff_part(Format format, Changes& changes, DiffPart part, std::optional<int> limit) {
  const auto list = [&](const Columns& columns, const auto& items, auto row_of) {
    Table table(format, columns);
    for (const auto& item :
         items | std::views::take(limit.value_or(std::numeric_limits<int>::max()))) {
      table.row((changes.*row_of)(item));
    }
    table.finish();
  };
  switch (part) {
    case DiffPart::worlds:
      return list(Changes::world_columns(), changes.worlds(), &Changes::world_row);
    case DiffPart::links:
      return list(Changes::link_columns(), changes.links(), &Changes::link_row);
    case DiffPart::pairs:
      return list(Changes::pair_columns(), changes.pairs(), &Changes::pair_row);
  }
}

/// Written piece by piece, since there may be millions of pairs.
void print_diff_json(const store::Change<store::RunInfo>& runs, Changes& changes,
                     std::optional<int> limit) {
  const auto totals = [](const store::RunInfo& run) {
    JsonObject object;
    object.add("run", run.id.value).add("label", run.plan.label);
    for (const auto& [key, total] : keyed(run.totals)) object.add(key, total);
    return object.text();
  };
  print(fmt::format("{{\"before\": {},\n\"after\": {}\n", totals(runs.before), totals(runs.after)));
  for (const auto& [key, part] : diff_parts()) {
    print(fmt::format(", \"{}\": ", key));
    print_diff_part(Format::json, changes, part, limit);
  }
  print("}\n");
}

Exit run_diff(const DiffArguments& arguments, const Context& context) {
  store::StoredRun before(context.database, run_id(arguments.before));
  store::StoredRun after(context.database, run_id(arguments.after));
  const store::Change<store::RunInfo> runs{before.info(), after.info()};
  Changes changes(store::compare(before, after));
  if (arguments.only) {
    print_diff_part(context.format, changes, *arguments.only, arguments.limit);
  } else if (context.format == Format::csv) {
    note("CSV holds one table: these are the worlds; --only links and --only pairs give the rest.");
    print_diff_part(context.format, changes, DiffPart::worlds, arguments.limit);
  } else if (context.format == Format::json) {
    print_diff_json(runs, changes, arguments.limit);
  } else {
    print_diff_page(context.format, runs, changes, arguments.limit.value_or(rows_in_a_diff_table));
  }
  return Exit::done;
}

}  // namespace

void define_diff(Command& command) {
  auto& arguments = command.runs(run_diff);
  command.option("A", arguments.before, "The run to compare with").required = true;
  command.option("B", arguments.after, "The run whose gains and losses to show").required = true;
  command.choice<DiffPart>("--only KIND", arguments.only, diff_parts(),
                           "One whole table, from greatest loss to greatest gain");
  command.option("--limit N", arguments.limit, 0, std::numeric_limits<int>::max(),
                 "At most this many rows a table");
  command.examples = {"starlane diff 1 2", "starlane diff 1 2 --only pairs --format csv"};
}

}  // namespace starlane::cli
