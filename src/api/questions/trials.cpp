#include <fmt/core.h>

#include <array>
#include <cassert>
#include <chrono>
#include <string>
#include <utility>
#include <vector>

#include "api/context.hpp"
#include "api/failure.hpp"
#include "api/questions/bodies.hpp"
#include "api/questions/upload_reading.hpp"
#include "api/state/client_context.hpp"
#include "api/state/note_recorder.hpp"
#include "api/state/workspace.hpp"
#include "base/faulty_input.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/secrets/secrets.hpp"
#include "report/document/json.hpp"
#include "text/numbers.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::api {
namespace {

constexpr int longest_poll_milliseconds = 10'000;
constexpr std::size_t most_faults_listed = 20;

report::JsonObject trial_json(Context& context, const TrialStatus& trial) {
  constexpr std::array states{"queued", "running", "finished", "keeping", "failed"};
  std::optional<std::string> error;
  if (trial.failure) error = failure_of(trial.failure, context.campaign().database).message;
  return report::JsonObject()
      .add("id", trial.id)
      .add("state", states.at(static_cast<std::size_t>(trial.state)))
      .add("label", trial.label)
      .add("base", trial.base)
      .add("progress", report::JsonObject()
                           .add("task", trial.task)
                           .add("done", trial.done)
                           .add("total", trial.total))
      .add("notes", trial.notes)
      .add("error", error)
      .add("kept_as", trial.kept_as ? std::to_string(trial.kept_as->value) : report::Cell());
}

campaign::Variation variation_in(const TrialRequest& request, const Quotas& quotas) {
  if (!request.scenario) return {.label = request.label};
  const scenario::Scenario& changes = *request.scenario;
  expect_at_most(static_cast<std::int64_t>(changes.entries()), quotas.scenario_entries, "changes",
                 "scenario_entries");
  return {{changes}, request.label};
}

Galaxy galaxy_in(const Upload& upload, const campaign::Campaign& campaign,
                 const campaign::Variation& variation) {
  campaign::Findings findings =
      read_upload(campaign, upload, derives_codes_itself(campaign, variation));
  if (findings.errors == 0) return std::move(findings.loaded.galaxy);
  std::vector<std::string> faults;
  for (const formats::Diagnostic& each : findings.loaded.diagnostics) {
    if (each.severity == formats::Severity::error && faults.size() < most_faults_listed) {
      faults.push_back(to_string(each));
    }
  }
  throw FaultyInput("the upload has " + text::counted(findings.errors, "error"), faults);
}

TrialPlan plan_for(Context& context, const TrialRequest& request, campaign::Observer& observer) {
  if (request.run && request.upload) throw Error(ErrorKind::usage, "give either `run` or `upload`");
  const campaign::Variation variation = variation_in(request, context.workspace().quotas);
  TrialPlan plan;
  assert(context.audience == Audience::referee);
  campaign::Campaign campaign = context.campaign();
  if (!request.upload) {
    plan.base = context.other_run(request.run.value_or("latest"));
    campaign.settings.merge_text(plan.base->info().plan.rules, "the rules of the run");
  }
  for (const auto& [rule, value] : request.rules) {
    campaign.settings.set("trade." + rule, std::int64_t{value}, '`' + rule + '`');
  }
  trade::read_rules(campaign.settings);

  NoteRecorder notes(observer);
  if (request.upload) {
    const Upload upload = context.workspace().uploads.get(*request.upload);
    if (const auto derive = upload.derive_trade_codes)
      campaign.settings.set("input.derive_trade_codes", *derive, "`derive_trade_codes`");
    plan.source = fmt::format("{}/{}", upload.id, upload.revision);
    plan.recipe = recipe_for(campaign, galaxy_in(upload, campaign, variation), variation, notes);
  } else {
    plan.source = plan.base->key();
    plan.recipe = recipe_varying(campaign, plan.base->stored(), variation, notes);
  }
  plan.notes = std::move(notes.sentences);
  return plan;
}

void answer_trials(Context& context) {
  std::vector<std::string> trials;
  for (const TrialStatus& trial : context.workspace().trials.all()) {
    trials.push_back(trial_json(context, trial).text());
  }
  context.output.write(report::json_array(trials) + '\n');
}

std::string start_of(const OpenRun& run) {
  return run.description().kind == OpenRun::Kind::stored ? run.info().started : "";
}

void begin_trial(Context& context) {
  Workspace& workspace = context.workspace();
  TrialPlan plan = plan_for(context, read_trial_request(context.body), context.observer);
  const SharedRun base = plan.base;
  const TrialStatus trial = workspace.trials.begin(std::move(plan));
  std::optional<std::string> permit;
  // Neither an upload nor another trial would be there after a restart, and a date may change.
  if (workspace.sharing.is_shared && base && !base->description().base &&
      base->description().kind != OpenRun::Kind::trial &&
      workspace.players.players_id(base->description().id)) {
    permit = workspace.permits.issue(
        {base->description().id, start_of(*base), std::string(context.body)}, context.observer);
  }
  write_json(context.output, trial_json(context, trial).add("permit", permit));
}

TrialStatus status_for_asker(std::string_view id, Context& context) {
  Workspace& workspace = context.workspace();
  return context.audience == Audience::player ? workspace.players.trial_status(id)
                                              : workspace.trials.status(id);
}

void declare_permit(Parameters& parameters, std::string& permit) {
  parameters.option("PERMIT", permit, "As it came with the trial").require();
}

void begin_permitted_trial(const std::string& permit, Context& context) {
  Workspace& workspace = context.workspace();
  const PermittedTrial permitted = workspace.permits.find(permit);
  if (!workspace.players.players_id(permitted.run)) {
    throw Error(ErrorKind::not_found, "there is no finished run behind that link any more");
  }
  if (start_of(*workspace.open_for_referee(permitted.run)) != permitted.started) {
    throw Error(ErrorKind::not_found, "that link is to a what-if on a run of another database");
  }
  TrialRequest request = read_trial_request(permitted.request);
  request.run = permitted.run;
  campaign::Observer deaf;
  // A player's trial is the referee's too, and loses its secrets only when it is opened.
  ClientContext referees(workspace, deaf);
  referees.form = context.form;
  const std::string id = workspace.trials.begin(plan_for(referees, request, deaf)).id;
  write_json(context.output, trial_json(context, status_for_asker(id, context)));
}

struct TrialQuery {
  std::string id;
  int wait = 0;
};

void declare_trial_id(Parameters& parameters, TrialQuery& query) {
  parameters.option("TRIAL", query.id, "Its id").require();
}

void declare_trial_poll(Parameters& parameters, TrialQuery& query) {
  declare_trial_id(parameters, query);
  parameters.option(
      "--wait MS", query.wait, 0, longest_poll_milliseconds,
      "Answer as soon as it is finished or has failed, or else after so many milliseconds");
}

void answer_trial(const TrialQuery& query, Context& context) {
  const TrialStatus trial = status_for_asker(query.id, context);
  write_json(context.output, trial_json(context, trial));
  if (trial.is_a_job()) context.outcome.patience = std::chrono::milliseconds(query.wait);
}

void forget_trial(const TrialQuery& query, Context& context) {
  context.workspace().trials.forget(query.id);
}

void keep_trial(const TrialQuery& query, Context& context) {
  Workspace& workspace = context.workspace();
  const auto [label, is_private] = read_keep_request(context.body);
  TrialStatus trial = workspace.trials.status(query.id);
  if (!trial.kept_as || !workspace.library.has(*trial.kept_as)) {
    trial = workspace.trials.keep(trial.id, label, is_private);
    return write_json(context.output, trial_json(context, trial));
  }
  if (is_private) set_privacy(context.campaign(), {*trial.kept_as}, *is_private, context.observer);
  if (label) {
    label_run(context.campaign(), *trial.kept_as, *label, context.observer);
    trial = workspace.trials.relabel(trial.id, *label);
  }
  write_json(context.output, trial_json(context, trial));
}

report::Schema trial_schema() {
  using namespace report;
  const Schema progress = object_of({{"task", holds::text},
                                     {"done", holds::integer},
                                     {"total", holds::integer, "0 while it is unknown."}});
  return object_of({{"id", holds::text, "Once it is finished, this names it under /runs."},
                    {"state", holds::one_of("queued|running|finished|keeping|failed")},
                    {"label", holds::text},
                    {"base", holds::text.or_null(), "The run that it varies; null for an upload."},
                    {"progress", progress},
                    {"notes", holds::texts},
                    {"error", holds::text.or_null(), "Why it failed, or why it could not be kept."},
                    {"kept_as", holds::text.or_null(), "The stored run that it became."}})
      .named("Trial");
}

report::Schema begun_trial_schema() {
  using namespace report;
  return (trial_schema() +
          object_of({{"permit", holds::text.or_null(),
                      "For `/permits`. Null unless the server is shared, and the trial varies a "
                      "stored run that is not private, or the sample."}}))
      .named("BegunTrial");
}

}  // namespace

