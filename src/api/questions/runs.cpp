#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "api/common/paging.hpp"
#include "api/common/viewpoint.hpp"
#include "api/state/revision.hpp"
#include "api/state/workspace.hpp"
#include "campaign/runs/check.hpp"
#include "campaign/secrets/secrets.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/facts.hpp"
#include "report/figures.hpp"
#include "report/runs/catalogue.hpp"
#include "report/runs/checkup.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

void declare_run_list(Parameters& parameters, Paging& paging) {
  if (!parameters.for_command()) declare_paging(parameters, paging);
}

void answer_run_list(const Paging& paging, Context& context) {
  std::vector<campaign::RunEntry> runs;
  try {
    const bool is_kept_ready = !context.is_command() && context.audience == Audience::player;
    runs = is_kept_ready ? context.workspace().players.list(context.observer)
                         : list_runs(context.campaign());
  } catch (const Error& error) {
    // A client has the sample until there is a database.
    if (context.is_command() || error.kind() != ErrorKind::not_found) throw;
  }
  keep_page(runs, paging, context);
  report::write_runs(context.output, runs);
}

report::Columns allegiance_columns() {
  namespace holds = report::holds;
  return {{"code", holds::text}, {"name", holds::text}, {"family", holds::text}, {"worlds"}};
}

void write_allegiances(report::Table table, const campaign::TravelGalaxy& space) {
  struct Side {
    const World* member = nullptr;
    std::int64_t worlds = 0;
  };
  const Galaxy& galaxy = space.galaxy();
  std::map<std::string_view, Side> by_code;
  for (const World& world : galaxy.worlds()) {
    ++by_code.try_emplace(world.allegiance, Side{&world}).first->second.worlds;
  }
  std::vector<Side> sides;
  sides.reserve(by_code.size());
  for (const auto& [code, side] : by_code) sides.push_back(side);
  std::ranges::stable_sort(sides, std::greater{}, &Side::worlds);
  const Allegiances allegiances(galaxy, space.lore());
  for (const auto& [member, worlds] : sides) {
    table.row({member->allegiance, allegiance_name(galaxy, *member, space.lore()),
               allegiances.family_of(member->allegiance), worlds});
  }
  table.finish();
}

void answer_run_in_brief(Context& context) {
  constexpr std::array kinds{"stored", "trial", "sample", "dated"};
  const SharedRun run = context.run();
  const auto& [kind, id, title, base, root] = run->description();
  const campaign::RunPlan& plan = run->info().plan;
  report::JsonObject object;
  object.add("id", name_as_asked(*run, context))
      .add("kind", kinds.at(static_cast<std::size_t>(kind)))
      .add("title", title)
      .add("label", plan.label)
      .add("base", base)
      .add("scenario", plan.scenario.empty() ? report::Cell() : plan.scenario)
      .add("revision", revision_of(*run));
  for (const auto& [key, total] : report::keyed(run->info().totals)) object.add(key, total);
  write_allegiances(object.table("allegiances", allegiance_columns()), run->geography().space);
  write_json(context.output, object);
}

report::Schema run_schema() {
  using namespace report;
  return (object_of(
              {{"id", holds::text},
               {"kind", holds::one_of("stored|trial|sample|dated")},
               {"title", holds::text},
               {"label", holds::text},
               {"base", holds::text.or_null(), "The run that a trial varies."},
               {"scenario", holds::text.or_null(), "All that was changed, as a scenario file."},
               {"revision", holds::text,
                "It changes with the run's galaxy, as the players' may."}}) +
          totals_schema() +
          object_of({{"allegiances", array_of(row_of(allegiance_columns())),
                      "Those that hold worlds, the greatest first: the sides for an embargo."}}))
      .named("Run");
}

using RunNumber = std::optional<std::int64_t>;

void declare_any_run(Parameters& parameters, RunNumber& number) {
  parameters.option("ID", number, "The run (default the latest finished)");
}

/// It need not be finished.
std::optional<campaign::RunId> run_meant(const RunNumber& number, const Context& context) {
  if (number) return campaign::run_id(*number);
  return context.run_id ? std::optional(stored_run_id(*context.run_id)) : std::nullopt;
}

void answer_rules(const RunNumber& number, Context& context) {
  report::write_rules(context.output, find_run(context.campaign(), run_meant(number, context)));
}

void answer_scenario(const RunNumber& number, Context& context) {
  const std::string toml = scenario_of(context.campaign(), run_meant(number, context));
  if (toml.empty()) context.hint("That run has no scenario.");
  report::write_scenario(context.output, toml);
}

struct LabelRequest {
  std::int64_t run = 0;
  std::string label;
};

void declare_label(Parameters& parameters, LabelRequest& request) {
  parameters.option("ID", request.run, "The run").require();
  parameters.option("TEXT", request.label, "Its label; '' for none").require();
}

