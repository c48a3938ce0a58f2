#pragma once

namespace starlane::report {

enum class Format { table, json, csv, markdown, mediawiki };

/// Whether `format` is read by people, rather than by programs.
inline bool is_for_people(Format format) { return format != Format::json && format != Format::csv; }

/// Whether `format` is pasted into other pages, whose readers have no use for a command line.
inline bool is_markup(Format format) {
  return format == Format::markdown || format == Format::mediawiki;
}

}  // namespace starlane::report
