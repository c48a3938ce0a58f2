#pragma once

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "support/files.hpp"

namespace starlane::testing {

/// The cells of a table of expected results, without its header.
inline std::vector<std::vector<std::string>> expected_rows(const std::string& name) {
  std::vector<std::vector<std::string>> rows;
  std::ifstream file(shared_dir() / "expected" / name);
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    std::istringstream cells(line);
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) rows.back().push_back(cell);
  }
  return rows;
}

}  // namespace starlane::testing
