#include "cli/queries/world_page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "cli/output/json.hpp"
#include "cli/output/numbers.hpp"
#include "cli/output/page.hpp"
#include "cli/queries/figures.hpp"
#include "cli/queries/world_rows.hpp"
#include "cli/suggestion.hpp"
#include "galaxy/world_names.hpp"
#include "settings/economy.hpp"
#include "store/reading/route_query.hpp"

namespace starlane::cli {
namespace {

constexpr std::int64_t partners_on_a_page = 10;

std::string profile_text(const World& world) {
  std::string text = world.uwp;
  if (!world.remarks.empty()) text += "  " + world.remarks;
  if (!world.bases.empty()) text += "; bases " + world.bases;
  if (world.zone == 'A') text += "; amber zone";
  if (world.zone == 'R') text += "; red zone";
  if (world.zone == 'U') text += "; unabsorbed zone";
  if (world.zone == 'F') text += "; forbidden zone";
  return text + (has_gas_giant(world) ? "; gas giant" : "");
}

class WorldPage {
 public:
  WorldPage(const Context& context, store::StoredRun& run, WorldId id)
      : context_(context),
        run_(run),
        id_(id),
        results_(run.results()),
        economy_(settings::read_economy(context.settings)),
        places_(run.gazetteer()) {}

  void print_csv() {
    Table table(Format::csv, WorldRows::columns());
    table.row(WorldRows(run_, results_, economy_).row(id_));
    table.finish();
  }

  void print_as_json(std::int64_t partners) {
    WorldRows rows(run_, results_, economy_);
    const Row& row = rows.row(id_);
    JsonObject object;
    for (std::size_t cell = 0; const Column& column : WorldRows::columns()) {
      if (!column.key.empty()) object.add(column.key, row[cell]);
      ++cell;
    }
    write_partners(object.table("partners", partner_columns()), partners);
    write_links(object.table("links", link_columns()));
    print_json(object);
  }

  void print_for_people(std::int64_t partners) {
    Page page(context_.format);
    page.heading(world_label(run_.galaxy(), id_));
    page.facts(profile_facts());
    page.heading(fmt::format("Trade a year, in run {}", run_.info().id.value));
    page.facts(trade_facts());
    if (trade().own.routes > 0) write_partners(page.table(partner_columns()), partners);
    if (trade().own.routes + trade().through.routes > 0) write_links(page.table(link_columns()));
    if (trade().own.routes <= partners) return;
    const std::string world = shell_word(places_[id_].label);
    page.paragraph(fmt::format("All {}: {}", counted(trade().own.routes, "partner"),
                               suggestion(context_, "history --from " + world, context_.run)));
  }

 private:
  const trade::WorldTrade& trade() const { return results_.worlds[id_]; }

  std::vector<Page::Fact> profile_facts() const {
    const Galaxy& galaxy = run_.galaxy();
    const World& world = galaxy.worlds()[id_];
    const std::string polity = allegiance_name(galaxy, world);
    const auto [population, product] = trade::wealth_of(world, economy_);
    return {
        {"Profile", profile_text(world)},
        {"Subsector", subsector_name(galaxy, world.hex)},
        {"Allegiance",
         polity.empty() ? world.allegiance : fmt::format("{} ({})", polity, world.allegiance)},
        {"Population", rounded(population)},
        {"Product", population == 0 ? ""
                                    : fmt::format("{} credits a year, {} a head", rounded(product),
                                                  rounded(product / population))},
        {"WTN", fmt::format("{}, with importance {:+}", trade().wtn, trade().importance)},
    };
  }

  std::vector<Page::Fact> trade_facts() const {
    if (trade().closed) {
      const bool by_user = std::ranges::binary_search(run_.info().plan.closed, id_);
      return {{"None", by_user ? "it was closed with --close" : "its zone or remarks close it"}};
    }
    const auto flow = [](const trade::Traffic& traffic, const std::string& over) {
      return traffic.routes == 0 ? "none" : fmt::format("{}, {}", yearly_text(traffic), over);
    };
    const trade::Traffic booked = trade::booked(trade());
    const std::vector<WorldId> ports = busiest_ports(results_);
    const auto rank = std::ranges::find(ports, id_) - ports.begin() + 1;
    return {
        {"Own", flow(booked, "with " + counted(booked.routes, "partner"))},
        {"Through", flow(trade().through, "on " + counted(trade().through.routes, "route"))},
        {"Port", rank > std::ssize(ports) ? ""
                                          : fmt::format("size {}; number {} of the {} with trade",
                                                        trade::port_size(trade(), economy_),
                                                        grouped(rank), grouped(std::ssize(ports)))},
    };
  }

  static Columns partner_columns() {
    return Places::columns("", "Main partners") +
           Columns{{"btn", "BTN"}, {"jumps", "Jumps"}, {"parsecs", "Parsecs"}} + traffic_columns() +
           Columns{{"", "% of its trade"}};
  }

  void write_partners(Table table, std::int64_t limit) {
    const store::LinkIndex links(results_.links, results_.worlds.size());
    const store::RouteQuery query{
        .ends = {id_}, .order = store::RouteOrder::credits, .limit = limit};
    find_routes(run_.routes(), links, query, [&](const store::Match& match) {
      Row row;
      places_.add_cells(row, match.route.other_end(id_));
      extend(row, {match.route.btn, match.path.size() - 1, match.route.parsecs});
      add_traffic(row, match.route.traffic);
      row.push_back(percentage(match.route.traffic.credits, trade().own.credits));
      table.row(row);
    });
    table.finish();
  }

  static Columns link_columns() {
    return Places::columns("", "Ships jump to") +
           Columns{{"parsecs", "Parsecs"}, {"routes", "Routes"}} + traffic_columns();
  }

  void write_links(Table table) {
    std::vector<trade::LinkTrade> links = results_.links;
    std::erase_if(links, [&](const auto& link) { return link.a != id_ && link.b != id_; });
    std::ranges::stable_sort(links, std::greater{},
                             [](auto& link) { return link.traffic.credits; });
    for (const trade::LinkTrade& link : links) {
      Row row;
      places_.add_cells(row, link.a == id_ ? link.b : link.a);
      extend(row, {run_.gazetteer().distance(link.a, link.b), link.traffic.routes});
      add_traffic(row, link.traffic);
      table.row(row);
    }
    table.finish();
  }

  const Context& context_;
  store::StoredRun& run_;
  WorldId id_;
  trade::Results results_;
  trade::Economy economy_;
  Places places_;
};

}  // namespace

void print_world_page(const Context& context, store::StoredRun& run, WorldId world,
                      std::optional<std::int64_t> partner_limit) {
  WorldPage page(context, run, world);
  if (context.format == Format::csv) return page.print_csv();
  if (context.format == Format::json) {
    return page.print_as_json(partner_limit.value_or(run.routes().all().count));
  }
  page.print_for_people(partner_limit.value_or(partners_on_a_page));
}

}  // namespace starlane::cli
