#include "campaign/secrets/secrets.hpp"

#include <fmt/core.h>

#include <array>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "api/common/dates.hpp"
#include "api/common/places.hpp"
#include "api/common/viewpoint.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/secrets/mentions.hpp"
#include "campaign/secrets/players_timeline.hpp"
#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

using campaign::PlayersView;
using campaign::Visibility;

constexpr std::array visibility_words{"known", "unexplored", "hidden"};
constexpr std::array view_words{"stored", "known"};

report::Columns secret_world_columns() {
  return PlaceCells::columns() +
         report::Columns{{"visibility", "To players", report::holds::one_of("unexplored|hidden")}};
}

void write_secret_worlds(report::Table table, const campaign::SecretWorlds& worlds) {
  for (const auto& [hex, secret] : worlds) {
    const PlaceCells place(hex, secret.name);
    report::Row row = place.row();
    row.emplace_back(visibility_words.at(static_cast<std::size_t>(secret.visibility)));
    table.row(row);
  }
  table.finish();
}

std::vector<std::string> private_runs(Context& context) {
  std::vector<std::string> numbers;
  try {
    for (const campaign::RunEntry& run : list_runs(context.campaign())) {
      if (run.info.plan.is_private) numbers.push_back(std::to_string(run.info.id.value));
    }
  } catch (const Error& error) {
    if (context.is_command() || error.kind() != ErrorKind::not_found) throw;
  }
  return numbers;
}

std::string_view view_in_words(PlayersView view) {
  return view == PlayersView::as_known ? "the galaxy as it is known today at the party's world"
                                       : "the runs as they are stored, without events";
}

void write_secrets(const campaign::Secrets& secrets, const std::vector<std::string>& runs,
                   Context& context) {
  const report::Output& output = context.output;
  if (output.format == report::Format::csv)
    return write_secret_worlds({output, secret_world_columns()}, secrets.worlds);
  if (output.format == report::Format::json) {
    report::JsonObject object;
    object.add("view", view_words.at(static_cast<std::size_t>(secrets.view)))
        .add("private_runs", runs);
    write_secret_worlds(object.table("worlds", secret_world_columns()), secrets.worlds);
    return write_json(output, object);
  }
  report::Page page(output);
  page.facts({{"Players see", std::string(view_in_words(secrets.view))},
              {"Private runs", runs.empty() ? "none" : text::short_list(runs, runs.size())},
              {"Secret worlds", secrets.worlds.empty() ? "none" : ""}});
  if (!secrets.worlds.empty())
    write_secret_worlds(page.table(secret_world_columns()), secrets.worlds);
}

void answer_secrets(Context& context) {
  const std::vector<std::string> runs = private_runs(context);
  write_secrets(read_secrets(context.campaign()), runs, context);
}

report::Schema secrets_schema() {
  using namespace report;
  return object_of({{"view", holds::one_of("stored|known")},
                    {"private_runs", holds::texts},
                    {"worlds", array_of(row_of(secret_world_columns()).named("SecretWorld"))}})
      .named("Secrets");
}

struct VisibilityRequest {
  std::vector<std::string> worlds;
  std::vector<std::string> areas;
};

void declare_visibility(Parameters& parameters, VisibilityRequest& request) {
  parameters.option("WORLD", request.worlds, "Worlds, or the hexes of worlds yet to be founded");
  parameters.option("--area NAME", request.areas,
                    "Every world of this subsector or sector; repeatable");
}

campaign::Places places_meant(const VisibilityRequest& request, Visibility wanted,
                              const OpenRun& run, Context& context) {
  const campaign::SecretWorlds secrets = read_secrets(context.campaign()).worlds;
  campaign::Places stored;
  for (const auto& [hex, secret] : secrets) stored.emplace(hex, secret.name);
  campaign::Places places = campaign::places_in_areas(run.galaxy(), request.areas);
  // To open up an area is not to give away what is hidden in it.
  const auto stays_hidden = [&](const campaign::Places::value_type& place) {
    const auto secret = secrets.find(place.first);
    return wanted != Visibility::hidden && secret != secrets.end() &&
           secret->second.visibility == Visibility::hidden;
  };
  if (const auto kept = static_cast<std::int64_t>(std::erase_if(places, stays_hidden)); kept > 0) {
    context.observer.note(fmt::format("Left {} there hidden; a hidden world is shown only by name.",
                                      text::counted(kept, "world")));
  }
  for (const std::string& name : request.worlds) places.insert(place_meant(name, run, stored));
  return places;
}

void warn_of_mentions(const campaign::Places& hidden, const Galaxy& galaxy, Context& context) {
  const campaign::Campaign& campaign = context.campaign();
  const std::shared_ptr<const Annals> annals = annals_of(context);
  for (const auto& warnings :
       {campaign::mentions_in_subsectors(galaxy, hidden),
        campaign::mentions_in_notes(notes_on(campaign, galaxy), read_secrets(campaign).worlds,
                                    hidden),
        campaign::news_lost_to(hidden, annals->timeline, annals->state, galaxy)}) {
    for (const std::string& warning : warnings) context.observer.note(warning);
  }
}

