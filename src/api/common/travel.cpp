#include "api/common/travel.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <system_error>

#include "api/state/note_recorder.hpp"

namespace starlane::api {
namespace {

void expect_database(Context& context) {
  const std::filesystem::path& database = context.campaign().database;
  if (std::error_code unknown; std::filesystem::exists(database, unknown) || unknown) return;
  throw Error(
      ErrorKind::not_found,
      fmt::format("there is no database {}; `starlane trade` makes one{}", database.string(),
                  context.output.parameter("input") ? ", or name sector files with --input" : ""));
}

bool shapes_journeys(std::string_view setting) {
  static const Parameters of_a_journey = [] {
    Parameters parameters;
    declare_ship(parameters);
    declare_search(parameters);
    return parameters;
  }();
  return of_a_journey.find(setting) != nullptr;
}

}  // namespace

void declare_vessel(Parameters& parameters) {
  parameters.setting("--ship NAME", "ship.name",
                     "One that `starlane ships` lists, with its true costs");
  parameters.setting("--paid-off", "ship.paid_off", "That ship has no mortgage");
  parameters.setting("--jump N", "ship.jump", "The ship's rating, 1 to 12; default 2");
  parameters.setting("--tank N", "ship.tank",
                     "Parsecs of fuel that it holds; plans the refuelling");
  parameters.setting("--fuel KINDS", "ship.fuels", "What it can use: refined,unrefined,wilderness");
}

void declare_ship(Parameters& parameters) {
  declare_vessel(parameters);
  parameters.setting("--deep-space", "journey.deep_space", "Allow stops in empty hexes");
  parameters.setting("--anomalies", "journey.anomalies", "Allow stops at anomalies");
  declare_limits(parameters);
}

void declare_limits(Parameters& parameters) {
  parameters.setting("--avoid-red", "journey.avoid_red", "No stops in red zones");
  parameters.setting("--avoid-amber", "journey.avoid_amber", "No stops in amber zones");
  parameters.setting("--avoid-closed", "journey.avoid_closed",
                     "No stops at worlds closed to trade");
  parameters.setting("--max-danger N", "journey.max_danger",
                     "No stops where the danger from pirates is greater, 0 to 5");
  parameters.setting("--avoid-cuts", "journey.avoid_cuts", "No jumps over cut links");
  parameters.setting("--wilderness", "journey.wilderness", "Stop only at gas giants or water");
  parameters.setting("--starport CLASS", "journey.least_starport",
                     "Stop only at this class or better");
  parameters
      .setting("--only CODES", "journey.only_allegiances",
               "Stop only in these allegiances, by code or name")
      .repeatable();
  parameters
      .setting("--never CODES", "journey.never_allegiances",
               "No stops in these allegiances, by code or name")
      .repeatable();
}

void declare_search(Parameters& parameters) {
  parameters.setting("--weight W", "search.weight",
                     "Search faster, at up to W times the least cost");
  parameters.setting("--budget N", "search.budget", "Stop with a partial journey after N worlds");
}

void declare_travel(Parameters& parameters, TravelRequest& request) {
  declare_ship(parameters);
  declare_avoidance(parameters, request);
  if (parameters.for_command()) declare_input(parameters, request.input, "--input PATH");
}

void declare_avoidance(Parameters& parameters, TravelRequest& request) {
  parameters.option("--avoid WORLD", request.avoid.worlds, "Do not stop there; repeatable");
  parameters.option("--avoid-subsector NAME", request.avoid.subsectors,
                    "No stops in this subsector; repeatable");
  parameters.option("--avoid-sector NAME", request.avoid.sectors,
                    "No stops in this sector; repeatable");
  parameters.pair_option("--avoid-near WORLD PARSECS", request.avoid_near,
                         "No stops so near to a world or hex; repeatable");
}

Travel::Travel(const TravelRequest& request, Context& context, bool without_anomalies)
    : request_(request), context_(context) {
  const bool anomalies = !without_anomalies && context.flag("journey.anomalies");
  const Input& input = request.input;
  if (!input.paths.empty()) {
    if (context.run_id) throw usage_error("give either --run or --input");
    if (context.view.known_at) throw usage_error("--known-at goes with a stored run, not --input");
    const Galaxy& galaxy =
        loaded_.emplace(load_galaxy(input, context.campaign(), context.observer));
    geography_ = &of_loaded_.emplace(context.campaign(), galaxy, anomalies);
    return;
  }
  if (!input.empty()) throw usage_error(fmt::format("{} goes with --input", input.selection()));
  if (context.is_command()) expect_database(context);
  run_ = context.run();
  geography_ = &run_->geography(anomalies);
}

const campaign::Outfit& Travel::outfit() const {
  return outfit_ ? *outfit_
                 : outfit_.emplace(campaign::outfit(context_.campaign(), context_.observer));
}

bool Travel::names_a_ship() const {
  return !std::get<std::string>(context_.setting("ship.name")).empty() ||
         context_.flag("ship.paid_off");
}

std::shared_ptr<PreparedShip> Travel::ship(journey::Objective objective) const {
  const auto options_for = [&](campaign::Observer& observer) {
    journey::Options options = options_noted_to(observer);
    options.objective = objective;
    return options;
  };
  if (context_.is_command()) {
    const journey::Options options = options_for(context_.observer);
    return std::make_shared<PreparedShip>(
        prepare_ship(context_.campaign(), galaxy(), options, context_.observer), galaxy(), options);
  }
  return cached_with_notes(*run_, ship_key(objective), context_.observer,
                           [&](campaign::Observer& heard) {
                             return PreparedShip::in_memory(galaxy(), options_for(heard), heard);
                           });
}

journey::Options Travel::options_noted_to(campaign::Observer& observer) const {
  constexpr int farthest = 10'000;
  campaign::Avoidance avoid = request_.avoid;
  for (const auto& [place, parsecs] : request_.avoid_near) {
    const std::int64_t radius =
        parse_integer("the parsecs of " + context_.control("avoid_near"), parsecs, 0, farthest);
    avoid.vicinities.emplace_back(place, Parsecs{static_cast<std::int32_t>(radius)});
  }
  return journey_options_for(campaign(), space(), avoid, observer);
}

/// Equal only for equal ships. A client's values hold no line break and no tab.
std::string Travel::ship_key(journey::Objective objective) const {
  std::string key = fmt::format("ship/{}\n", static_cast<int>(objective));
  for (const SettingChange& change : context_.changed_settings()) {
    if (shapes_journeys(change.key)) key += change.key + '=' + to_toml(change.value) + '\n';
  }
  // A saved ship may have changed under its name.
  if (names_a_ship()) key += outfit().campaign.settings.plain_toml({"ship"});
  const campaign::Avoidance& avoid = request_.avoid;
  for (const auto* names : {&avoid.worlds, &avoid.subsectors, &avoid.sectors}) {
    key += fmt::format("{}\t{}\n", names->size(), fmt::join(*names, "\t"));
  }
  for (const auto& [place, parsecs] : request_.avoid_near)
    key += fmt::format("{}\t{}\n", place, parsecs);
  return key;
}

}  // namespace starlane::api
