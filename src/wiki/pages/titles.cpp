#include "wiki/pages/titles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>

#include "galaxy/polity_names.hpp"
#include "text/scan.hpp"
#include "wiki/pages/wikitext.hpp"

namespace starlane::wiki {
namespace {

std::string plain_name_of(const Region& region) {
  if (region.kind == Region::Kind::sector) return std::string(without_word(region.name, "Sector"));
  if (region.kind == Region::Kind::subsector) {
    if (region.name.empty())
      return fmt::format("{} {}", without_word(region.parent->name, "Sector"), region.code);
    return std::string(without_word(region.name, "Subsector"));
  }
  return region.name.empty() ? region.code : region.name;
}

std::string page_title_of(const Region& region) {
  return plain_name_of(region) + (region.kind == Region::Kind::sector ? " Sector" : " Subsector");
}

}  // namespace

std::string_view without_word(std::string_view name, std::string_view last_word) {
  if (!name.ends_with(last_word)) return name;
  const std::string_view rest = name.substr(0, name.size() - last_word.size());
  return rest.ends_with(' ') && !text::trim(rest).empty() ? text::trim(rest) : name;
}

std::string name_of(const Region& region) { return wiki_name(plain_name_of(region)); }

std::string link_to(const Region& region) {
  if (region.name.empty() || region.unaligned) return name_of(region);
  if (region.kind != Region::Kind::polity)
    return wiki_link(page_title_of(region), plain_name_of(region));
  const std::string state = without_province(region.name);
  return wiki_link(state, state) + wiki_text(std::string_view(region.name).substr(state.size()));
}

std::string link_to_summary(const Region& region) {
  const std::string title = page_title_of(region) + "/summary";
  return wiki_link(title, title);
}

std::string mark_of(const Region& subsector) {
  assert(subsector.kind == Region::Kind::subsector);
  const auto mark_for = [](const Region& region) {
    return section_mark(region.name.empty() ? plain_name_of(region) : region.name);
  };
  std::string mark = mark_for(subsector);
  const bool is_taken =
      mark == "header" || std::ranges::count(subsector.parent->parts, mark, mark_for) > 1;
  // No name keeps a tilde, so this is no other subsector's.
  return mark.empty() || is_taken ? fmt::format("{}~{}", mark, subsector.code) : mark;
}

}  // namespace starlane::wiki
