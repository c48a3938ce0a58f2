#include "campaign/secrets/notes.hpp"

#include <optional>
#include <string>
#include <vector>

#include "api/common/dates.hpp"
#include "api/common/paging.hpp"
#include "api/common/places.hpp"
#include "api/questions/bodies.hpp"
#include "campaign/secrets/mentions.hpp"

namespace starlane::api {
namespace {

using campaign::WorldNote;

report::Columns note_columns() {
  namespace holds = report::holds;
  return PlaceCells::columns() +
         report::Columns{{"private", holds::flag}, {"", "For"}, {"text", "Note", holds::text}};
}

report::Schema notes_schema() { return array_of(report::row_of(note_columns()).named("Note")); }

void write_notes(const report::Output& output, const std::vector<WorldNote>& notes) {
  report::Table table(output, note_columns());
  for (const WorldNote& note : notes) {
    const PlaceCells place(note.hex, note.name);
    report::Row row = place.row();
    extend(row, {note.is_private, note.is_private ? "the referee" : "all", note.text});
    table.row(row);
  }
  table.finish();
}

campaign::Places places_of(const std::vector<WorldNote>& notes) {
  campaign::Places places;
  for (const WorldNote& note : notes) places.emplace(note.hex, note.name);
  return places;
}

void keep_only_those_on(Hex hex, std::vector<WorldNote>& notes) {
  std::erase_if(notes, [&](const WorldNote& note) { return note.hex != hex; });
}

struct NotesRequest {
  std::optional<std::string> world;
  Paging paging;
};

void declare_notes(Parameters& parameters, NotesRequest& request) {
  parameters.option("WORLD", request.world, "Only the notes on this world");
  declare_paging(parameters, request.paging);
}

void answer_notes(const NotesRequest& request, Context& context) {
  const SharedRun run = context.run();
  std::vector<WorldNote> notes = notes_on(context.campaign(), run->galaxy());
  if (request.world)
    keep_only_those_on(place_meant(*request.world, *run, places_of(notes)).first, notes);
  if (notes.empty()) context.hint("There is no note.");
  if (notes.empty() && is_for_people(context.output.format)) return;
  keep_page(notes, request.paging, context);
  write_notes(context.output, notes);
}

struct NoteChange {
  std::string world;
  std::string text;  ///< A client sends it as the body, which may be longer than a parameter.
  bool is_private = false;
};

void declare_note_change(Parameters& parameters, NoteChange& change) {
  parameters.option("WORLD", change.world, "The world or hex").require();
  if (parameters.for_command())
    parameters.option("TEXT", change.text, "The note; '' deletes it").require();
  parameters.flag("--private", change.is_private, "The note for the referee alone");
}

void answer_note_change(const NoteChange& change, Context& context) {
  const std::string text = context.is_command() ? change.text : read_note_text(context.body);
  const SharedRun run = context.run();
  const campaign::Campaign& campaign = context.campaign();
  const auto [hex, name] =
      place_meant(change.world, *run, places_of(notes_on(campaign, run->galaxy())));
  const WorldNote note{hex, change.is_private, name, text};
  const std::string replaced = keep_note(campaign, note, if_no_database(context), context.observer);
  if (!replaced.empty() && replaced != text) context.hint("The note was: " + replaced);
  const campaign::SecretWorlds secrets = read_secrets(campaign).worlds;
  for (const std::string& warning :
       campaign::mentions_in_notes({note}, secrets, campaign::hidden_among(secrets)))
    context.observer.note(warning);

  std::vector<WorldNote> notes = notes_on(campaign, run->galaxy());
  keep_only_those_on(hex, notes);
  if (!notes.empty() || !is_for_people(context.output.format)) write_notes(context.output, notes);
}

}  // namespace

Questions note_questions() {
  return {
      {.id = "notes",
       .summary = "List the notes on worlds",
       .bind = answered_by(declare_notes, answer_notes),
       .command = "notes",
       .examples = {"starlane notes", "starlane notes Lumine --as-player"},
       .path = "/runs/{run}/notes",
       .content = Content::table,
       .schema = notes_schema,
       .details = "A player gets only the notes for all, on the worlds of the players' galaxy."},
      {.id = "change_note",
       .summary = "Write a note on a world, for all or for the referee alone",
       .bind = answered_by(declare_note_change, answer_note_change),
       .command = "note",
       .examples = {"starlane note Lumine 'The duke is hiring.'",
                    "starlane note Lumine 'He will not pay.' --private"},
       .path = "/runs/{run}/note",
       .method = "POST",
       .schema = notes_schema,
       .effort = Effort::query,
       .audience = Audience::referee,
       .changes_campaign = true,
       .body = Body::json,
       .body_schema = note_text_schema,
       .details = "It replaces the world's note for the same readers, in every run, and gives "
                  "the notes that the world then has."}};
}

}  // namespace starlane::api
