#include "formats/worlds/edit.hpp"

#include <fmt/core.h>

#include <cassert>

#include "formats/line_diagnostic.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "starlane/base/error.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {

void set_field(World& world, std::string_view field, std::string_view text) {
  if (!is_any_of(field, {"name", "uwp", "bases", "remarks", "zone", "pbg", "allegiance", "stars",
                         "ix", "ex", "cx", "nobility", "worlds"})) {
    throw Error(ErrorKind::usage, fmt::format("a world has no field {} to set", excerpt(field)));
  }
  try {
    read_cell(world, read_heading(field).field, trim(text::tidy(text)));
  } catch (const BadLine& bad) {
    throw Error(ErrorKind::bad_input, bad.what());
  }
}

std::string cell_of(const World& world, Field field) {
  const Extensions& more = world.extensions;
  switch (field) {
    case Field::name:
      return world.name;
    case Field::uwp:
      return world.uwp;
    case Field::remarks:
      return world.remarks;
    case Field::bases:
      return world.bases;
    case Field::zone:
      return {world.zone};
    case Field::pbg:
      return world.pbg;
    case Field::allegiance:
      return world.allegiance;
    case Field::stars:
      return world.stars;
    case Field::importance:
      return world.anomaly && !marks_anomaly(world.remarks) ? "{Anomaly}" : more.importance.str();
    case Field::economy:
      return more.economic.str();
    case Field::culture:
      return more.cultural.str();
    case Field::nobility:
      return more.nobility.str();
    default:
      assert(field == Field::world_count);
      return more.worlds ? std::to_string(*more.worlds) : "";
  }
}

void derive_trade_codes(World& world) {
  const std::string missing = world.anomaly ? "" : missing_trade_codes(world);
  if (missing.empty()) return;
  world.remarks = world.remarks.empty() ? missing : missing + ' ' + world.remarks;
}

}  // namespace starlane::formats
