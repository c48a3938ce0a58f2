#include "cli/runs/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <string>
#include <vector>

#include "cli/output/json.hpp"
#include "cli/output/numbers.hpp"
#include "cli/output/page.hpp"
#include "cli/queries/figures.hpp"
#include "cli/queries/places.hpp"
#include "cli/suggestion.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {
namespace {

constexpr int ports_in_a_summary = 5;

void print_summary_json(const FinishedRun& run) {
  JsonObject summary;
  summary.add("run", run.id.value);
  for (const auto& [key, total] : keyed(run.results.totals)) summary.add(key, total);
  constexpr int places = 4;
  print_json(summary.add("search", to_json(run.counters))
                 .add("seconds", JsonObject()
                                     .add("read", Decimal{run.seconds.read, places})
                                     .add("pairs", Decimal{run.seconds.pairs, places})
                                     .add("search", Decimal{run.seconds.search, places})
                                     .add("store", Decimal{run.seconds.store, places})
                                     .add("total", Decimal{run.seconds.total, places})));
}

void print_summary_csv(const FinishedRun& run) {
  std::vector<Column> columns{{"run"}};
  Row row{run.id.value};
  for (const auto& [key, total] : keyed(run.results.totals)) {
    columns.push_back({std::string(key)});
    row.emplace_back(total);
  }
  Table table(Format::csv, columns);
  table.row(row);
  table.finish();
}

std::vector<Page::Fact> summary_facts(const Galaxy& galaxy, const trade::Results& results) {
  const trade::Totals& totals = results.totals;
  const auto closed = std::ranges::count(results.worlds, true, &trade::WorldTrade::closed);
  const double mean_jumps = static_cast<double>(totals.jumps) /
                            static_cast<double>(std::max<std::int64_t>(totals.traffic.routes, 1));
  return {
      {"Worlds",
       fmt::format("{} in {}; {} closed", grouped(totals.worlds),
                   galaxy.sectors().size() == 1 ? galaxy.sectors().front().name
                                                : counted(std::ssize(galaxy.sectors()), "sector"),
                   grouped(closed))},
      {"Links", fmt::format("{}, of which {} carry trade", grouped(totals.links),
                            grouped(std::ssize(results.links)))},
      {"Pairs", fmt::format("{}, of which {} trade, {} would travel too far and {} have no path",
                            grouped(totals.pairs), grouped(totals.traffic.routes),
                            grouped(totals.too_long), grouped(totals.unreachable))},
      {"Routes",
       fmt::format("{}, of {:.1f} jumps on average", grouped(totals.traffic.routes), mean_jumps)},
      {"A year", yearly_text(totals.traffic)},
  };
}

void print_ports(Page& page, Places& places, const trade::Results& results,
                 const std::vector<WorldId>& ports) {
  Table table = page.table({{"", "Busiest ports"},
                            {"", "Own trade", Digits::rounded},
                            {"", "Through trade", Digits::rounded},
                            {"", "Partners"}});
  for (const WorldId port : ports | std::views::take(ports_in_a_summary)) {
    const trade::WorldTrade& world = results.worlds[port];
    table.row(
        {places[port].label, trade::own_trade(world), world.through.credits, world.own.routes});
  }
  table.finish();
}

void print_next_steps(Page& page, const Context& context, const FinishedRun& run,
                      const Places::Place& busiest) {
  const std::string world = shell_word(busiest.label);
  const auto id = run.is_latest ? std::nullopt : std::optional<std::int64_t>(run.id.value);
  page.heading("Try next");
  page.facts({
      {"What changed",
       run.previous
           ? suggestion(context, fmt::format("diff {} {}", run.previous->value, run.id.value))
           : ""},
      {"One world", suggestion(context, "history " + world, id)},
      {"What if",
       suggestion(context, fmt::format("trade --run {} --close {}", run.id.value, world))},
      {"Totals by area", suggestion(context, "report subsectors", id)},
      {"Maps", suggestion(context, "map --out maps", id)},
  });
}

}  // namespace

void print_summary(const Context& context, const Galaxy& galaxy, const FinishedRun& run) {
  if (context.format == Format::json) return print_summary_json(run);
  if (context.format == Format::csv) return print_summary_csv(run);

  Page page(context.format);
  page.heading(fmt::format("Run {} took {} and is stored in {}", run.id.value,
                           duration(run.seconds.total), context.database.string()));
  page.facts(summary_facts(galaxy, run.results));
  const std::vector<WorldId> ports = busiest_ports(run.results);
  if (ports.empty()) return page.paragraph("No two worlds trade. A lower --min-btn finds more.");
  const store::Gazetteer gazetteer(galaxy);
  Places places(gazetteer);
  print_ports(page, places, run.results, ports);
  print_next_steps(page, context, run, places[ports.front()]);
}

}  // namespace starlane::cli
