#pragma once

namespace starlane::report {

enum class Format { table, json, csv, markdown, mediawiki };

/// Whether `format` is read by people, rather than by programs.
inline bool is_for_people(Format format) { return format != Format::json && format != Format::csv; }

}  // namespace starlane::report