void answer_label(const LabelRequest& request, Context& context) {
  label_run(context.campaign(), campaign::run_id(request.run), request.label, context.observer);
}

void declare_run_numbers(Parameters& parameters, std::vector<std::int64_t>& numbers) {
  parameters.option("ID", numbers, "The runs").require();
}

void answer_deletion(const std::vector<std::int64_t>& numbers, Context& context) {
  std::set<campaign::RunId> ids;
  for (const std::int64_t number : numbers) ids.insert(campaign::run_id(number));
  const std::int64_t freed = delete_runs(context.campaign(), ids, context.observer);
  context.hint(fmt::format("Deleted {} and freed {:.1f} MB", text::counted(std::ssize(ids), "run"),
                           static_cast<double>(freed) / 1e6));
}

void declare_runs_to_mark(Parameters& parameters, std::vector<std::int64_t>& numbers) {
  if (parameters.for_command()) declare_run_numbers(parameters, numbers);
}

template <bool is_private>
void answer_privacy(const std::vector<std::int64_t>& numbers, Context& context) {
  std::set<campaign::RunId> ids;
  for (const std::int64_t number : numbers) ids.insert(campaign::run_id(number));
  if (!context.is_command()) ids = {stored_run_id(context.run_id.value_or(""))};
  for (const campaign::RunInfo& run :
       set_privacy(context.campaign(), ids, is_private, context.observer)) {
    context.hint(run.players_id ? fmt::format("The players see {} as their run {}.",
                                              campaign::run_title(run), run.players_id->value)
                                : fmt::format("Only you see {}.", campaign::run_title(run)));
  }
}

void answer_checkup(Context& context) {
  const campaign::Checkup checkup = check_runs(context.campaign(), context.observer);
  context.outcome.negative = !checkup.faults.empty();
  report::write_checkup(context.output, checkup);
}

}  // namespace

Questions run_questions() {
  return {
      {.id = "manage_runs",
       .summary = "List, label and delete stored runs",
       .bind = answered_by(declare_run_list, answer_run_list),
       .command = "runs",
       .examples = {"starlane runs", "starlane runs label 2 'After the war'"}},
      {.id = "runs",
       .summary = "List the stored runs, oldest first",
       .bind = answered_by(declare_run_list, answer_run_list),
       .command = "runs list",
       .examples = {"starlane runs list --format json"},
       .path = "/runs",
       .content = Content::table,
       .schema = report::runs_schema,
       .details =
           "They are read afresh each time. Without a database there are none. A player gets the "
           "finished runs that are not private, numbered as if there were no others."},
      {.id = "run",
       .summary = "Describe a run or a trial in brief",
       .bind = answered_by(answer_run_in_brief),
       .path = "/runs/{run}",
       .schema = run_schema},
      {.id = "label_run",
       .summary = "Give a run a label",
       .bind = answered_by(declare_label, answer_label),
       .command = "runs label",
       .examples = {"starlane runs label 2 'After the war'"},
       .audience = Audience::referee,
       .changes_campaign = true},
      {.id = "make_run_private",
       .summary = "Keep runs from the players",
       .bind = answered_by(declare_runs_to_mark, answer_privacy<true>),
       .command = "runs private",
       .examples = {"starlane runs private 2 3"},
       .path = "/runs/{run}/private",
       .method = "POST",
       .content = Content::nothing,
       .effort = Effort::query,
       .audience = Audience::referee,
       .changes_campaign = true},
      {.id = "make_run_public",
       .summary = "Let the players see runs",
       .bind = answered_by(declare_runs_to_mark, answer_privacy<false>),
       .command = "runs public",
       .examples = {"starlane runs public 2"},
       .path = "/runs/{run}/public",
       .method = "POST",
       .content = Content::nothing,
       .effort = Effort::query,
       .audience = Audience::referee,
       .changes_campaign = true},
      {.id = "rules",
       .summary = "Print a run's rules as TOML that --config reads",
       .bind = answered_by(declare_any_run, answer_rules),
       .command = "runs rules",
       .examples = {"starlane runs rules 2 > rules.toml"}},
      {.id = "scenario",
       .summary = "Print a run's scenario as TOML that trade --scenario reads",
       .bind = answered_by(declare_any_run, answer_scenario),
       .command = "runs scenario",
       .examples = {"starlane runs scenario 2 > war.toml"}},
      {.id = "delete_runs",
       .summary = "Delete runs and reclaim their space",
       .bind = answered_by(declare_run_numbers, answer_deletion),
       .command = "runs delete",
       .examples = {"starlane runs delete 2 3"},
       .audience = Audience::referee,
       .changes_campaign = true},
      {.id = "check_runs",
       .summary = "Read the whole database and list any damage",
       .bind = answered_by(answer_checkup),
       .command = "runs check",
       .examples = {"starlane runs check"},
       .audience = Audience::referee},
  };
}

}  // namespace starlane::api
