#include "api/questions/bodies.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "scenario/chart_edits.hpp"
#include "starlane/base/error.hpp"
#include "text/suggest.hpp"

namespace starlane::api {
namespace {

using Json = nlohmann::json;
using scenario::Mention;

constexpr std::size_t most_name_bytes = 400;

Error wrong_shape(std::string_view key, std::string_view wanted) {
  return {ErrorKind::usage, fmt::format("`{}` takes {}", key.substr(0, most_name_bytes), wanted)};
}

void expect_object(const Json& value, std::string_view key) {
  if (!value.is_object()) throw wrong_shape(key, "an object");
}

auto members_of(const Json& value, std::string_view key) {
  expect_object(value, key);
  return value.items();
}

void expect_keys(const Json& object, const report::Schema& schema) {
  std::vector<std::string> known;
  known.reserve(schema.members.size());
  for (const auto& member : schema.members) known.push_back(member.key);
  for (const auto& [key, value] : object.items()) {
    if (std::ranges::find(known, key) != known.end()) continue;
    throw Error(ErrorKind::usage,
                "a key " + text::not_one_of(key.substr(0, most_name_bytes), known));
  }
}

Json parsed_body(std::string_view body, const report::Schema& schema) {
  Json json = body.empty() ? Json::object() : Json::parse(body, nullptr, false);
  if (!json.is_object()) throw Error(ErrorKind::usage, "the body must be a JSON object");
  expect_keys(json, schema);
  return json;
}

/// Null if the key is missing or null.
const Json* member_of(const Json& object, const std::string& key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

/// A number will do: a run has one, and a world may be named 1910.
std::string text_in(const Json& value, std::string_view key) {
  if (value.is_number_integer()) return value.dump();
  if (value.is_string() && value.get_ref<const std::string&>().size() <= most_name_bytes) {
    return value.get<std::string>();
  }
  throw wrong_shape(key, fmt::format("text of at most {} bytes", most_name_bytes));
}

std::optional<std::string> text_under(const Json& object, const std::string& key) {
  const Json* const value = member_of(object, key);
  return value == nullptr ? std::nullopt : std::optional(text_in(*value, key));
}

std::optional<bool> flag_under(const Json& object, const std::string& key) {
  const Json* const value = member_of(object, key);
  if (value != nullptr && !value->is_boolean()) throw wrong_shape(key, "true or false");
  return value == nullptr ? std::nullopt : std::optional(value->get<bool>());
}

int integer_in(const Json& value, std::string_view key) {
  constexpr double greatest = 1e9;
  if (value.is_number_integer() && std::abs(value.get<double>()) <= greatest)
    return value.get<int>();
  throw wrong_shape(key, "whole numbers");
}

const Json& list_under(const Json& object, const std::string& key) {
  static const Json none = Json::array();
  const Json* const value = member_of(object, key);
  if (value != nullptr && !value->is_array()) throw wrong_shape(key, "an array");
  return value == nullptr ? none : *value;
}

std::vector<Mention> mentions_under(const Json& object, const std::string& key) {
  std::vector<Mention> mentions;
  for (const Json& item : list_under(object, key)) mentions.push_back({text_in(item, key), {key}});
  return mentions;
}

std::vector<std::pair<Mention, Mention>> pairs_under(const Json& object, const std::string& key) {
  std::vector<std::pair<Mention, Mention>> pairs;
  for (const Json& item : list_under(object, key)) {
    if (!item.is_array() || item.size() != 2) throw wrong_shape(key, "pairs");
    pairs.push_back({{text_in(item[0], key), {key}}, {text_in(item[1], key), {key}}});
  }
  return pairs;
}

report::Schema scenario_schema() {
  using namespace report;
  const Schema pairs = array_of(pair_of(holds::text));
  const Schema items =
      dictionary_of(dictionary_of(any_of({holds::text, holds::integer, holds::flag})));
  return object_with_any_of(
             {{"title", holds::text},
              {"close", holds::texts},
              {"close_areas", holds::texts},
              {"close_allegiances", holds::texts},
              {"cut", pairs},
              {"embargo", pairs},
              {"remove", holds::texts},
              {"reopen", holds::texts},
              {"reopen_areas", holds::texts},
              {"reopen_allegiances", holds::texts},
              {"mend", pairs},
              {"lift", pairs},
              {"derive_codes", holds::flag,
               "Derive afresh the trade codes of worlds whose profile was edited."},
              {"worlds", dictionary_of(dictionary_of(any_of({holds::text, holds::integer}))),
               "By world or empty hex, its new fields: name, uwp, starport, population, "
               "tech_level, size, atmosphere, hydrographics, government, law, zone, allegiance, "
               "bases, remarks, pbg, stars, ix, ex, cx, nobility, worlds."},
              {"paint", dictionary_of(holds::texts),
               "By allegiance, the worlds and empty hexes to give it."},
              {"areas", items, "By sector or subsector: name, abbreviation."},
              {"polities", items, "By code or family: name, colour."},
              {"labels", items, "By place: text, colour, size, remove."},
              {"routes", dictionary_of(items),
               "By one end and the other: add, remove, style, colour, width, type, allegiance."}})
      .described("The keys of a scenario file.")
      .named("Scenario");
}

/// `names` are the keys that have led from the table's own to `json`.
void add_chart_entries(scenario::Scenario& read, const scenario::ChartTable& table,
                       const std::vector<Mention>& names, const Json& json) {
  const std::string key(table.key);
  for (const auto& [word, member] : members_of(json, names.empty() ? key : names.back().text)) {
    if (std::ssize(names) < table.names) {
      std::vector<Mention> more = names;
      more.push_back({text_in(word, key), {key}});
      add_chart_entries(read, table, more, member);
    } else {
      const bool is_plain = member.is_boolean() || member.is_number();
      read.chart.push_back({key,
                            names,
                            text_in(word, key),
                            {is_plain ? member.dump() : text_in(member, word), {key}}});
    }
  }
}

void add_paint(scenario::Scenario& read, const Json& json) {
  for (const auto& [side, places] : members_of(json, "paint")) {
    for (const Json& place : list_under(json, side)) {
      read.paint.push_back(
          {{text_in(side, "paint"), {"paint"}}, {text_in(place, "paint"), {"paint"}}});
    }
  }
}

scenario::Scenario scenario_in(const Json& json) {
  if (json.is_string()) return scenario::parse_scenario(json.get<std::string>(), "scenario");
  expect_object(json, "scenario");
  expect_keys(json, scenario_schema());
  scenario::Scenario read{.title = text_under(json, "title").value_or(""),
                          .close = mentions_under(json, "close"),
                          .close_areas = mentions_under(json, "close_areas"),
                          .close_allegiances = mentions_under(json, "close_allegiances"),
                          .cut = pairs_under(json, "cut"),
                          .embargo = pairs_under(json, "embargo"),
                          .remove = mentions_under(json, "remove"),
                          .reopen = mentions_under(json, "reopen"),
                          .reopen_areas = mentions_under(json, "reopen_areas"),
                          .reopen_allegiances = mentions_under(json, "reopen_allegiances"),
                          .mend = pairs_under(json, "mend"),
                          .lift = pairs_under(json, "lift")};
  if (const auto derive = flag_under(json, "derive_codes")) read.derive_codes = *derive;
  if (const Json* const paint = member_of(json, "paint")) add_paint(read, *paint);
  for (const scenario::ChartTable& table : scenario::chart_tables()) {
    if (const Json* const items = member_of(json, std::string(table.key)))
      add_chart_entries(read, table, {}, *items);
  }
  const Json* const worlds = member_of(json, "worlds");
  if (worlds == nullptr) return read;
  const scenario::Origin origin{"worlds"};
  for (const auto& [world, fields] : members_of(*worlds, "worlds")) {
    for (const auto& [field, value] : members_of(fields, world)) {
      read.edits.push_back({{text_in(world, "worlds"), origin},
                            text_in(field, "worlds"),
                            {text_in(value, field), origin}});
    }
  }
  return read;
}

}  // namespace

TrialRequest read_trial_request(std::string_view body) {
  const Json json = parsed_body(body, trial_request_schema());
  TrialRequest request{.run = text_under(json, "run"),
                       .upload = text_under(json, "upload"),
                       .label = text_under(json, "label")};
  if (const Json* const changes = member_of(json, "scenario"))
    request.scenario = scenario_in(*changes);
  for (const char* rule : {"min_btn", "max_jump", "route_reuse"}) {
    if (const Json* const value = member_of(json, rule))
      request.rules[rule] = integer_in(*value, rule);
  }
  return request;
}

KeepRequest read_keep_request(std::string_view body) {
  const Json json = parsed_body(body, keep_request_schema());
  return {text_under(json, "label"), flag_under(json, "private")};
}

std::string read_note_text(std::string_view body) {
  const Json json = parsed_body(body, note_text_schema());
  const Json* const text = member_of(json, "text");
  if (text == nullptr || !text->is_string()) throw wrong_shape("text", "text");
  return text->get<std::string>();
}

wiki::Sources read_wiki_templates(std::string_view body) {
  const Json json = parsed_body(body, wiki_templates_schema());
  wiki::Sources sources;
  if (const Json* const templates = member_of(json, "templates")) {
    for (const auto& [name, text] : members_of(*templates, "templates")) {
      if (!text.is_string()) throw wrong_shape("templates", "a text under each name");
      sources[name] = text.get<std::string>();
    }
  }
  return sources;
}

report::Schema wiki_templates_schema() {
  return report::object_with_any_of({{"templates", report::dictionary_of(report::holds::text),
                                      "By name, without \".mustache\"."}});
}

std::optional<scenario::Scenario> read_event_changes(std::string_view body) {
  const Json json = parsed_body(body, event_changes_schema());
  const Json* const changes = member_of(json, "scenario");
  return changes == nullptr ? std::nullopt : std::optional(scenario_in(*changes));
}

UploadChanges read_upload_changes(std::string_view body) {
  const Json json = parsed_body(body, upload_changes_schema());
  UploadChanges changes{.skip_bad_lines = flag_under(json, "skip_bad_lines"),
                        .derive_trade_codes = flag_under(json, "derive_trade_codes")};
  if (const Json* const columns = member_of(json, "columns")) {
    auto& by_file = changes.columns.emplace();
    for (const auto& [file, entries] : members_of(*columns, "columns")) {
      std::vector<std::string>& fields = by_file[text_in(file, "columns")];
      for (const Json& entry : list_under(*columns, file))
        fields.push_back(text_in(entry, "columns"));
    }
  }
  const Json* const positions = member_of(json, "positions");
  if (positions == nullptr) return changes;
  auto& read = changes.positions.emplace();
  for (const auto& [name, pair] : members_of(*positions, "positions")) {
    if (!pair.is_array() || pair.size() != 2) throw wrong_shape("positions", "[x, y] for each");
    read[text_in(name, "positions")] = {integer_in(pair[0], "positions"),
                                        integer_in(pair[1], "positions")};
  }
  return changes;
}

report::Schema trial_request_schema() {
  using namespace report;
  return object_with_any_of(
             {{"run", holds::text,
               "The run, trial or `sample` to vary. Its scenario and rules carry over."},
              {"upload", holds::text, "In place of `run`."},
              {"scenario", any_of({scenario_schema(), holds::text}),
               "Text is that of a scenario file."},
              {"label", holds::text},
              {"min_btn", holds::integer},
              {"max_jump", holds::integer},
              {"route_reuse", holds::integer}})
      .named("TrialRequest");
}

report::Schema event_changes_schema() {
  using namespace report;
  return object_with_any_of({{"scenario", any_of({scenario_schema(), holds::text}),
                              "All that the event does. Text is that of a scenario file."}});
}

report::Schema keep_request_schema() {
  using namespace report;
  return object_with_any_of({{"label", holds::text},
                             {"private", holds::flag,
                              "Keep it from the players. By default, as the run that it varies."}});
}

report::Schema note_text_schema() {
  return report::object_of({{"text", report::holds::text, "Empty text deletes the note."}});
}

report::Schema upload_changes_schema() {
  using namespace report;
  return object_with_any_of({{"positions", dictionary_of(pair_of(holds::integer)),
                              "X and Y by sector name. It replaces those given before."},
                             {"columns", dictionary_of(holds::texts),
                              "By file, as `input.columns`. It replaces those given before."},
                             {"skip_bad_lines", holds::flag},
                             {"derive_trade_codes", holds::flag}});
}

}  // namespace starlane::api
