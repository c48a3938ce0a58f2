#include "wiki/templates/expansion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <utility>

#include "starlane/base/error.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"

namespace starlane::wiki {
namespace {

constexpr std::size_t most_expanded_bytes = 256 << 10;
constexpr std::size_t most_nesting = 32;
constexpr std::size_t most_tag_bytes = 200;

/// Not Mustache's usual braces, which are MediaWiki's own.
constexpr std::string_view tag_start = "<%";
constexpr std::string_view tag_end = "%>";

bool is_all_blank(std::string_view part) { return std::ranges::all_of(part, text::is_blank); }

class Expander {
 public:
  explicit Expander(const Sources& sources) : sources_(sources) {}

  Expansion run(std::string_view name) && {
    include(name, name, true);
    return std::move(result_);
  }

 private:
  [[noreturn]] static void fail(std::string_view place, std::string_view fault) {
    throw Error(fmt::format("{}: {}", place, fault));
  }

  /// Within a line, a template is included without its last line break.
  void include(std::string_view name, std::string_view place, bool as_whole_lines) {
    const auto found = sources_.find(name);
    if (found == sources_.end()) {
      std::vector<std::string> known;
      for (const auto& [other, source] : sources_) known.push_back(other);
      fail(place, fmt::format("there is no template {}{}", text::excerpt(name),
                              text::did_you_mean(name, known)));
    }
    if (std::ranges::count(including_, name) > 0)
      fail(place, fmt::format("{} includes itself", name));
    if (including_.size() == most_nesting) fail(place, "templates include each other too deeply");
    bytes_ += found->second.size();
    if (bytes_ > most_expanded_bytes) {
      fail(place, fmt::format("with all that it includes, a template may have {} kB",
                              most_expanded_bytes >> 10));
    }
    std::string source = found->second;
    std::erase(source, '\r');
    if (source.starts_with("\xEF\xBB\xBF")) source.erase(0, 3);
    if (source.ends_with('\n')) source.pop_back();
    if (as_whole_lines && !source.empty()) source += '\n';
    result_.templates.insert(found->first);
    including_.emplace_back(found->first);
    scan(name, source);
    including_.pop_back();
  }

  void scan(std::string_view name, std::string_view source) {
    const std::size_t outer_sections = open_.size();
    std::ptrdiff_t line = 1;
    const auto place = [&] { return fmt::format("{}{}, line {}", name, template_extension, line); };
    bool starts_line = true;
    for (std::size_t start = 0; (start = source.find(tag_start)) != std::string_view::npos;) {
      std::string_view before = source.substr(0, start);
      line += std::ranges::count(before, '\n');
      const std::size_t end = source.find(tag_end, start + tag_start.size());
      if (end == std::string_view::npos) fail(place(), "this <% has no %>");
      const std::string_view tag =
          text::trim(source.substr(0, end).substr(start + tag_start.size()));
      source.remove_prefix(end + tag_end.size());

      const std::size_t indent = before.rfind('\n') + 1;
      const bool stands_alone = tag.find_first_of("#^/!>") == 0 && (indent > 0 || starts_line) &&
                                is_all_blank(before.substr(indent)) && ends_line(source);
      if (stands_alone) {
        before = before.substr(0, indent);
        text::take_until(source, '\n');
      }
      add_text(before, name);
      if (tag.starts_with('>')) {
        include(text::trim(tag.substr(1)), place(), stands_alone);
      } else if (!tag.starts_with('!')) {
        add_tag(tag, place(), outer_sections);
      }
      line += std::ranges::count(tag, '\n') + (stands_alone ? 1 : 0);
      starts_line = stands_alone;
    }
    add_text(source, name);
    if (open_.size() > outer_sections)
      fail(result_.tags[open_.back()].place, "this section has no end");
  }

  static bool ends_line(std::string_view rest) {
    const std::size_t next = rest.find_first_not_of(" \t");
    return next == std::string_view::npos || rest[next] == '\n';
  }

  void add_text(std::string_view part, std::string_view name) {
    const auto is_control = [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; };
    if (std::ranges::any_of(part, is_control))
      fail(fmt::format("{}{}", name, template_extension), "it holds a control character");
    result_.last_text += part;
  }

  void add_tag(std::string_view written, std::string place, std::size_t outer_sections) {
    using enum Tag::Kind;
    Tag tag{.text_before = std::exchange(result_.last_text, {}),
            .kind = written.starts_with('#')   ? section
                    : written.starts_with('^') ? inverted_section
                    : written.starts_with('/') ? section_end
                                               : value,
            .place = std::move(place)};
    std::string_view name = text::trim(written.substr(tag.kind == value ? 0 : 1));
    const auto is_of_name = [](char c) { return text::is_alphanumeric(c) || c == '_' || c == '.'; };
    if (name.empty() || name.size() > most_tag_bytes || !std::ranges::all_of(name, is_of_name))
      fail(tag.place, fmt::format("{} is not the name of a value", text::excerpt(name)));
    while (!name.empty()) tag.path.emplace_back(text::take_until(name, '.'));

    if (tag.kind == section_end) {
      if (open_.size() == outer_sections) fail(tag.place, "this ends a section, and none is open");
      if (const Tag& opening = result_.tags[open_.back()]; opening.path != tag.path) {
        fail(tag.place, fmt::format("the section {} must end first; it starts in {}",
                                    fmt::join(opening.path, "."), opening.place));
      }
      open_.pop_back();
    } else if (tag.kind != value) {
      if (open_.size() == most_nesting)
        fail(tag.place, fmt::format("sections may be {} deep", most_nesting));
      open_.push_back(result_.tags.size());
    }
    result_.tags.push_back(std::move(tag));
  }

  const Sources& sources_;
  Expansion result_;
  std::vector<std::string_view> including_;
  std::vector<std::size_t> open_;  ///< The tags of the sections that have not ended.
  std::size_t bytes_ = 0;
};

}  // namespace

Expansion expand(const Sources& sources, std::string_view name) {
  return Expander(sources).run(name);
}

}  // namespace starlane::wiki
