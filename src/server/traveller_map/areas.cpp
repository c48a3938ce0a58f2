#include "server/traveller_map/areas.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "galaxy/facts.hpp"
#include "server/traveller_map/conventions.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {
namespace {

constexpr std::array<std::string_view, 4> quadrant_names{"alpha", "beta", "gamma", "delta"};

/// By its letter or its name.
int subsector_called(const Sector& sector, const std::string& name) {
  const std::string wanted = text::fold(name);
  const auto& names = sector.subsector_names;
  const auto index =
      static_cast<int>(wanted.size() == 1 && wanted >= "a" && wanted <= "p"
                           ? wanted.front() - 'a'
                           : std::ranges::find(names, wanted, text::fold) - names.begin());
  if (index < std::ssize(names) && !wanted.empty()) return index;
  throw Error(ErrorKind::not_found, fmt::format("{} has no subsector \"{}\"", sector.name, name));
}

LocalHex middle_of_subsector(const Sector& sector, const std::string& name) {
  const int index = subsector_called(sector, name);
  return {(index % 4 * 8) + 4, (index / 4 * 10) + 5};
}

}  // namespace

Location location_in(const Query& query, const Galaxy& galaxy) {
  const auto number = [&](std::string_view name) { return number_in(query, name); };
  if (const auto name = query.lenient("sector")) {
    const Sector& sector = known_sector(galaxy, *name);
    const auto subsector = query.lenient("subsector");
    return {sector.position, subsector && !query.lenient("hex")
                                 ? middle_of_subsector(sector, *subsector)
                                 : hex_numbered(number("hex"))};
  }
  if (query.lenient("sx") && query.lenient("sy")) {
    return {{number("sx"), number("sy")}, {number("hx"), number("hy")}};
  }
  if (query.lenient("x") && query.lenient("y")) {
    const Hex hex{number("x"), number("y")};
    return {sector_position(hex), local_hex(hex)};
  }
  throw Error(ErrorKind::usage, "give `sector`, or `sx` and `sy`, or `x` and `y`");
}

const Sector& sector_in(const Query& query, const Galaxy& galaxy) {
  if (query.lenient("sx") && query.lenient("sy")) {
    const SectorPosition position{number_in(query, "sx"), number_in(query, "sy")};
    if (const auto id = galaxy.sector_at(position)) return galaxy.sectors()[*id];
    throw Error(ErrorKind::not_found, "this galaxy has no sector at " + to_string(position));
  }
  if (const auto name = query.lenient("sector")) return known_sector(galaxy, *name);
  throw Error(ErrorKind::usage, "give `sector`, or `sx` and `sy`");
}

std::optional<int> quadrant_called(std::string_view name) {
  const auto index = std::ranges::find(quadrant_names, lower_case(name)) - quadrant_names.begin();
  if (index == std::ssize(quadrant_names)) return std::nullopt;
  return static_cast<int>(index);
}

Area area_in(const Query& query, const Sector& sector) {
  using render::HexBlock;
  if (const std::string name = query.lenient("subsector").value_or(""); !name.empty()) {
    const int index = subsector_called(sector, name);
    return {subsector_name(sector, index), HexBlock::of_subsector(sector.position, index)};
  }
  const std::string name = query.lenient("quadrant").value_or("");
  if (name.empty()) return {sector.name, HexBlock::of_sector(sector.position)};
  const auto quadrant = quadrant_called(name);
  if (!quadrant) throw Error(ErrorKind::usage, "`quadrant` must be alpha, beta, gamma or delta");
  const int first = (*quadrant % 2 * 2) + (*quadrant / 2 * 8);
  return {fmt::format("{}, {} quadrant", sector.name, lower_case(name)),
          {HexBlock::of_subsector(sector.position, first).first,
           HexBlock::of_subsector(sector.position, first + 5).last}};
}

}  // namespace starlane::server::traveller_map
