#include "report/trading/ships.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "api/common/dates.hpp"
#include "api/common/travel.hpp"
#include "text/tidy.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::api {
namespace {

/// The figures that a user gives in place of a ship's own.
struct ShipRequest {
  std::optional<std::string> name;
  std::optional<std::string> model;
  std::optional<int> jump, tank, hull, hold, cabins, low_berths, staterooms, salaries;
  std::optional<std::int64_t> price;
  std::optional<bool> paid_off;

  void change(trading::ShipDesign& ship) const {
    ship.jump.value = jump.value_or(ship.jump.value);
    ship.tank.value = tank.value_or(ship.tank.value);
    if (hull) ship.hull.value = *hull;
    if (hold) ship.hold.value = *hold;
    ship.cabins = cabins.value_or(ship.cabins);
    ship.low_berths = low_berths.value_or(ship.low_berths);
    ship.staterooms = staterooms.value_or(std::max(ship.staterooms, ship.cabins));
    if (salaries) ship.salaries.value = *salaries;
    ship.price.value = price.value_or(ship.price.value);
    ship.paid_off = paid_off.value_or(ship.paid_off);
  }
};

/// With the house rules, and without any ship that the settings may name wrongly.
campaign::Outfit outfit_of_no_ship(Context& context) {
  campaign::Campaign plain = context.campaign();
  plain.settings.set("ship.name", std::string(), "");
  plain.settings.set("ship.paid_off", false, "");
  return outfit(plain, context.observer);
}

void declare_ship_list(Parameters& parameters) {
  parameters.setting("--ship NAME", "ship.name",
                     "Only this one, with what its month costs in detail");
  parameters.setting("--paid-off", "ship.paid_off", "It has no mortgage");
}

void answer_ships(Context& context) {
  const bool wants_one = context.settings().rank_of("ship.name") >= settings::Rank::command &&
                         !context.settings().text("ship.name").empty();
  const campaign::Outfit whole =
      wants_one ? outfit(context.campaign(), context.observer) : outfit_of_no_ship(context);
  const settings::Document& settings = whole.campaign.settings;
  std::vector<trading::ShipDesign> ships =
      whole.ship ? std::vector{*whole.ship} : trading::read_ships(settings);
  if (!wants_one && context.flag("ship.paid_off")) {
    for (trading::ShipDesign& ship : ships) ship.paid_off = true;
  }
  report::write_ships(context.output, ships, settings);
}

void declare_ship_name(Parameters& parameters, ShipRequest& request) {
  parameters.option("NAME", request.name, "The name of the ship").require();
}

void declare_saved_ship(Parameters& parameters, ShipRequest& request) {
  declare_ship_name(parameters, request);
  parameters.option("--like SHIP", request.model, "Start from the figures of this ship");
  parameters.option("--jump N", request.jump, 0, no_limit, "Its rating");
  parameters.option("--tank N", request.tank, 0, no_limit,
                    "Parsecs of fuel that it holds; 0 if fuel is no limit");
  parameters.option("--hull TONS", request.hull, 0, no_limit,
                    "Its size, of which a parsec burns a tenth");
  parameters.option("--hold TONS", request.hold, 0, no_limit, "The cargo that it carries");
  parameters.option("--cabins N", request.cabins, 0, no_limit, "Its staterooms for passengers");
  parameters.option("--low-berths N", request.low_berths, 0, no_limit, "Its low berths");
  parameters.option("--staterooms N", request.staterooms, 0, no_limit,
                    "All its staterooms, the crew's too");
  parameters.option("--salaries CREDITS", request.salaries, 0, no_limit,
                    "The crew's pay for a month");
  parameters.option("--price CREDITS", request.price, "What it cost").type = report::holds::integer;
  Parameter& paid_off = parameters.add("--paid-off", "It has no mortgage");
  paid_off.type = report::holds::flag;
  paid_off.take = [&request](std::string_view label, const std::string& text) {
    request.paid_off = parse_flag(label, text);
  };
}

void answer_saved_ship(const ShipRequest& request, Context& context) {
  const std::string name = text::tidy_words(request.name.value_or(""));
  const campaign::Outfit before = outfit_of_no_ship(context);
  const settings::Document& known = before.campaign.settings;
  trading::ShipDesign ship;
  if (request.model || trading::find_ship_name(known, name)) {
    ship = trading::read_ship(known, request.model.value_or(name), context.control("like"));
  } else if (!request.jump || !request.hull || !request.hold) {
    throw usage_error(fmt::format("a new ship needs {}, {} and {}; or else {}",
                                  context.control("jump"), context.control("hull"),
                                  context.control("hold"), context.control("like")));
  }
  ship.name = name;
  request.change(ship);
  const bool is_new =
      save_ship(context.campaign(), ship, if_no_database(context), context.observer);
  context.hint(fmt::format("{} {}.", is_new ? "Saved" : "Changed", name));
  report::write_ships(context.output, {ship}, outfit_of_no_ship(context).campaign.settings);
}

void answer_ship_deletion(const ShipRequest& request, Context& context) {
  delete_ship(context.campaign(), request.name.value_or(""), context.observer);
}

}  // namespace

Questions ship_questions() {
  const Binder list = [](Parameters& parameters) {
    declare_ship_list(parameters);
    return answer_ships;
  };
  return {{.id = "ships",
           .summary = "List the ships, with what a month costs",
           .bind = list,
           .command = "ships",
           .examples = {"starlane ships", "starlane ships --ship merchant-trader"},
           .path = "/ships",
           .content = Content::table,
           .schema = report::ships_schema},
          {.id = "save_ship",
           .summary = "Save a ship of your own in the campaign, or change one",
           .bind = answered_by(declare_saved_ship, answer_saved_ship),
           .command = "ships save",
           .examples = {"starlane ships save 'Lucky Star' --like far-trader --hold 60 --cabins 8"},
           .path = "/ships",
           .method = "POST",
           .schema = report::ships_schema,
           .effort = Effort::query,
           .audience = Audience::referee,
           .changes_campaign = true},
          {.id = "delete_ship",
           .summary = "Delete a saved ship",
           .bind = answered_by(declare_ship_name, answer_ship_deletion),
           .command = "ships delete",
           .examples = {"starlane ships delete 'Lucky Star'"},
           .path = "/ships",
           .method = "DELETE",
           .content = Content::nothing,
           .effort = Effort::query,
           .audience = Audience::referee,
           .changes_campaign = true}};
}

}  // namespace starlane::api
