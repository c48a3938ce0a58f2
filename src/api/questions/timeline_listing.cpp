#include "api/questions/timeline_listing.hpp"

#include <fmt/format.h>

#include <cassert>
#include <cstddef>
#include <set>

#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"
#include "text/numbers.hpp"

namespace starlane::api {
namespace {

using campaign::StoredEvent;

/// An event with what only its galaxy tells.
struct ListedEvent {
  const StoredEvent* stored = nullptr;
  std::vector<scenario::Entry> entries;
  std::optional<Hex> at;
  std::set<Hex> hexes;
  std::set<Hex> edited;
};

report::Columns event_columns() {
  namespace holds = report::holds;
  return {{"id", "Event", report::Digits::plain}, {"date", "Date", holds::text},
          {"title", "Title", holds::text},        {"at", "At", holds::text.or_null()},
          {"secret", "Secret", holds::flag},      {"summary", "Changes", holds::text}};
}

report::Columns entry_columns() {
  namespace holds = report::holds;
  return {{"key", holds::text}, {"values", holds::texts}, {"phrase", holds::text}};
}

/// `use` gets the cells of the event's row.
void with_event_row(const ListedEvent& event, const auto& use) {
  const StoredEvent& stored = *event.stored;
  const std::string date = to_string(stored.date);
  constexpr std::size_t most_phrases = 2;
  std::vector<std::string> phrases;
  phrases.reserve(event.entries.size());
  for (const scenario::Entry& entry : event.entries) phrases.push_back(entry.phrase);
  const std::string summary = text::short_list(phrases, most_phrases);
  use(report::Row{stored.id, date, stored.title, stored.at.empty() ? report::Cell() : stored.at,
                  stored.secret, summary});
}

std::string hex_as_json(Hex hex) { return fmt::format("[{}, {}]", hex.x, hex.y); }

std::string hexes_as_json(const std::set<Hex>& hexes) {
  std::vector<std::string> pairs;
  pairs.reserve(hexes.size());
  for (const Hex hex : hexes) pairs.push_back(hex_as_json(hex));
  return report::json_array(pairs);
}

std::string event_as_json(const ListedEvent& event) {
  report::JsonObject object;
  with_event_row(event, [&](const report::Row& row) { object.add(event_columns(), row); });
  report::Table entries = object.table("entries", entry_columns());
  for (const auto& [key, values, phrase] : event.entries) entries.row({key, values, phrase});
  entries.finish();
  return object.add("scenario", event.stored->changes)
      .add_json("at_hex", event.at ? hex_as_json(*event.at) : "null")
      .add_json("hexes", hexes_as_json(event.hexes))
      .add_json("edited", hexes_as_json(event.edited))
      .text();
}

/// Sets `fault` if the events cannot be placed in a galaxy, and lists them all the same.
std::vector<ListedEvent> listed_events(const campaign::StoredTimeline& timeline,
                                       const OpenRun* base, std::optional<std::string>& fault) {
  std::vector<ListedEvent> listed;
  listed.reserve(timeline.events.size());
  for (const StoredEvent& stored : timeline.events) listed.push_back({&stored});
  if (listed.empty()) return listed;
  if (base == nullptr) {
    fault = "the campaign has no run for the events to happen to";
    return listed;
  }
  try {
    const scenario::Chronicle chronicle = campaign::chronicle_of(timeline, base->galaxy());
    for (std::size_t number = 0; const scenario::ResolvedEvent& event : chronicle.events()) {
      ListedEvent& entry = listed[number++];
      entry = {entry.stored, entries_of(event.step, base->galaxy().sectors()), event.at,
               hexes_named(event.step)};
      for (const auto& [hex, edit] : event.step.alterations.edits) entry.edited.insert(hex);
    }
  } catch (const Error& error) {
    fault = error.what();
  }
  return listed;
}

void write_event_table(report::Table table, const std::vector<ListedEvent>& events) {
  for (const ListedEvent& event : events)
    with_event_row(event, [&](const report::Row& row) { table.row(row); });
  table.finish();
}

}  // namespace

void write_timeline_listing(Context& context, const campaign::StoredTimeline& timeline,
                            const OpenRun* base, const TimelineReceipt& receipt) {
  assert(context.audience == Audience::referee);
  const std::string run = base != nullptr ? base->description().id : "sample";
  std::optional<std::string> fault;
  const std::vector<ListedEvent> events = listed_events(timeline, base, fault);
  for (const std::string& note : receipt.notes) context.hint(note);
  if (fault) context.hint("The timeline does not fit: " + *fault);

  const report::Output& output = context.output;
  if (output.format == report::Format::json) {
    std::vector<std::string> objects;
    objects.reserve(events.size());
    for (const ListedEvent& event : events) objects.push_back(event_as_json(event));
    return write_json(output, report::JsonObject()
                                  .add("title", timeline.title)
                                  .add("run", events.empty() ? report::Cell() : run)
                                  .add_json("events", report::json_array(objects))
                                  .add("fault", fault)
                                  .add("event", receipt.event)
                                  .add("notes", receipt.notes));
  }
  if (!is_for_people(output.format)) return write_event_table({output, event_columns()}, events);
  report::Page page(output);
  if (events.empty()) return page.paragraph("The timeline has no events.");
  page.heading(fmt::format("{}, on {}{}", timeline.title.empty() ? "The timeline" : timeline.title,
                           run == "sample" ? "the " : "run ", run));
  write_event_table(page.table(event_columns()), events);
}

report::Schema timeline_schema() {
  using namespace report;
  const Schema event =
      (row_of(event_columns()) +
       object_of({{"entries", array_of(row_of(entry_columns()).named("EventEntry")),
                   "Each has its key in a scenario file, and the names that it lists there. Where "
                   "that is a table, fields and values follow them by turns; under `paint`, the "
                   "hexes follow the allegiance."},
                  {"scenario", holds::text, "Its entries, as a scenario file."},
                  {"at_hex", pair_of(holds::integer).or_null()},
                  {"hexes", array_of(pair_of(holds::integer)), "Those that its entries name."},
                  {"edited", array_of(pair_of(holds::integer)),
                   "Those of its entries under `worlds`, in order."}}))
          .named("TimelineEvent");
  return object_of(
             {{"title", holds::text},
              {"run", holds::text.or_null(), "The one that its events change, if it has any."},
              {"events", array_of(event), "In the order in which they are stacked."},
              {"fault", holds::text.or_null(), "Why they do not fit that run."},
              {"event", holds::integer.or_null(), "The one that the request added or changed."},
              {"notes", holds::texts, "What the request's change inferred, or has no effect."}})
      .named("Timeline");
}

}  // namespace starlane::api
