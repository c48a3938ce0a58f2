#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "report/document/json.hpp"
#include "server/exchange.hpp"
#include "starlane/journey/options.hpp"

/// How Traveller Map reads parameters and words its answers.
namespace starlane::server::traveller_map {

/// The default run, unless the parameter `run` names another.
api::SharedRun run_asked(Exchange& exchange);

/// Makes parameters of the steps of the path, unless the query has them. The step after the sector
/// is a hex, a quadrant or a subsector, as its form shows.
void take_path_as_query(Exchange& exchange);

inline bool is_hex_number(std::string_view step) {
  return step.size() == 4 && step.find_first_not_of("0123456789") == std::string_view::npos;
}

// Each gives `otherwise` for a number that is missing or does not parse.

double decimal_in(const Query& query, std::string_view name, double otherwise);

/// A coordinate or a hex, rounded. Throws `Error` if it lies beyond all space.
int number_in(const Query& query, std::string_view name, int otherwise = 0);

/// Whether it does not round to 0.
bool flag_in(const Query& query, std::string_view name, bool otherwise = false);

/// Rounded, and clamped.
Parsecs jump_in(const std::optional<std::string>& text, int otherwise,
                Parsecs most = journey::longest_jump);

/// By any of its names, with or without spaces, or by its abbreviation. Null if there is none.
const Sector* sector_called(const Galaxy& galaxy, std::string_view name);
/// Likewise, but it throws `Error`.
const Sector& known_sector(const Galaxy& galaxy, std::string_view name);

/// 1910 is column 19, row 10.
constexpr LocalHex hex_numbered(int number) { return {number / 100, number % 100}; }

/// Empty for green.
inline std::string_view zone_of(const World& world) {
  return world.zone == 'G' ? std::string_view() : std::string_view(&world.zone, 1);
}

/// Empty if it has none.
inline const std::string& own_subsector_name(const Sector& sector, Hex hex) {
  return sector.subsector_names.at(subsector_index(local_hex(hex)));
}

inline Reply json_reply(const report::JsonObject& object) {
  return reply_with(json_type, object.text() + '\n');
}

}  // namespace starlane::server::traveller_map
