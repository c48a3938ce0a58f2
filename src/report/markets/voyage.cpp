#include "report/markets/voyage.hpp"

#include <fmt/core.h>

#include <optional>
#include <string_view>

#include "campaign/traffic/journey_danger.hpp"
#include "report/document/page.hpp"
#include "report/journeys/itinerary.hpp"
#include "report/journeys/words.hpp"
#include "report/traffic/risk.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::VoyagePlan;
using market::TradingJourney;

void add_other_way(JsonObject& object, std::string_view key,
                   const std::optional<TradingJourney>& way) {
  if (!way) {
    object.add(key, Cell());
    return;
  }
  object.add(key, JsonObject()
                      .add("profit", way->profit)
                      .add("jumps", way->journey.jumps)
                      .add("parsecs", way->journey.parsecs)
                      .add("weeks", weeks_in(way->journey.days))
                      .add("credits", way->journey.credits));
}

/// How the voyage fares beside the other ways.
std::vector<std::string> voyage_comparisons(const LedgerWriter& writer, const VoyagePlan& plan,
                                            const TradingJourney& best) {
  std::vector<std::string> lines;
  if (plan.quickest) {
    lines.push_back(fmt::format("The quickest way earns {}.", writer.totals(*plan.quickest)));
  }
  if (plan.without_backtracking) {
    lines.push_back(fmt::format("The best that never jumps straight back earns {}.",
                                writer.totals(*plan.without_backtracking)));
    if (!is_markup(writer.output.format))
      lines.back() += fmt::format(" {} shows it.", writer.output.control("no_backtrack"));
  } else if (best.backtracks()) {
    lines.emplace_back("There is no way that never jumps straight back.");
  }
  return lines;
}

}  // namespace

Suggestions explain_no_voyage(const Output& output, const VoyagePlan& plan) {
  const int most = plan.order.most_jumps;
  if (plan.quickest && plan.quickest->journey.jumps > most) {
    return {{fmt::format("The quickest way is longer than {}: the least that works is {} {}.",
                         text::counted(most, "jump"), output.control("max_jumps"),
                         plan.quickest->journey.jumps),
             {Remedy::change("max_jumps", plan.quickest->journey.jumps)}}};
  }
  if (plan.quickest) {
    return {{fmt::format("Every way of up to {} turns straight back somewhere, which {} forbids.",
                         text::counted(most, "jump"), output.control("no_backtrack")),
             {Remedy::change("no_backtrack", false)}}};
  }
  return {{fmt::format("There is no way in {}.", text::counted(most, "jump")), {}}};
}

void write_voyage(const LedgerWriter& writer, const VoyagePlan& plan, const Suggestions& advice) {
  const Output& output = writer.output;
  const ItineraryWriter itinerary = writer.itinerary();
  campaign::Answer answer{plan.order.waypoints};
  if (plan.best) answer = {plan.order.waypoints, plan.best->journey, plan.best->journey.credits};

  if (output.format == Format::json) {
    JsonObject object = itinerary.to_json(
        answer, advice, plan.best ? writer.caveats(*plan.best) : std::vector<std::string>());
    writer.add_to(object, plan.best ? &*plan.best : nullptr);
    add_other_way(object, "quickest", plan.quickest);
    add_other_way(object, "without_backtracking", plan.without_backtracking);
    return write_json(output, object);
  }
  if (!plan.best) return;
  const TradingJourney& best = *plan.best;
  if (output.format == Format::csv) return writer.write({output, writer.columns()}, best);
  Page page(output);
  page.heading(itinerary.title(answer));
  if (!best.ledger.empty()) writer.write(page.table(writer.columns()), best);
  page.paragraph(fmt::format("This voyage earns {}.", writer.totals(best)));
  if (const auto verdict = writer.mortgage_in_words(best)) page.paragraph(*verdict);
  for (const std::string& line : voyage_comparisons(writer, plan, best)) page.paragraph(line);
  if (const auto risk = risk_of(writer.travel, best.journey)) page.paragraph(risk_in_words(*risk));
  page.paragraph(writer.terms_in_words());
  for (const std::string& caveat : writer.caveats(best)) page.paragraph(caveat);
}

Schema voyage_schema() {
  const Schema other_way = object_of({{"profit", holds::integer},
                                      {"jumps", holds::integer},
                                      {"parsecs", holds::integer},
                                      {"weeks", holds::number},
                                      {"credits", holds::integer}})
                               .named("Earnings")
                               .or_null();
  return (journey_schema() + ledger_schema() +
          object_of({{"quickest", other_way}, {"without_backtracking", other_way}}))
      .named("Voyage");
}

}  // namespace starlane::report
