#include "server/api/bodies.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "starlane/base/error.hpp"
#include "text/suggest.hpp"

namespace starlane::server {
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

void expect_keys(const Json& object, const std::vector<std::string>& known) {
  for (const auto& [key, value] : object.items()) {
    if (std::ranges::find(known, key) != known.end()) continue;
    throw Error(ErrorKind::usage,
                "a key " + text::not_one_of(key.substr(0, most_name_bytes), known));
  }
}

Json parsed_body(std::string_view body, const std::vector<std::string>& keys) {
  Json json = body.empty() ? Json::object() : Json::parse(body, nullptr, false);
  if (!json.is_object()) throw Error(ErrorKind::usage, "the body must be a JSON object");
  expect_keys(json, keys);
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

scenario::Scenario scenario_in(const Json& json) {
  if (json.is_string()) return scenario::parse_scenario(json.get<std::string>(), "scenario");
  expect_object(json, "scenario");
  expect_keys(json, {"title", "close", "close_areas", "close_allegiances", "cut", "embargo",
                     "remove", "derive_codes", "worlds"});
  scenario::Scenario read{.title = text_under(json, "title").value_or(""),
                          .close = mentions_under(json, "close"),
                          .close_areas = mentions_under(json, "close_areas"),
                          .close_allegiances = mentions_under(json, "close_allegiances"),
                          .cut = pairs_under(json, "cut"),
                          .embargo = pairs_under(json, "embargo"),
                          .remove = mentions_under(json, "remove")};
  if (const Json* const derive = member_of(json, "derive_codes")) {
    if (!derive->is_boolean()) throw wrong_shape("derive_codes", "true or false");
    read.derive_codes = derive->get<bool>();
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

TrialOrder read_trial_order(std::string_view body) {
  const Json json = parsed_body(
      body, {"run", "upload", "scenario", "label", "min_btn", "max_jump", "route_reuse"});
  TrialOrder order{.run = text_under(json, "run"),
                   .upload = text_under(json, "upload"),
                   .label = text_under(json, "label")};
  if (const Json* const changes = member_of(json, "scenario"))
    order.scenario = scenario_in(*changes);
  for (const char* rule : {"min_btn", "max_jump", "route_reuse"}) {
    if (const Json* const value = member_of(json, rule))
      order.rules[rule] = integer_in(*value, rule);
  }
  return order;
}

std::optional<std::string> read_label(std::string_view body) {
  return text_under(parsed_body(body, {"label"}), "label");
}

UploadChanges read_upload_changes(std::string_view body) {
  const Json json = parsed_body(body, {"positions", "skip_bad_lines"});
  UploadChanges changes;
  if (const Json* const skip = member_of(json, "skip_bad_lines")) {
    if (!skip->is_boolean()) throw wrong_shape("skip_bad_lines", "true or false");
    changes.skip_bad_lines = skip->get<bool>();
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

}  // namespace starlane::server
