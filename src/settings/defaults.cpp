#include "settings/defaults.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "settings/default_tables.hpp"

namespace starlane::settings {
namespace {

using Section = Defaults::Section;

std::string_view take_whole_line(std::string_view& text) {
  const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
  text.remove_prefix(line.size());
  return line;
}

/// Starts the section of `header`, or returns to it if another file began it.
Section& enter_section(std::vector<Section>& sections, std::string_view header,
                       std::string& comments) {
  const std::string table(header.substr(1, header.find(']') - 1));
  const auto known = std::ranges::find(sections, table, &Section::table);
  if (known != sections.end()) return *known;
  comments.erase(0, comments.find_first_not_of('\n'));
  return sections.emplace_back(Section{.table = table,
                                       .heading = std::exchange(comments, "").append(header),
                                       .open = header.ends_with("# open\n")});
}

void read_layout(std::string_view text, std::vector<Section>& sections) {
  Section* section = nullptr;
  std::string comments;
  while (!text.empty()) {
    const std::string_view line = take_whole_line(text);
    if (line.starts_with('[')) {
      section = &enter_section(sections, line, comments);
    } else if (line.starts_with('#') || line == "\n" || section == nullptr) {
      comments += line;
    } else if (line.starts_with(' ') || line.starts_with(']')) {
      section->statements.back().lines += std::exchange(comments, "").append(line);
    } else {
      const std::string_view name =
          line.substr(0, line.find_last_not_of(' ', line.find('=') - 1) + 1);
      section->statements.push_back(
          {std::exchange(comments, ""), std::string(name), std::string(line)});
    }
  }
  if (section != nullptr) section->closing += comments;
}

Defaults read_defaults() {
  Defaults all;
  for (const EmbeddedFile& file : default_files()) {
    all.entries.merge(parse_default_file(file));
    read_layout(file.content, all.sections);
  }
  return all;
}

/// Takes the entries at or below `key` out of `entries`.
Entries take_entries(Entries& entries, const std::string& key) {
  Entries taken;
  for (auto entry = entries.lower_bound(key);
       entry != entries.end() && entry->first.starts_with(key);) {
    const auto current = entry++;
    if (current->first == key || is_below(current->first, key))
      taken.insert(entries.extract(current));
  }
  return taken;
}

std::string assignments(const Entries& entries, std::string_view table) {
  std::string lines;
  for (const auto& [key, entry] : entries) {
    lines += fmt::format("{} = {}\n", key.substr(table.size() + 1), to_toml(entry.value));
  }
  return lines;
}

std::string commented_out(std::string_view lines) {
  std::string comment = fmt::format("# Default: {}", take_whole_line(lines));
  while (!lines.empty()) comment += fmt::format("# {}", take_whole_line(lines));
  return comment;
}

/// Takes the entries that it writes out of `unwritten`.
std::string write_section(const Section& section, Entries& unwritten) {
  std::string text = section.heading;
  for (const auto& [comments, name, lines] : section.statements) {
    const Entries own = take_entries(unwritten, section.table + '.' + name);
    text += comments;
    text += std::ranges::all_of(own, is_default)
                ? lines
                : commented_out(lines) + assignments(own, section.table);
  }
  return text + section.closing +
         assignments(take_entries(unwritten, section.table), section.table);
}

}  // namespace

const Defaults& defaults() {
  static const Defaults all = read_defaults();
  return all;
}

bool is_default(const Entries::value_type& entry) {
  const Entries& originals = defaults_beside(entry.first);
  const auto original = originals.find(entry.first);
  return original != originals.end() && original->second.value == entry.second.value;
}

std::string write_commented(const Entries& entries) {
  // Inner tables go first, so that a key the user added falls to the nearest table above it.
  std::map<std::string_view, const Section*, std::greater<>> inner_first;
  for (const Section& section : defaults().sections) inner_first[section.table] = &section;
  Entries unwritten = entries;
  std::map<const Section*, std::string> in_file_order;
  for (const auto& [table, section] : inner_first) {
    in_file_order[section] = write_section(*section, unwritten);
  }
  std::string text;
  for (const auto& [section, lines] : in_file_order) text += (text.empty() ? "" : "\n") + lines;
  return text;
}

}  // namespace starlane::settings
