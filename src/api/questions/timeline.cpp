#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <utility>

#include "api/common/dates.hpp"
#include "api/common/viewpoint.hpp"
#include "api/failure.hpp"
#include "api/questions/bodies.hpp"
#include "api/questions/timeline_listing.hpp"
#include "api/state/note_recorder.hpp"
#include "api/state/workspace.hpp"
#include "report/document/json.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

using campaign::StoredTimeline;
using scenario::Event;
using scenario::Timeline;
using RunName = std::optional<std::string>;

/// A command has `--run` among its common options.
void declare_timeline_run(Parameters& parameters, RunName& run, std::string_view help) {
  if (!parameters.for_command()) parameters.option("--run ID", run, help);
}

void expect_within_quota(const Timeline& timeline, Context& context) {
  if (context.is_command()) return;
  std::size_t entries = timeline.events.size();
  for (const Event& event : timeline.events) entries += event.changes.entries();
  expect_at_most(static_cast<std::int64_t>(entries), context.workspace().quotas.scenario_entries,
                 "events and changes", "scenario_entries");
}

/// What a request does to the timeline's events, and to which run they are then to happen.
struct Revision {
  RunName run;
  bool may_move = false;  ///< To another run than the one that its events are of.
  std::function<void(Timeline&)> change;
};

SharedRun base_for(const Revision& revision, const Annals& annals, Context& context) {
  const RunName& named = context.is_command() ? context.run_id : revision.run;
  const bool has_run = !annals.timeline.events.empty() && annals.run == annals.timeline.run;
  SharedRun base = context.open_run(named ? named : has_run ? RunName(annals.run) : std::nullopt);
  const auto& [kind, id, title, its_base, root] = base->description();
  if (kind == OpenRun::Kind::trial)
    throw usage_error("a timeline needs a stored run, so keep this one first");
  if (has_run && id != annals.run && !revision.may_move) {
    throw Conflict(
        fmt::format("the timeline is that of {}, and not of {}; move it or clear it first",
                    context.open_run(annals.run)->description().title, title));
  }
  return base;
}

/// The notes of a timeline that may no longer fit.
std::vector<std::string> notes_so_far(const Timeline& timeline, const OpenRun& base,
                                      Context& context) try {
  return resolve_on(context.campaign(), base.galaxy(), base.info().plan, timeline, context.observer)
      .notes;
} catch (const Error& error) {
  if (error.kind() == ErrorKind::cancelled) throw;
  return {};
}

/// Stores the changed timeline if all its events are still sound, and answers with it.
void revise(const Revision& revision, Context& context, std::optional<std::int64_t> changed = {}) {
  const std::shared_ptr<const Annals> annals = annals_of(context);
  const SharedRun base = base_for(revision, *annals, context);
  TimelineReceipt receipt{.event = changed};
  std::optional<std::size_t> added;
  const auto change = [&](StoredTimeline& stored) {
    Timeline timeline = campaign::editable(stored.run.empty() ? annals->timeline : stored);
    const std::vector<std::string> old_notes = notes_so_far(timeline, *base, context);
    revision.change(timeline);
    sort_by_date(timeline.events);
    expect_within_quota(timeline, context);
    NoteRecorder heard(context.observer);
    stored = stored_form_on(context.campaign(), base->stored(), timeline, heard);
    stored.run = base->description().id;
    receipt.notes = std::move(heard.sentences);
    std::erase_if(receipt.notes,
                  [&](const std::string& note) { return std::ranges::count(old_notes, note) > 0; });
    const auto& events = stored.events;
    if (std::ranges::count(events, 0, &campaign::StoredEvent::id) == 1)
      added = std::ranges::find(events, 0, &campaign::StoredEvent::id) - events.begin();
  };
  const StoredTimeline stored =
      change_timeline(context.campaign(), change, if_no_database(context), context.observer);
  if (added) receipt.event = stored.events[*added].id;
  write_timeline_listing(context, stored, base.get(), receipt);
}

std::vector<Event>::iterator event_numbered(std::int64_t id, Timeline& timeline) {
  const auto found = std::ranges::find_if(
      timeline.events, [&](const Event& event) { return std::cmp_equal(event.id.value, id); });
  if (found != timeline.events.end()) return found;
  throw Error(ErrorKind::not_found, fmt::format("the timeline has no event {}", id));
}

void answer_timeline(Context& context) {
  const std::shared_ptr<const Annals> annals = annals_of(context);
  const bool needs_no_run = annals->timeline.events.empty();
  const bool has_no_run = annals->run == "sample" && context.is_command();
  const SharedRun base = needs_no_run || has_no_run ? nullptr : context.open_run(annals->run);
  write_timeline_listing(context, annals->timeline, base.get());
}

