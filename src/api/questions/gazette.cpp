#include <fmt/core.h>

#include <array>
#include <cstddef>

#include "api/common/viewpoint.hpp"
#include "campaign/timeline/knowledge.hpp"
#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"

namespace starlane::api {
namespace {

using campaign::Tiding;
using scenario::Viewpoint;

report::Columns gazette_columns(bool with_state) {
  namespace holds = report::holds;
  return {
      {"heard", "Heard", holds::text.or_null()},
      {"title", "Event", holds::text},
      {"at", "At", holds::text.or_null()},
      {"date", "Happened", holds::text},
      {"days", "Days on the way", holds::integer.or_null()},
      {"state", with_state ? "News" : "", holds::one_of("heard|on its way|secret|out of reach")},
      {"event", holds::integer.or_null()}};
}

void write_tidings(report::Table table, const std::vector<Tiding>& tidings, const Galaxy& galaxy,
                   Audience audience) {
  using report::Cell;
  constexpr std::array states{"heard", "on its way", "secret", "out of reach"};
  for (const auto& [event, state, arrival] : tidings) {
    const std::optional<Hex> at = event->at;
    table.row({arrival ? to_string(*arrival) : Cell(), event->title(),
               at ? place_label(galaxy, *at) : Cell(), to_string(event->date),
               arrival ? *arrival - event->date : Cell(),
               states.at(static_cast<std::size_t>(state)),
               // The gaps between the numbers would tell of the other events.
               audience == Audience::referee ? event->id.value : Cell()});
  }
  table.finish();
}

void declare_gazette(Parameters& parameters, std::optional<std::string>& world) {
  if (parameters.for_command())
    parameters.option("WORLD", world, "Where it is printed (default where the party is)");
}

void answer_gazette(const std::optional<std::string>& world, Context& context) {
  const bool is_referee = context.audience == Audience::referee;
  View view = context.view;
  view.is_dated = true;
  if (world && view.known_at) throw usage_error("give either WORLD or --known-at");
  if (world) view.known_at = world;
  if (is_referee && !view.known_at) {
    if (!annals_of(context)->state.party) {
      throw usage_error(fmt::format("say where the party is, or name a world with {}",
                                    context.control("known_at")));
    }
    view.known_at = "party";
  }
  const SharedRun base = open_base({}, view, context);
  const History history(base, context);
  if (const auto& misfit = history.misfit(); misfit && is_referee) throw Error(*misfit);
  const Viewpoint viewpoint = history.viewpoint(view);
  std::vector<Tiding> tidings =
      campaign::gazette_of(history.chronicle(), viewpoint, history.delay());
  if (!is_referee)
    std::erase_if(tidings, [](const Tiding& each) { return each.state != Tiding::State::heard; });

  const Galaxy& galaxy = base->galaxy();
  if (!is_for_people(context.output.format))
    return write_tidings({context.output, gazette_columns(true)}, tidings, galaxy,
                         context.audience);
  report::Page page(context.output);
  const bool has_place = viewpoint.knowledge == Viewpoint::Knowledge::local;
  page.heading(fmt::format("The gazette{}, {}",
                           has_place ? " of " + place_label(galaxy, viewpoint.place) : "",
                           to_string(viewpoint.date)));
  if (tidings.empty()) return page.paragraph("There is no news.");
  write_tidings(page.table(gazette_columns(is_referee)), tidings, galaxy, context.audience);
}

}  // namespace

Questions gazette_questions() {
  return {{.id = "gazette",
           .summary = "List the events that a world has heard of, and when",
           .bind = answered_by(declare_gazette, answer_gazette),
           .command = "gazette",
           .examples = {"starlane gazette", "starlane gazette Lumine --date 200-1106"},
           .path = "/runs/{run}/gazette",
           .content = Content::table,
           .schema = [] { return array_of(row_of(gazette_columns(true)).named("Tiding")); },
           .effort = Effort::query,
           .details = "It is that of `known_at`, or else of the party's world. A player gets only "
                      "what the party has heard by today. The referee also gets the events whose "
                      "news is on its way, or never comes."}};
}

}  // namespace starlane::api
