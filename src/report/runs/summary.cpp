#include "report/runs/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <string>
#include <vector>

#include "campaign/queries/figures.hpp"
#include "report/document/json.hpp"
#include "report/figures.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"
#include "trade/economy.hpp"

namespace starlane::report {
namespace {

using campaign::FinishedRun;

constexpr int ports_in_a_summary = 5;

void write_summary_json(const Output& output, const FinishedRun& run) {
  JsonObject summary;
  summary.add("run", run.id.value);
  for (const auto& [key, total] : keyed(run.results.totals)) summary.add(key, total);
  constexpr int places = 4;
  write_json(output, summary
                         .add("search", to_json(run.counters)
                                            .add("taken_over", run.reused.taken_over)
                                            .add("shared", run.reused.shared))
                         .add("seconds", JsonObject()
                                             .add("read", Decimal{run.seconds.read, places})
                                             .add("pairs", Decimal{run.seconds.pairs, places})
                                             .add("search", Decimal{run.seconds.search, places})
                                             .add("store", Decimal{run.seconds.store, places})
                                             .add("total", Decimal{run.seconds.total, places})));
}

void write_summary_csv(const Output& output, const FinishedRun& run) {
  std::vector<Column> columns{{"run"}};
  Row row{run.id.value};
  for (const auto& [key, total] : keyed(run.results.totals)) {
    columns.emplace_back(std::string(key));
    row.emplace_back(total);
  }
  Table table(output, columns);
  table.row(row);
  table.finish();
}

std::vector<Page::Fact> summary_facts(const Galaxy& galaxy, const trade::Results& results) {
  const trade::Totals& totals = results.totals;
  const auto closed = std::ranges::count(results.worlds, true, &trade::WorldTrade::closed);
  const double mean_jumps = static_cast<double>(totals.jumps) /
                            static_cast<double>(std::max<std::int64_t>(totals.traffic.routes, 1));
  return {
      {"Worlds", fmt::format("{} in {}; {} closed", text::grouped(totals.worlds),
                             galaxy.sectors().size() == 1
                                 ? galaxy.sectors().front().name
                                 : text::counted(std::ssize(galaxy.sectors()), "sector"),
                             text::grouped(closed))},
      {"Links", fmt::format("{}, of which {} carry trade", text::grouped(totals.links),
                            text::grouped(std::ssize(results.links)))},
      {"Pairs", fmt::format("{}, of which {} trade, {} would travel too far and {} have no path",
                            text::grouped(totals.pairs), text::grouped(totals.traffic.routes),
                            text::grouped(totals.too_long), text::grouped(totals.unreachable))},
      {"Routes", fmt::format("{}, of {:.1f} jumps on average", text::grouped(totals.traffic.routes),
                             mean_jumps)},
      {"A year", yearly_text(totals.traffic)},
  };
}

void write_ports(Page& page, WorldLabels& places, const trade::Results& results,
                 const std::vector<WorldId>& ports) {
  Table table = page.table({{"", "Busiest ports"},
                            {"", "Own trade", Digits::rounded},
                            {"", "Through trade", Digits::rounded},
                            {"", "Partners"}});
  for (const WorldId port : ports | std::views::take(ports_in_a_summary)) {
    const trade::WorldTrade& world = results.worlds[port];
    table.row({places[port], trade::own_trade(world), world.through.credits, world.own.routes});
  }
  table.finish();
}

}  // namespace

void write_run_totals(const Output& output, const FinishedRun& run) {
  output.format == Format::json ? write_summary_json(output, run) : write_summary_csv(output, run);
}

std::optional<std::string> write_run_summary(Page& page, const FinishedRun& run,
                                             const std::filesystem::path& database) {
  page.heading(fmt::format("Run {} took {} and is stored in {}", run.id.value,
                           text::duration(run.seconds.total), database.string()));
  page.facts(summary_facts(run.galaxy, run.results));
  const std::vector<WorldId> ports = campaign::busiest_ports(run.results);
  if (ports.empty()) {
    page.paragraph(fmt::format(
        "No two worlds trade. A lower {} finds more.",
        is_markup(page.output().format) ? "least BTN" : page.output().control("trade.min_btn")));
    return std::nullopt;
  }
  const campaign::Gazetteer gazetteer(run.galaxy);
  WorldLabels places(gazetteer);
  write_ports(page, places, run.results, ports);
  return places[ports.front()].label;
}

}  // namespace starlane::report