void answer_timeline_file(Context& context) {
  const std::shared_ptr<const Annals> annals = annals_of(context);
  if (annals->timeline.events.empty()) context.hint("The timeline has no events.");
  const std::string toml = campaign::timeline_file(annals->timeline);
  if (context.output.format != report::Format::json) return context.output.write(toml);
  write_json(context.output, report::JsonObject().add("timeline", toml));
}

struct TimelineLoad {
  std::optional<std::filesystem::path> file;
  std::string name = "the timeline";
  bool sample = false;
  bool replace = false;
  RunName run;
};

void declare_timeline_load(Parameters& parameters, TimelineLoad& request) {
  if (parameters.for_command()) {
    parameters.option("FILE", request.file, "A timeline, in TOML");
  } else {
    parameters.option("--name NAME", request.name, "Of the file in the body, for its faults");
  }
  parameters.flag("--sample", request.sample, "Take the sample galaxy's, in place of a file");
  parameters.flag("--replace", request.replace, "Give up the events that are stored");
  declare_timeline_run(parameters, request.run, "The run that its events change");
}

Timeline timeline_given(const TimelineLoad& request, Context& context) {
  if (request.sample == (request.file || !context.body.empty()))
    throw usage_error(fmt::format("give either a file or {}", context.control("sample")));
  if (request.sample) return campaign::sample_timeline();
  if (request.file)
    return scenario::parse_timeline(text::read_text_file(*request.file), request.file->string());
  const auto decoded = text::decode(std::string(context.body));
  if (!decoded) throw Error(request.name + " is not text");
  return scenario::parse_timeline(decoded->text, request.name);
}

void load_timeline(const TimelineLoad& request, Context& context) {
  const Timeline given = timeline_given(request, context);
  const auto take_its_place = [&](Timeline& timeline) {
    if (!timeline.events.empty() && !request.replace) {
      throw Conflict(fmt::format("the campaign has a timeline of {}; {} gives that up",
                                 text::counted(std::ssize(timeline.events), "event"),
                                 context.control("replace")));
    }
    timeline = given;
  };
  revise({request.run, true, take_its_place}, context);
}

struct TimelineChange {
  std::optional<std::string> title;
  RunName run;
};

void declare_timeline_change(Parameters& parameters, TimelineChange& request) {
  parameters.option("--title TEXT", request.title, "What the timeline is called");
  declare_timeline_run(parameters, request.run, "Let its events happen to this run");
}

void set_timeline(const TimelineChange& request, Context& context) {
  if (!request.title && !request.run && !context.run_id) throw usage_error("say what to change");
  const auto retitle = [&](Timeline& timeline) {
    timeline.title = request.title.value_or(timeline.title);
  };
  revise({request.run, true, retitle}, context);
}

void clear_timeline(Context& context) {
  write_timeline(context.campaign(), {.run = annals_of(context)->run}, if_no_database(context),
                 context.observer);
  write_timeline_listing(context, {}, nullptr);
}

struct EventRequest {
  std::int64_t id = 0;
  std::optional<calendar::Date> date;
  std::optional<std::string> title;
  std::optional<std::string> at;
  std::optional<bool> secret;
  std::optional<std::filesystem::path> scenario;
  std::optional<std::int64_t> before;
  RunName run;
};

void declare_event_id(Parameters& parameters, EventRequest& request) {
  parameters.option("EVENT", request.id, "Its number").require();
}

void declare_event_fields(Parameters& parameters, EventRequest& request) {
  declare_date(parameters, "--date DAY-YEAR", request.date, "The day on which it happens");
  parameters.option("--title TEXT", request.title, "What the gazette says of it");
  parameters.option("--at WORLD", request.at, "Where its news starts; '' if all know at once");
  parameters.choice<bool>("--news WHICH", request.secret, {{"public", false}, {"secret", true}},
                          "Whether its news spreads");
  if (parameters.for_command())
    parameters.option("--scenario FILE", request.scenario, "All that it does, as a TOML file");
}

void declare_new_event(Parameters& parameters, EventRequest& request) {
  declare_event_fields(parameters, request);
  declare_timeline_run(parameters, request.run, "The run that it changes");
}

void declare_event_change(Parameters& parameters, EventRequest& request) {
  declare_event_id(parameters, request);
  declare_event_fields(parameters, request);
  parameters.option("--before EVENT", request.before,
                    "Move it to just before this one, on its day");
}

std::optional<scenario::Scenario> changes_given(const EventRequest& request, Context& context) {
  if (!context.is_command()) return read_event_changes(context.body);
  if (!request.scenario) return std::nullopt;
  return scenario::parse_scenario(text::read_text_file(*request.scenario),
                                  request.scenario->string());
}

void fill_in(Event& event, const EventRequest& request,
             const std::optional<scenario::Scenario>& changes, Context& context) {
  const std::string title = event.changes.title;
  if (changes) event.changes = *changes;
  if (event.changes.title.empty()) event.changes.title = title;
  if (request.title) event.changes.title = *request.title;
  event.date = request.date.value_or(event.date);
  event.secret = request.secret.value_or(event.secret);
  if (request.at) event.at = {*request.at, {context.control("at")}};
  if (request.at == "") event.at.reset();
}

