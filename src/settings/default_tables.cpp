#include "settings/default_tables.hpp"

#include <fmt/core.h>

#include <map>
#include <mutex>
#include <set>

#include "text/scan.hpp"

namespace starlane::settings {
namespace {

struct TopTable {
  std::set<const EmbeddedFile*> files;
  std::once_flag is_parsed;
  Entries entries;
};

/// By their headers, which start their lines.
std::map<std::string_view, TopTable> find_top_tables() {
  std::map<std::string_view, TopTable> tables;
  for (const EmbeddedFile& file : default_files()) {
    for (std::string_view rest = file.content; !rest.empty();) {
      const std::string_view line = text::take_until(rest, '\n');
      if (line.starts_with('['))
        tables[top_table_of(line.substr(1, line.find(']') - 1))].files.insert(&file);
    }
  }
  return tables;
}

}  // namespace

Entries parse_default_file(const EmbeddedFile& file) {
  Entries entries = parse_toml(file.content, fmt::format("built-in {}", file.name)).entries;
  for (auto& [key, entry] : entries) entry.rank = Rank::built_in;
  return entries;
}

const Entries& defaults_beside(std::string_view key) {
  static std::map<std::string_view, TopTable> tables = find_top_tables();
  static const Entries none;
  const std::string_view name = top_table_of(key);
  const auto found = tables.find(name);
  if (found == tables.end()) return none;
  TopTable& table = found->second;
  std::call_once(table.is_parsed, [&] {
    for (const EmbeddedFile* file : table.files) table.entries.merge(parse_default_file(*file));
    std::erase_if(table.entries, [&](const auto& entry) { return !is_below(entry.first, name); });
  });
  return table.entries;
}

}  // namespace starlane::settings
