#pragma once

#include <vector>

#include "formats/preview.hpp"
#include "formats/worlds/explanation.hpp"
#include "report/document/json.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

/// How the columns of sector files were understood.
namespace starlane::report {

/// In a format for people: for each table its columns, its first worlds, and the setting that
/// would name the same columns.
void write_explanations(const Output& output, const std::vector<formats::Explanation>& tables);

/// A row for each column of each table.
void write_explained_columns(const Output& output, const std::vector<formats::Explanation>& tables);

/// The arrays "columns" and "first_worlds".
void add_explanations(JsonObject& object, const std::vector<formats::Explanation>& tables);

JsonObject to_json(const formats::Preview& preview);
Schema preview_schema();

}  // namespace starlane::report