void add_event(const EventRequest& request, Context& context) {
  Event event{.date = context.date()};
  fill_in(event, request, changes_given(request, context), context);
  if (event.changes.title.empty() && event.changes.entries() == 0 && event.changes.faults.empty())
    throw usage_error("an event needs a title or a change");
  revise({request.run, false, [&](Timeline& timeline) { timeline.events.push_back(event); }},
         context);
}

void change_event(const EventRequest& request, Context& context) {
  if (request.before && request.date) {
    throw usage_error(
        fmt::format("give either {} or {}", context.control("date"), context.control("before")));
  }
  if (request.before == request.id) throw usage_error("an event cannot come before itself");
  const auto changes = changes_given(request, context);
  const auto change = [&](Timeline& timeline) {
    const auto place = event_numbered(request.id, timeline);
    const calendar::Date old_date = place->date;
    fill_in(*place, request, changes, context);
    if (!request.before && place->date == old_date) return;
    Event event = std::move(*place);
    timeline.events.erase(place);
    const auto next =
        request.before ? event_numbered(*request.before, timeline) : timeline.events.end();
    if (request.before) event.date = next->date;
    timeline.events.insert(next, std::move(event));
  };
  revise({.change = change}, context, request.id);
}

void delete_event(const EventRequest& request, Context& context) {
  revise({.change =
              [&](Timeline& timeline) {
                timeline.events.erase(event_numbered(request.id, timeline));
              }},
         context);
}

/// What all questions that change the timeline have in common.
Question revising(Question question) {
  question.schema = timeline_schema;
  question.effort = Effort::query;
  question.audience = Audience::referee;
  question.changes_campaign = true;
  return question;
}

}  // namespace

Questions timeline_questions() {
  return {
      {.id = "timeline",
       .summary = "List the events of the campaign's timeline",
       .bind = answered_by(answer_timeline),
       .command = "timeline",
       .examples = {"starlane timeline", "starlane timeline load --sample"},
       .path = "/timeline",
       .schema = timeline_schema,
       .audience = Audience::referee,
       .details = "Until one is stored, a campaign that has only the sample has the sample's."},
      {.id = "timeline_file",
       .summary = "Print the timeline as TOML that timeline load reads",
       .bind = answered_by(answer_timeline_file),
       .command = "timeline file",
       .examples = {"starlane timeline file > war.toml"},
       .path = "/timeline/file",
       .schema = [] { return report::object_of({{"timeline", report::holds::text}}); },
       .audience = Audience::referee},
      revising({.id = "load_timeline",
                .summary = "Store a file as the campaign's timeline",
                .bind = answered_by(declare_timeline_load, load_timeline),
                .command = "timeline load",
                .examples = {"starlane timeline load war.toml --run 1 --replace"},
                .path = "/timeline",
                .method = "PUT",
                .body = Body::file}),
      revising({.id = "set_timeline",
                .summary = "Give the timeline a title, or move it to another run",
                .bind = answered_by(declare_timeline_change, set_timeline),
                .command = "timeline set",
                .examples = {"starlane timeline set --title 'The long war' --run 1"},
                .path = "/timeline",
                .method = "PATCH"}),
      revising({.id = "clear_timeline",
                .summary = "Delete all events",
                .bind = answered_by(clear_timeline),
                .command = "timeline clear",
                .examples = {"starlane timeline clear"},
                .path = "/timeline",
                .method = "DELETE"}),
      revising(
          {.id = "add_event",
           .summary = "Add an event, by default on the campaign's today",
           .bind = answered_by(declare_new_event, add_event),
           .command = "timeline add",
           .examples = {"starlane timeline add --date 187-1107 --at Lumine --scenario war.toml"},
           .path = "/timeline/events",
           .method = "POST",
           .body = Body::json,
           .body_schema = event_changes_schema}),
      revising({.id = "change_event",
                .summary = "Change an event, or move it",
                .bind = answered_by(declare_event_change, change_event),
                .command = "timeline edit",
                .examples = {"starlane timeline edit 2 --date 150-1106 --news secret"},
                .path = "/timeline/events/{event}",
                .method = "PATCH",
                .body = Body::json,
                .body_schema = event_changes_schema,
                .details =
                    "What is not given stays. A change that leaves any event faulty is refused."}),
      revising({.id = "delete_event",
                .summary = "Delete an event",
                .bind = answered_by(declare_event_id, delete_event),
                .command = "timeline delete",
                .examples = {"starlane timeline delete 4"},
                .path = "/timeline/events/{event}",
                .method = "DELETE"}),
  };
}

}  // namespace starlane::api
