#include "report/trading/ships.hpp"

#include <fmt/core.h>

#include "report/document/page.hpp"
#include "report/document/row.hpp"
#include "report/trading/words.hpp"
#include "text/numbers.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::report {
namespace {

Columns ship_design_columns() {
  return {{"name", "Ship", holds::text},
          {"source", holds::one_of("standard|saved|settings")},
          {"jump", "Jump"},
          {"tank"},
          {"hull", "Hull"},
          {"hold", "Hold"},
          {"cabins", "Cabins"},
          {"low_berths", "Low berths"},
          {"staterooms"},
          {"price", "Price"},
          {"paid_off", holds::flag},
          {"fuel_tons"},
          {"mortgage", "Mortgage"},
          {"maintenance"},
          {"salaries"},
          {"life_support"},
          {"month", "A month"},
          {"full_mortgage"},
          {"month_with_mortgage"},
          {"month_paid_off"}};
}

void write_ship_designs(Table table, const std::vector<trading::ShipDesign>& ships,
                        const settings::Document& settings, const trading::Upkeep& upkeep) {
  for (const trading::ShipDesign& ship : ships) {
    const settings::Rank rank = trading::rank_of_ship(settings, ship.name);
    const char* source = rank == settings::Rank::built_in   ? "standard"
                         : rank == settings::Rank::campaign ? "saved"
                                                            : "settings";
    const trading::ShipCosts month = monthly_costs(upkeep, ship);
    const auto month_if = [&](bool is_paid_off) {
      trading::ShipDesign other = ship;
      other.paid_off = is_paid_off;
      return monthly_costs(upkeep, other);
    };
    table.row({ship.name,
               source,
               ship.jump,
               ship.tank,
               ship.hull,
               ship.hold,
               ship.cabins,
               ship.low_berths,
               ship.staterooms,
               ship.price,
               ship.paid_off,
               fuel_a_parsec(upkeep, ship),
               month.mortgage,
               month.maintenance,
               month.salaries,
               month.life_support,
               month.total,
               month_if(false).mortgage,
               month_if(false).total,
               month_if(true).total});
  }
  table.finish();
}

}  // namespace

void write_ships(const Output& output, const std::vector<trading::ShipDesign>& ships,
                 const settings::Document& settings) {
  const trading::Upkeep upkeep = trading::read_upkeep(settings);
  if (!is_for_people(output.format))
    return write_ship_designs({output, ship_design_columns()}, ships, settings, upkeep);
  Page page(output);
  write_ship_designs(page.table(ship_design_columns()), ships, settings, upkeep);
  const std::string a_month = "month of " + text::counted(upkeep.days_a_month, "day");
  if (ships.size() != 1) {
    return page.paragraph(
        fmt::format("A {} costs the mortgage, maintenance, salaries and life support. Fuel and "
                    "berthing come on top.",
                    a_month));
  }
  const trading::ShipDesign& ship = ships.front();
  const trading::ShipCosts month = monthly_costs(upkeep, ship);
  page.heading(fmt::format("A {} costs {}", a_month, in_credits(month.total)));
  page.facts({{"Mortgage", ship.paid_off ? "paid off" : in_credits(month.mortgage)},
              {"Maintenance", in_credits(month.maintenance)},
              {"Salaries", in_credits(month.salaries)},
              {"Life support", fmt::format("{}, for {} and {}", in_credits(month.life_support),
                                           text::counted(ship.staterooms, "stateroom"),
                                           text::counted(ship.low_berths, "low berth"))}});
  page.paragraph(fmt::format("Berthing and fuel come on top: it burns {} a parsec.",
                             text::counted(fuel_a_parsec(upkeep, ship).value, "ton")));
}

void add_ships(JsonObject& object, const std::vector<trading::ShipDesign>& ships,
               const settings::Document& settings) {
  const trading::Upkeep upkeep = trading::read_upkeep(settings);
  write_ship_designs(object.table("ships", ship_design_columns()), ships, settings, upkeep);
}

Schema ships_schema() { return array_of(row_of(ship_design_columns()).named("ShipDesign")); }

}  // namespace starlane::report
