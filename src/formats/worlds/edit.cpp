#include "formats/worlds/edit.hpp"

#include <fmt/core.h>

#include "formats/line_diagnostic.hpp"
#include "formats/scan.hpp"
#include "formats/worlds/make_world.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "starlane/base/error.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {

void set_field(World& world, std::string_view field, std::string_view text) {
  if (!is_any_of(field, {"name", "uwp", "bases", "remarks", "zone", "pbg", "allegiance"})) {
    throw Error(ErrorKind::usage, fmt::format("a world has no field {} to set", excerpt(field)));
  }
  try {
    read_cell(world, read_heading(field).field, trim(text::tidy(text)));
  } catch (const BadLine& bad) {
    throw Error(ErrorKind::bad_input, bad.what());
  }
}

void derive_trade_codes(World& world) {
  const std::string missing = world.anomaly ? "" : missing_trade_codes(world);
  if (missing.empty()) return;
  world.remarks = world.remarks.empty() ? missing : missing + ' ' + world.remarks;
}

}  // namespace starlane::formats
