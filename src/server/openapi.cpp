#include "server/openapi.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "api/failure.hpp"
#include "report/document/json.hpp"
#include "server/exchange.hpp"
#include "server/http/compression.hpp"
#include "server/status.hpp"

namespace starlane::server {
namespace {

using report::json_array;
using report::JsonObject;
using report::Schema;

constexpr std::string_view about_the_api =
    "The API of `starlane serve`. Answers under /api/v1 are the command line's JSON. A world is "
    "named as on the command line; `SECTOR HEX`, with the sector's full name, always finds it. "
    "Under /api/v1 an unknown parameter is an error, an array is a repeated parameter, and a "
    "boolean is true, false, 1 or 0. Notes on what was inferred or ignored come in the header "
    "X-Notes, percent-encoded, a sentence a line. Large replies are gzipped for clients that "
    "accept it; the atlas and its files have an ETag.";
constexpr std::string_view about_the_secret =
    "Needed only when the server is shared; otherwise everyone is the referee. The referee's "
    "address is `/?secret=SECRET`. Downloads need none, so they can be plain links.";
constexpr std::string_view about_failures =
    "400 usage or bad_input; 403 forbidden: a foreign Host or Origin, or a player's change; 404 "
    "not_found; 405 usage; 409 cancelled, or busy for a trial that is not finished; 413, 414, 422 "
    "and 431 limit; 429 busy; 500 damaged or failed.";

JsonObject single(std::string_view key, const auto& value) { return JsonObject().add(key, value); }

JsonObject schema_json(const Schema& schema);

JsonObject reference_to(const Schema& schema) {
  return schema.name.empty() ? schema_json(schema)
                             : single("$ref", "#/components/schemas/" + schema.name);
}

void add_members(JsonObject& json, const Schema& object) {
  JsonObject properties;
  std::vector<std::string> required;
  for (const auto& [key, schema, description, optional] : object.members) {
    JsonObject property = reference_to(schema);
    if (!description.empty()) property.add("description", description);
    properties.add(key, property);
    if (!optional) required.push_back(key);
  }
  json.add("properties", properties);
  if (!required.empty()) json.add("required", required);
}

JsonObject schema_json(const Schema& schema) {
  using enum Schema::Kind;
  JsonObject json;
  if (schema.kind == opaque) {
    if (schema.description.empty()) return json;
    return json.add("description",
                    fmt::format("The page's `{}`, whose shape may change.", schema.description));
  }
  if (!schema.description.empty()) json.add("description", schema.description);
  if (schema.kind == any_of) {
    std::vector<std::string> alternatives;
    alternatives.reserve(schema.parts.size() + 1);
    for (const Schema& part : schema.parts) alternatives.push_back(reference_to(part).text());
    if (schema.nullable) alternatives.push_back(single("type", "null").text());
    return json.add_json("anyOf", json_array(alternatives));
  }
  constexpr std::array names{"boolean", "integer", "number", "string",
                             "array",   "array",   "object", "object"};
  const std::string type = names.at(static_cast<std::size_t>(schema.kind));
  schema.nullable ? json.add("type", std::vector<std::string>{type, "null"})
                  : json.add("type", type);
  if (!schema.words.empty()) {
    std::vector<std::string> words;
    words.reserve(schema.words.size() + 1);
    for (const std::string& word : schema.words) words.push_back('"' + word + '"');
    if (schema.nullable) words.emplace_back("null");
    json.add_json("enum", json_array(words));
  }
  if (schema.kind == array || schema.kind == pair)
    json.add("items", reference_to(schema.parts.front()));
  if (schema.kind == pair) json.add("minItems", 2).add("maxItems", 2);
  if (schema.kind == dictionary)
    json.add("additionalProperties", reference_to(schema.parts.front()));
  if (schema.kind == object) add_members(json, schema);
  return json;
}

std::string parameter_json(const api::Parameter& parameter, bool in_path) {
  JsonObject schema = schema_json(schema_of(parameter));
  if (parameter.range)
    schema.add("minimum", parameter.range->first).add("maximum", parameter.range->second);
  std::string help = parameter.help;
  if (parameter.values == 2)
    help += fmt::format(". Each is {}, with a colon between", parameter.value_name);
  return JsonObject()
      .add("name", parameter.name)
      .add("in", in_path ? "path" : "query")
      .add("required", in_path || parameter.required)
      .add("description", help + '.')
      .add("schema", schema)
      .text();
}

std::string parameters_json(const Endpoint& endpoint, const api::Parameters& parameters) {
  std::vector<std::string> described;
  if (endpoint.pattern.find("{run}") != std::string::npos) {
    described.push_back(parameter_json(
        {.name = "run",
         .help =
             "A run's number, a finished trial's id, `sample`, or `latest` for the default run"},
        true));
  }
  for (const api::Parameter& parameter : parameters.all()) {
    described.push_back(parameter_json(parameter, endpoint.operation.has_in_path(parameter)));
  }
  return json_array(described);
}

JsonObject content_of(std::initializer_list<std::string_view> media_types) {
  JsonObject content;
  for (const std::string_view type : media_types) content.add(type, JsonObject());
  return content;
}

JsonObject json_content(const Schema& schema) {
  return single(json_type, single("schema", reference_to(schema)));
}

JsonObject success_json(const Endpoint& endpoint, bool is_paged) {
  JsonObject success = single("description", "The answer.");
  const api::Content content = endpoint.operation.content();
  if (content == api::Content::nothing) return success;
  if (is_paged) {
    const auto header = [](std::string_view description, report::ValueType type) {
      return single("description", description).add("schema", schema_json(type));
    };
    success.add("headers",
                single("Link", header("The next page, if there is one.", report::holds::text))
                    .add("X-Total-Count", header("The rows on all pages, if they are counted.",
                                                 report::holds::integer)));
  }
  if (endpoint.family == Endpoint::Family::page)
    return success.add("content", content_of({"text/html", "text/javascript", "text/css"}));
  if (content == api::Content::text) return success.add("content", content_of({"text/plain"}));
  if (content == api::Content::html) return success.add("content", content_of({"text/html"}));
  if (content == api::Content::archive)
    return success.add("content", content_of({"application/zip"}));
  if (content == api::Content::picture)
    return success.add("content", content_of({"application/pdf", "image/svg+xml", "image/png"}));
  JsonObject forms = json_content(endpoint.question().schema());
  if (content == api::Content::table) forms.add("text/csv", JsonObject());
  return success.add("content", forms);
}

JsonObject operation_json(const Endpoint& endpoint) {
  const api::Question& question = endpoint.question();
  const api::Inquiry inquiry(endpoint.operation);
  JsonObject json;
  json.add("operationId", endpoint.operation.id()).add("summary", endpoint.operation.summary());
  if (endpoint.operation.form == api::Form::data && !question.details.empty())
    json.add("description", question.details);
  if (question.audience == api::Audience::referee) json.add_json("security", R"([{"secret": []}])");
  json.add_json("parameters", parameters_json(endpoint, inquiry.parameters()));
  if (question.body != api::Body::none) {
    json.add("requestBody", single("content", question.body == api::Body::json
                                                  ? json_content(question.body_schema())
                                                  : content_of({"application/octet-stream"})));
  }
  const bool in_words = endpoint.family == Endpoint::Family::traveller_map;
  const JsonObject failure = single(
      "$ref", fmt::format("#/components/responses/{}", in_words ? "PlainFailure" : "Failure"));
  const auto status = static_cast<int>(status_of(endpoint.operation.content()));
  return json.add("responses",
                  single(std::to_string(status),
                         success_json(endpoint, inquiry.parameters().find("offset") != nullptr))
                      .add("4XX", failure)
                      .add("5XX", failure));
}

JsonObject components_json() {
  std::vector<Schema> used{api::failure_schema()};
  for (const Endpoint& endpoint : all_endpoints()) {
    for (const auto schema : {endpoint.question().schema, endpoint.question().body_schema}) {
      if (schema != nullptr) used.push_back(schema());
    }
  }
  JsonObject schemas;
  for_each_named(used, [&](const Schema& named) { schemas.add(named.name, schema_json(named)); });
  return single("securitySchemes", single("secret", single("type", "http")
                                                        .add("scheme", "bearer")
                                                        .add("description", about_the_secret)))
      .add("responses",
           single("Failure",
                  single("description", about_failures).add("content", json_content(used.front())))
               .add("PlainFailure", single("description", "What went wrong, in words.")
                                        .add("content", content_of({"text/plain"}))))
      .add("schemas", schemas);
}

Reply get_description(Exchange& exchange) {
  exchange.inquiry.refuse_unknown(exchange.query.arguments());
  static const Resource description(json_type, openapi_json());
  return description.reply_to(exchange.request);
}

}  // namespace

std::string openapi_json() {
  std::map<std::string, JsonObject> methods_by_path;
  for (const Endpoint& endpoint : all_endpoints()) {
    methods_by_path[endpoint.pattern].add(lower_case(endpoint.question().method),
                                          operation_json(endpoint));
  }
  JsonObject paths;
  for (const auto& [path, methods] : methods_by_path) paths.add(path, methods);
  return single("openapi", "3.1.0")
             .add("info",
                  single("title", "Starlane").add("version", "1").add("description", about_the_api))
             .add_json("servers", R"([{"url": "/"}])")
             .add_json("security", "[{}]")
             .add("paths", paths)
             .add("components", components_json())
             .text() +
         '\n';
}

std::span<const OwnQuestion> description_questions() {
  static const OwnQuestion question{
      {.id = "openapi",
       .summary = "Give this description",
       .bind = described_by({}),
       .path = "/openapi.json",
       .schema = [] { return dictionary_of(Schema(Schema::Kind::opaque, {})); }},
      get_description};
  return {&question, 1};
}

}  // namespace starlane::server
