#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "settings/entries.hpp"

namespace starlane::settings {

/// The files of data/defaults/, both as values and as the text that explains them.
///
/// Those files keep to a plain layout: headers and keys start their line, and the further lines
/// of a long list are indented or start with its closing bracket.
struct Defaults {
  struct Statement {
    std::string comments;  ///< The lines above it.
    std::string name;      ///< As written before the `=`.
    std::string lines;
  };

  /// One table's statements, gathered from all files.
  struct Section {
    std::string table;
    std::string heading;  ///< The header line and the comments above it.
    bool open = false;
    std::vector<Statement> statements;
    std::string closing;  ///< Comments that follow the last statement.
  };

  Entries entries;
  std::vector<Section> sections;
};

const Defaults& defaults();

bool is_default(const Entries::value_type& entry);

/// The defaults' text, with the values of `entries` wherever they differ.
std::string write_commented(const Entries& entries);

}  // namespace starlane::settings
