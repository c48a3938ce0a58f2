#pragma once

#include <fmt/core.h>

#include <array>
#include <string>
#include <string_view>

#include "galaxy/glossary.hpp"
#include "journey/rules/services.hpp"
#include "report/document/cell.hpp"
#include "starlane/journey/journey.hpp"
#include "text/numbers.hpp"

namespace starlane::report {

inline std::string_view fuel_word(journey::FuelSource source) {
  constexpr std::array words{"none", "refined", "unrefined", "gas giant", "water"};
  return words.at(static_cast<std::size_t>(source));
}

inline bool is_shipped_in(const journey::Stop& stop) {
  return stop.fuel == journey::FuelSource::none && stop.refuel > Parsecs{0};
}

inline std::string_view fuel_at(const journey::Stop& stop) {
  return is_shipped_in(stop) ? "shipped in" : fuel_word(stop.fuel);
}

inline int refuel_tons(const journey::Ship& ship, const journey::Stop& stop) {
  return stop.refuel.value * ship.tons_per_parsec;
}

/// "amber", "red" and so on; empty for a world in no such zone.
inline std::string_view zone_word(const World& world) {
  const std::string_view zone = spell_zone(world.zone);
  return zone.substr(0, zone.find(' '));
}

inline Decimal weeks_in(int days) { return {journey::in_weeks(days), days % 7 == 0 ? 0 : 1}; }

/// "4 jumps, 7 parsecs, 4 weeks"
inline std::string length_in_words(const journey::Journey& journey, int days) {
  const Decimal weeks = weeks_in(days);
  return fmt::format("{}, {}, {:.{}f} {}", text::counted(journey.jumps, "jump"),
                     text::counted(journey.parsecs.value, "parsec"), weeks.value, weeks.places,
                     days == 7 ? "week" : "weeks");
}

}  // namespace starlane::report
