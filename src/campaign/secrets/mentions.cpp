#include "campaign/secrets/mentions.hpp"

#include <fmt/core.h>

#include <cctype>

#include "galaxy/world_names.hpp"
#include "text/fold.hpp"

namespace starlane::campaign {
namespace {

std::string warning_of(const PlaceName& hidden, std::string_view where) {
  return fmt::format("{} is hidden, but players can read its name in {}.", hidden.world, where);
}

}  // namespace

Wording::Wording(std::string_view text) : words_(' ' + text::fold(text) + ' ') {
  for (char& each : words_) {
    const auto byte = static_cast<unsigned char>(each);
    if (std::ispunct(byte) != 0 || std::isspace(byte) != 0) each = ' ';
  }
}

bool Wording::mentions(std::string_view name) const {
  return !name.empty() && words_.find(Wording(name).words_) != std::string::npos;
}

std::vector<std::string> mentions_in_notes(const std::vector<WorldNote>& notes,
                                           const SecretWorlds& secrets, const Places& hidden) {
  const Places all_hidden = hidden_among(secrets);
  std::vector<std::string> warnings;
  for (const WorldNote& note : notes) {
    if (note.is_private || all_hidden.contains(note.hex)) continue;
    const Wording wording(note.text);
    const std::string world = world_label(note.name.world, note.name.sector, note.hex);
    for (const auto& [hex, name] : hidden) {
      if (wording.mentions(name.world))
        warnings.push_back(warning_of(name, "the note on " + world));
    }
  }
  return warnings;
}

std::vector<std::string> mentions_in_subsectors(const Galaxy& galaxy, const Places& hidden) {
  std::vector<std::string> warnings;
  for (const auto& [hex, name] : hidden) {
    const auto sector = galaxy.sector_at(sector_position(hex));
    if (!sector) continue;
    const auto& subsectors = galaxy.sectors()[*sector].subsector_names;
    if (Wording(subsectors.at(subsector_index(local_hex(hex)))).mentions(name.world))
      warnings.push_back(warning_of(name, "that of its subsector"));
  }
  return warnings;
}

Places hidden_among(const SecretWorlds& secrets) {
  Places hidden;
  for (const auto& [hex, secret] : secrets) {
    if (secret.visibility == Visibility::hidden) hidden.emplace(hex, secret.name);
  }
  return hidden;
}

}  // namespace starlane::campaign