Questions trial_questions() {
  return {
      {.id = "trials",
       .summary = "List the trials, oldest first",
       .bind = answered_by(answer_trials),
       .path = "/trials",
       .schema = [] { return array_of(trial_schema()); },
       .audience = Audience::referee},
      {.id = "begin_trial",
       .summary = "Begin a trial: a run that is not stored",
       .bind = answered_by(begin_trial),
       .path = "/trials",
       .method = "POST",
       .content = Content::begun,
       .schema = begun_trial_schema,
       .effort = Effort::query,
       .audience = Audience::referee,
       .body = Body::json,
       .body_schema = trial_request_schema,
       .details = "A scenario's faults are answered at once, with 400. A request with the same "
                  "outcome as that of a trial that is still held gives that trial. Past "
                  "`serve.trials`, the one least recently asked for is forgotten. Past "
                  "`serve.jobs` that wait or run, the answer is 429."},
      {.id = "begin_permitted_trial",
       .summary = "Begin again the trial that the referee got a permit for",
       .bind = answered_by(declare_permit, begin_permitted_trial),
       .path = "/permits/{permit}",
       .method = "POST",
       .content = Content::begun,
       .schema = trial_schema,
       .effort = Effort::query,
       .details =
           "A player may ask this. It gives the trial if that is still held. Permits outlast "
           "the server, in a file beside the database."},
      {.id = "trial",
       .summary = "Say how far a trial is",
       .bind = answered_by(declare_trial_poll, answer_trial),
       .path = "/trials/{trial}",
       .schema = trial_schema},
      {.id = "forget_trial",
       .summary = "Cancel a trial, and forget it",
       .bind = answered_by(declare_trial_id, forget_trial),
       .path = "/trials/{trial}",
       .method = "DELETE",
       .content = Content::nothing,
       .audience = Audience::referee},
      {.id = "keep_trial",
       .summary = "Store a finished trial as a run",
       .bind = answered_by(declare_trial_id, keep_trial),
       .path = "/trials/{trial}/keep",
       .method = "POST",
       .content = Content::begun,
       .schema = trial_schema,
       .effort = Effort::query,
       .audience = Audience::referee,
       .changes_campaign = true,
       .body = Body::json,
       .body_schema = keep_request_schema,
       .details =
           "It is `keeping`, and then `finished` again, with `kept_as` or `error`. If it was "
           "kept before, that run gets the label and the privacy. The body may be empty."},
  };
}

}  // namespace starlane::api
