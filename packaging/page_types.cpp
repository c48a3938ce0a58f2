#include "page_types.hpp"

#include <fmt/format.h>

#include <vector>

#include "api/failure.hpp"
#include "api/operation.hpp"

namespace starlane::packaging {
namespace {

using report::Schema;

std::string spelt_out(const Schema& schema, const std::string& indent);

std::string type_of(const Schema& schema, const std::string& indent) {
  return schema.name.empty() ? spelt_out(schema, indent) : schema.name;
}

std::string members_of(const Schema& object, const std::string& indent) {
  const std::string inner = indent + "  ";
  std::string text = "{\n";
  for (const auto& [key, schema, description, optional] : object.members) {
    if (!description.empty()) text += fmt::format("{}/** {} */\n", inner, description);
    text += fmt::format("{}{}{}: {};\n", inner, key, optional ? "?" : "", type_of(schema, inner));
  }
  return object.members.empty() ? "{}" : text + indent + '}';
}

std::string spelt_out(const Schema& schema, const std::string& indent) {
  std::vector<std::string> parts;
  parts.reserve(schema.parts.size());
  for (const Schema& part : schema.parts) parts.push_back(type_of(part, indent));
  const auto without_null = [&]() -> std::string {
    using enum Schema::Kind;
    switch (schema.kind) {
      case flag:
        return "boolean";
      case integer:
      case number:
        return "number";
      case text:
        return schema.words.empty() ? "string"
                                    : fmt::format("\"{}\"", fmt::join(schema.words, "\" | \""));
      case array:
        return fmt::format("Array<{}>", parts.front());
      case pair:
        return fmt::format("[{0}, {0}]", parts.front());
      case object:
        return members_of(schema, indent);
      case dictionary:
        return fmt::format("Record<string, {}>", parts.front());
      case any_of:
        return fmt::to_string(fmt::join(parts, " | "));
      case opaque:
        break;
    }
    return "Page." + schema.description;
  };
  return without_null() + (schema.nullable ? " | null" : "");
}

/// The page keeps its values in its address, so text will do for any of them.
std::string parameters_of(const api::Operation& operation) {
  const api::Inquiry inquiry(operation);
  std::string text;
  for (const api::Parameter& parameter : inquiry.parameters().all()) {
    if (operation.has_in_path(parameter)) continue;
    Schema schema = schema_of(parameter);
    schema.words.clear();
    const std::string type = type_of(schema, "");
    text += fmt::format("{}{}: {}{}; ", parameter.name, parameter.required ? "" : "?", type,
                        type == "string" ? "" : " | string");
  }
  return "{ " + text + '}';
}

/// "/reports/{kind}" stands for any path that starts with "/reports/".
std::string key_for(std::string_view path) {
  const std::size_t step = path.find('{');
  return step == std::string_view::npos
             ? fmt::format("\"{}\"", path)
             : fmt::format("[path: `{}${{string}}`]", path.substr(0, step));
}

}  // namespace

std::string page_types() {
  constexpr std::string_view run_path = "/runs/{run}";
  std::vector<Schema> schemas{api::failure_schema()};
  std::string about_a_run;
  for (const api::Operation& operation : api::all_operations()) {
    const api::Question& question = *operation.question;
    for (const auto schema : {question.schema, question.body_schema}) {
      if (schema != nullptr) schemas.push_back(schema());
    }
    if (!question.path.starts_with(run_path) || question.method != "GET") continue;
    const bool is_file = operation.content() == api::Content::picture ||
                         operation.content() == api::Content::archive;
    about_a_run +=
        fmt::format("  {}: {{\n    parameters: {};\n    answer: {};\n  }};\n",
                    key_for(operation.path().substr(run_path.size())), parameters_of(operation),
                    is_file ? "Blob" : type_of(question.schema(), "    "));
  }
  std::string text =
      "// Written from the table of questions by the build target `page_types`. Do not edit it.\n\n"
      "import type * as Page from \"./atlas.d.ts\";\n";
  for_each_named(schemas, [&](const Schema& named) {
    text += fmt::format("\nexport type {} = {};\n", named.name, spelt_out(named, ""));
  });
  return text + fmt::format(
                    "\n/** By their paths below the run's. */\n"
                    "export interface RunQuestions {{\n{}}}\n",
                    about_a_run);
}

}  // namespace starlane::packaging
