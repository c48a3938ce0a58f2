#include <fmt/core.h>

#include <array>
#include <chrono>
#include <string>
#include <utility>
#include <vector>

#include "base/faulty_input.hpp"
#include "server/api/bodies.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"
#include "server/api/upload_reading.hpp"
#include "server/failure.hpp"
#include "server/http/refusal.hpp"
#include "text/numbers.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::server {
namespace {

constexpr int longest_poll_milliseconds = 10'000;
constexpr std::size_t most_faults_listed = 20;

report::JsonObject trial_json(const Call& call, const TrialStatus& trial) {
  constexpr std::array states{"queued", "running", "finished", "keeping", "failed"};
  std::optional<std::string> error;
  if (trial.failure) {
    const Complaint complaint = complaint_about(trial.failure, call.campaign().database);
    error = complaint.message;
  }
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

campaign::Variation variation_in(const TrialOrder& order, const Limits& limits) {
  if (!order.scenario) return {.label = order.label};
  const scenario::Scenario& changes = *order.scenario;
  const std::size_t entries = changes.close.size() + changes.close_areas.size() +
                              changes.close_allegiances.size() + changes.cut.size() +
                              changes.embargo.size() + changes.remove.size() + changes.edits.size();
  expect_at_most(static_cast<std::int64_t>(entries), limits.scenario_entries, "changes",
                 "scenario_entries");
  return {{changes}, order.label};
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

TrialPlan plan_for(Call& call, const TrialOrder& order) {
  if (order.run && order.upload) throw Error(ErrorKind::usage, "give either `run` or `upload`");
  const campaign::Variation variation = variation_in(order, call.limits());
  TrialPlan plan;
  campaign::Campaign campaign = call.campaign();
  if (!order.upload) {
    plan.base = call.holdings.open(order.run.value_or("latest"));
    campaign.settings.merge_text(plan.base->info().plan.rules, "the rules of the run");
  }
  for (const auto& [rule, value] : order.rules) {
    campaign.settings.assign(fmt::format("trade.{}={}", rule, value), fmt::format("`{}`", rule));
  }
  trade::read_rules(campaign.settings);

  Notes notes;
  if (order.upload) {
    const Upload upload = call.holdings.uploads.get(*order.upload);
    plan.source = fmt::format("{}/{}", upload.id, upload.revision);
    plan.recipe = recipe_for(campaign, galaxy_in(upload, campaign, variation), variation, notes);
  } else {
    plan.source = plan.base->key();
    plan.recipe = recipe_varying(campaign, plan.base->stored(), variation, notes);
  }
  plan.notes = std::move(notes.sentences);
  return plan;
}

}  // namespace

Reply get_trials(Call& call) {
  std::vector<std::string> trials;
  for (const TrialStatus& trial : call.holdings.trials.all()) {
    trials.push_back(trial_json(call, trial).text());
  }
  return reply_with(json_type, json_array(trials) + '\n');
}

Reply post_trial(Call& call) {
  TrialPlan plan = plan_for(call, read_trial_order(call.request.body));
  return reply_with(trial_json(call, call.holdings.trials.begin(std::move(plan))),
                    HttpStatus::accepted);
}

Reply get_trial(Call& call) {
  const int wait = call.query.integer("wait", 0, longest_poll_milliseconds).value_or(0);
  const TrialStatus trial = call.holdings.trials.status(call.steps.at("trial"));
  Reply reply = reply_with(trial_json(call, trial));
  if (trial.is_a_job()) reply.hold = std::chrono::milliseconds(wait);
  return reply;
}

Reply delete_trial(Call& call) {
  call.holdings.trials.forget(call.steps.at("trial"));
  return {HttpStatus::no_content};
}

Reply keep_trial(Call& call) {
  const auto label = read_label(call.request.body);
  TrialStatus trial = call.holdings.trials.status(call.steps.at("trial"));
  if (!trial.kept_as || !call.holdings.library.has(*trial.kept_as)) {
    trial = call.holdings.trials.keep(trial.id, label);
  }
  return reply_with(trial_json(call, trial), HttpStatus::accepted);
}

}  // namespace starlane::server
