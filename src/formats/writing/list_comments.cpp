#include "formats/writing/list_comments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>

#include "formats/description.hpp"
#include "formats/limits.hpp"
#include "formats/worlds/comments.hpp"
#include "formats/worlds/subsectors.hpp"

namespace starlane::formats {
namespace {

Sector said_by(std::string_view comment) {
  Description description;
  read_comment(comment, description);
  return description.sector;
}

bool is_true_of(const Sector& sector, std::string_view comment) {
  const Sector said = said_by(comment);
  const auto agrees = [](const std::string& one, const std::string& own) {
    return one.empty() || one == own;
  };
  return !position_in_comment(comment) &&
         (agrees(said.name, sector.name) ||
          std::ranges::count(sector.other_names, said.name) > 0) &&
         agrees(said.abbreviation, sector.abbreviation) &&
         // An author stands in only for credits that are missing.
         (said.credits.empty() || !sector.credits.empty()) &&
         std::ranges::equal(said.subsector_names, sector.subsector_names, agrees) &&
         std::ranges::includes(sector.allegiances, said.allegiances);
}

}  // namespace

std::vector<std::string> describing_comments(const Sector& sector,
                                             std::span<const std::string> opening) {
  // Y points coreward here, as in today's downloads. PyRoute takes the fourth line for the name,
  // and the fifth for the position.
  std::vector<std::string> comments{std::string(starlane_mark),
                                    "",
                                    "",
                                    is_true_of(sector, sector.name) ? sector.name : "",
                                    fmt::format("{},{}", sector.position.x, -sector.position.y),
                                    ""};
  // The metadata says what a comment cannot.
  const auto add = [&](const std::string& comment) {
    if (comment.size() < max_line_bytes / 2 && is_true_of(sector, comment))
      comments.push_back(comment);
  };
  const auto end_group = [&] {
    if (!comments.back().empty()) comments.emplace_back();
  };
  std::vector<std::string> others(opening.begin(), opening.end());
  const auto add_name = [&](const std::string& name) {
    // The authors' own comment may give its language too.
    const auto own = std::ranges::find_if(
        others, [&](const std::string& comment) { return said_by(comment).name == name; });
    add(own == others.end() ? "Name: " + name : *own);
    if (own != others.end()) others.erase(own);
  };
  add_name(sector.name);
  std::ranges::for_each(sector.other_names, add_name);
  end_group();
  if (!sector.abbreviation.empty()) add("Abbreviation: " + sector.abbreviation);
  if (!sector.credits.empty()) add("Credits: " + sector.credits);
  end_group();
  for (const std::string& comment : others) comments.push_back(harmless_comment(comment, sector));
  end_group();
  for (std::size_t i = 0; i < sector.subsector_names.size(); ++i) {
    const std::string& name = sector.subsector_names[i];
    add(fmt::format("Subsector {}:{}{}", static_cast<char>('A' + i), name.empty() ? "" : " ",
                    name));
  }
  end_group();
  for (const auto& [code, name] : sector.allegiances)
    add(fmt::format("Alleg: {}: \"{}\"", code, name));
  end_group();
  return comments;
}

std::string harmless_comment(const std::string& comment, const Sector& sector) {
  return is_true_of(sector, comment) ? comment : "Note: " + comment;
}

bool heads_a_subsector(std::string_view comment, const Sector& sector) {
  const auto heading = read_subsector_heading(comment, sector);
  return heading && (heading->index || !heading->name.empty());
}

}  // namespace starlane::formats
