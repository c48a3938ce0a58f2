#include "campaign/timeline/stored_timeline.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/runs/recipe.hpp"
#include "campaign/state_storage.hpp"
#include "sample/files.hpp"
#include "scenario/stored_form.hpp"
#include "starlane/settings/rules.hpp"
#include "store/tables/timeline_rows.hpp"
#include "text/printable.hpp"

namespace starlane::campaign {
namespace {

std::string source_of(const StoredEvent& event) {
  return "the event of " + scenario::event_name(event.date, event.title);
}

void append_text_entry(std::string& toml, std::string_view key, const std::string& value) {
  if (value.empty()) return;
  toml += fmt::format("{} = ", key);
  text::append_quoted(toml, value);
  toml += '\n';
}

}  // namespace

StoredTimeline read_timeline(const Campaign& campaign) {
  return read_if_stored(campaign, store::read_timeline);
}

StoredTimeline change_timeline(const Campaign& campaign,
                               const std::function<void(StoredTimeline&)>& change,
                               IfNoDatabase if_missing, Observer& observer) {
  StoredTimeline timeline;
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    timeline = store::read_timeline(database);
    change(timeline);
    store::write_timeline(database, timeline);
  });
  return timeline;
}

void write_timeline(const Campaign& campaign, const StoredTimeline& timeline,
                    IfNoDatabase if_missing, Observer& observer) {
  change_timeline(
      campaign, [&](StoredTimeline& stored) { stored = timeline; }, if_missing, observer);
}

scenario::ResolvedTimeline resolve_on(const Campaign& campaign, const Galaxy& galaxy,
                                      const RunPlan& plan, const scenario::Timeline& timeline,
                                      Observer& observer) {
  const PolityLore lore = lore_of(campaign, settings::parse_rules(plan.rules));
  return resolve(timeline, {galaxy, alterations_of(galaxy, plan), lore}, observer.cancellation());
}

StoredTimeline stored_form_on(const Campaign& campaign, const Run& base,
                              const scenario::Timeline& timeline, Observer& observer) {
  const scenario::ResolvedTimeline resolved =
      resolve_on(campaign, base.galaxy(), base.info().plan, timeline, observer);
  for (const std::string& note : resolved.notes) observer.note(note);
  StoredTimeline stored{.title = timeline.title};
  for (std::size_t number = 0; const scenario::ResolvedEvent& event : resolved.events) {
    stored.events.push_back({.id = event.id.valid() ? event.id.value : 0,
                             .date = event.date,
                             .title = event.title(),
                             .at = resolved.at_labels[number++],
                             .secret = event.secret,
                             .changes = to_toml(event.step, base.galaxy().sectors())});
  }
  return stored;
}

scenario::Timeline editable(const StoredTimeline& timeline) {
  scenario::Timeline read{.title = timeline.title};
  for (const StoredEvent& stored : timeline.events) {
    const std::string source = source_of(stored);
    scenario::Event event{.id = scenario::EventId{stored.id},
                          .date = stored.date,
                          .secret = stored.secret,
                          .changes = scenario::parse_stored_changes(stored.changes, source)};
    event.changes.title = stored.title;
    if (!stored.at.empty()) event.at = {stored.at, {source}};
    read.events.push_back(std::move(event));
  }
  return read;
}

scenario::Chronicle chronicle_of(const StoredTimeline& timeline, const Galaxy& galaxy) {
  std::vector<scenario::ResolvedEvent> events;
  events.reserve(timeline.events.size());
  for (const StoredEvent& stored : timeline.events) {
    const std::string source = source_of(stored);
    const std::optional<Hex> at = find_hex(galaxy.sectors(), stored.at);
    if (!at && !stored.at.empty()) {
      throw Error(
          ErrorKind::not_found,
          fmt::format("{} starts at \"{}\", which is no place in its galaxy", source, stored.at));
    }
    events.push_back({scenario::EventId{stored.id}, stored.date, at, stored.secret,
                      scenario::step_from_toml(stored.changes, galaxy.sectors(), source)});
    events.back().step.alterations.title = stored.title;
  }
  return scenario::Chronicle(std::move(events));
}

std::string timeline_file(const StoredTimeline& timeline) {
  std::string toml;
  append_text_entry(toml, "title", timeline.title);
  for (const StoredEvent& event : timeline.events) {
    toml += toml.empty() ? "[[events]]\n" : "\n[[events]]\n";
    append_text_entry(toml, "date", to_string(event.date));
    append_text_entry(toml, "title", event.title);
    append_text_entry(toml, "at", event.at);
    if (event.secret) toml += "secret = true\n";
    toml += event.changes;
  }
  return toml;
}

scenario::Timeline sample_timeline() {
  return scenario::parse_timeline(sample::timelines().front().content, "the sample's timeline");
}

}  // namespace starlane::campaign