template <Visibility wanted>
void answer_visibility(const VisibilityRequest& request, Context& context) {
  if (request.worlds.empty() && request.areas.empty())
    throw usage_error(fmt::format("name a world, or give {}", context.control("area")));
  const SharedRun run = context.run();
  const campaign::Places places = places_meant(request, wanted, *run, context);
  set_visibility(context.campaign(), places, wanted, if_no_database(context), context.observer);
  if (wanted == Visibility::hidden) warn_of_mentions(places, run->galaxy(), context);
  if (!is_for_people(context.output.format)) return answer_secrets(context);
  std::vector<std::string> labels;
  for (const auto& [hex, name] : places) labels.push_back(PlaceCells(hex, name).label());
  constexpr std::array outcomes{"Known to", "Unexplored to", "Hidden from"};
  report::Page(context.output)
      .paragraph(fmt::format("{} the players: {}.", outcomes.at(static_cast<std::size_t>(wanted)),
                             labels.empty() ? "no world" : text::short_list(labels, 5)));
}

void declare_players_view(Parameters& parameters, PlayersView& view) {
  parameters
      .choice<PlayersView>("VIEW", view,
                           {{"stored", PlayersView::as_stored}, {"known", PlayersView::as_known}},
                           "Without events, or with those that the party has heard of")
      .require();
}

void warn_of_missing_news(Context& context) {
  const std::shared_ptr<const Annals> annals = annals_of(context);
  if (annals->timeline.events.empty()) {
    context.observer.note("The campaign has no events yet.");
  } else if (annals->is_on_private_run) {
    context.observer.note(fmt::format(
        "The timeline is that of run {}, which is private, so the players get none of it.",
        annals->run));
  } else if (!annals->state.party) {
    context.observer.note(
        "The party is nowhere yet, so it has heard only of the events that all know at once.");
  }
}

void answer_view(const PlayersView& view, Context& context) {
  // All reading comes first: on a full disk it could fail, and deny a change that was made.
  const std::vector<std::string> runs = private_runs(context);
  campaign::Secrets secrets = read_secrets(context.campaign());
  if (view == PlayersView::as_known) warn_of_missing_news(context);
  set_players_view(context.campaign(), view, if_no_database(context), context.observer);
  secrets.view = view;
  if (!is_for_people(context.output.format)) return write_secrets(secrets, runs, context);
  report::Page(context.output).paragraph(fmt::format("The players see {}.", view_in_words(view)));
}

/// What the questions that change a secret have in common.
Question change_of_secrets(Question question) {
  question.method = "POST";
  question.schema = secrets_schema;
  question.effort = Effort::query;
  question.audience = Audience::referee;
  question.changes_campaign = true;
  return question;
}

}  // namespace

Questions secret_questions() {
  return {
      {.id = "secrets",
       .summary = "List what is kept from the players",
       .bind = answered_by(answer_secrets),
       .command = "secrets",
       .examples = {"starlane secrets", "starlane secrets hide Ibula"},
       .path = "/secrets",
       .schema = secrets_schema,
       .audience = Audience::referee},
      change_of_secrets(
          {.id = "hide_worlds",
           .summary = "Leave worlds out of the players' galaxy",
           .bind = answered_by(declare_visibility, answer_visibility<Visibility::hidden>),
           .command = "secrets hide",
           .examples = {"starlane secrets hide Ibula Alessis"},
           .path = "/runs/{run}/secrets/hide",
           .details = "The run only finds the worlds. A secret holds for its hex in every run."}),
      change_of_secrets(
          {.id = "mark_unexplored",
           .summary = "Show the players only the places, names and stars of worlds",
           .bind = answered_by(declare_visibility, answer_visibility<Visibility::unexplored>),
           .command = "secrets unexplored",
           .examples = {"starlane secrets unexplored Ibula",
                        "starlane secrets unexplored --area 'Ishesh A'"},
           .path = "/runs/{run}/secrets/unexplored"}),
      change_of_secrets(
          {.id = "reveal_worlds",
           .summary = "Let the players see worlds whole again",
           .bind = answered_by(declare_visibility, answer_visibility<Visibility::known>),
           .command = "secrets reveal",
           .examples = {"starlane secrets reveal Ibula"},
           .path = "/runs/{run}/secrets/reveal"}),
      change_of_secrets(
          {.id = "choose_players_view",
           .summary = "Choose whether the players see the events that the party has heard of",
           .bind = answered_by(declare_players_view, answer_view),
           .command = "secrets view",
           .examples = {"starlane secrets view known"},
           .path = "/secrets/view"}),
  };
}

}  // namespace starlane::api
