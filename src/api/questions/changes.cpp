#include <fmt/core.h>

#include <algorithm>

#include "api/common/paging.hpp"
#include "report/comparison/page.hpp"
#include "report/comparison/tables.hpp"

namespace starlane::api {
namespace {

using report::ChangeTable;
using report::Format;

struct ChangesRequest {
  std::string earlier;
  std::optional<std::string> later;  ///< A client names it as the run.
  std::optional<ChangeTable> only;
  bool reverse = false;
  Paging paging;
};

void declare_runs_to_compare(Parameters& parameters, ChangesRequest& request) {
  parameters.option("A", request.earlier, "The run to compare with").named("since").require();
  if (!parameters.for_command()) return;
  parameters.option("B", request.later, "The run whose gains and losses to show").require();
}

void declare_table(Parameters& parameters, ChangesRequest& request) {
  parameters
      .choice("--only KIND", request.only, report::change_tables(),
              "One whole table, from greatest loss to greatest gain")
      .named("table");
}

void declare_changes(Parameters& parameters, ChangesRequest& request) {
  declare_runs_to_compare(parameters, request);
  if (parameters.for_command()) declare_table(parameters, request);
  parameters.option("--limit N", request.paging.limit, 0, no_limit,
                    "At most this many rows a table");
}

void declare_change_table(Parameters& parameters, ChangesRequest& request) {
  declare_runs_to_compare(parameters, request);
  declare_table(parameters, request);
  parameters.flag("--reverse", request.reverse, "The greatest gains first");
  declare_paging(parameters, request.paging);
}

struct KeptChanges : campaign::Changes {
  std::size_t bytes() const {
    constexpr std::size_t bytes_a_name = 64;
    return (comparison.worlds.size() * (sizeof(campaign::WorldChange) + bytes_a_name)) +
           ((comparison.links.capacity() + comparison.pairs.capacity()) *
            sizeof(campaign::FlowChange)) +
           ((traffic.worlds.capacity() + traffic.links.capacity()) *
            sizeof(campaign::TrafficChanges::OfWorld));
  }
};

std::shared_ptr<const KeptChanges> changes_between(const OpenRun& earlier, const OpenRun& later,
                                                   std::optional<ChangeTable> only,
                                                   Context& context) {
  // These two take most of the time, so they are left out of a comparison that does not show them.
  const auto pairs =
      !only || only == ChangeTable::pairs ? campaign::Pairs::compared : campaign::Pairs::left_out;
  const bool with_traffic = !only || only == ChangeTable::traffic || only == ChangeTable::sailings;
  const auto compare = [&] {
    const OpenRun::Reader before(earlier, context.observer);
    const OpenRun::Reader after(later, context.observer);
    auto changes = std::make_shared<KeptChanges>(
        KeptChanges{compare_runs(context.campaign(), *before, *after, pairs, context.observer)});
    if (with_traffic) {
      changes->traffic =
          campaign::compare_traffic(changes->comparison.gazetteer.hexes, earlier.shipping(),
                                    later.shipping(), context.observer);
    }
    return changes;
  };
  return later.cached(
      fmt::format("changes/{}{}{}", earlier.key(), static_cast<int>(pairs), with_traffic), compare);
}

void write_for_people(const campaign::Changes& changes, std::optional<int> limit,
                      Context& context) {
  constexpr int usual_rows = 5;
  report::Page page(context.output);
  if (!write_changes_page(page, changes, limit.value_or(usual_rows))) return;
  const std::string more =
      "--limit shows more, and --only worlds, links, pairs, traffic or sailings shows all of one "
      "kind.";
  const bool markup = is_markup(context.output.format);
  page.paragraph("These are the greatest changes, in credits a year, or in ships." +
                 (markup ? "" : ' ' + more));
  if (markup) context.hint(more);
}

void answer_changes(const ChangesRequest& request, Context& context) {
  const report::Output& output = context.output;
  if (request.reverse && request.only == ChangeTable::causes)
    throw usage_error("causes have no order to reverse");
  if (request.reverse && request.only == ChangeTable::handovers)
    throw usage_error("handovers have no order to reverse");
  const int limit = rows_allowed(request.paging.limit, context);
  const SharedRun earlier = context.other_run(request.earlier);
  const SharedRun later = context.run(request.later);
  const std::optional<ChangeTable> only =
      output.format == Format::csv ? request.only.value_or(ChangeTable::worlds) : request.only;
  const auto changes = changes_between(*earlier, *later, only, context);
  if (only != request.only) {
    context.hint(
        "CSV holds one table: these are the worlds; --only links and --only pairs give the rest.");
  }
  if (only) {
    const auto tables = report::change_tables();
    context.outcome.title =
        "changed " + std::ranges::find(tables, *only, &decltype(tables)::value_type::second)->first;
    report_page(
        request.paging,
        write_change_table(output, *changes, *only, limit, request.paging.offset, request.reverse),
        context);
  } else if (output.format == Format::json) {
    write_changes_json(output, *changes, limit);
  } else {
    write_for_people(*changes, request.paging.limit, context);
  }
}

}  // namespace

Questions change_questions() {
  return {
      {.id = "changes",
       .summary = "Compare two runs",
       .bind = answered_by(declare_changes, answer_changes),
       .command = "diff",
       .examples = {"starlane diff 1 2", "starlane diff 1 2 --only pairs --format csv"},
       .path = "/runs/{run}/changes",
       .schema = report::changes_schema,
       .effort = Effort::query},
      {.id = "change_table",
       .summary = "Give one table of a comparison, as `starlane diff --only` does",
       .bind = answered_by(declare_change_table, answer_changes),
       .path = "/runs/{run}/changes/{table}",
       .content = Content::table,
       .schema = report::change_table_schema,
       .effort = Effort::query},
  };
}

}  // namespace starlane::api
