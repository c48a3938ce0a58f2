#include "api/common/places.hpp"

#include <algorithm>

#include "text/fold.hpp"

namespace starlane::api {

campaign::Places::value_type place_meant(std::string_view name, const OpenRun& run,
                                         const campaign::Places& stored) try {
  const Hex hex = run.geography(true).names.find_place(name);
  return {hex, campaign::place_name(run.galaxy(), hex)};
} catch (const Error&) {
  const std::string wanted = text::fold(name);
  const auto is_meant = [&](const campaign::Places::value_type& place) {
    const auto& [hex, called] = place;
    return wanted == text::fold(called.world) ||
           wanted == text::fold(world_label("", called.sector, hex)) ||
           wanted == text::fold(world_label(called.world, called.sector, hex));
  };
  if (wanted.empty() || std::ranges::count_if(stored, is_meant) != 1) throw;
  const auto& place = *std::ranges::find_if(stored, is_meant);
  // If the run has a world of that name there, the name was refused as ambiguous.
  const World* const body = campaign::body_at(run.galaxy(), place.first);
  if (body != nullptr && body->name == place.second.world) throw;
  return place;
}

PlaceCells::PlaceCells(Hex hex, const campaign::PlaceName& name)
    : hex_(hex),
      world_{name.world, name.sector, to_string(local_hex(hex)),
             world_label(name.world, name.sector, hex)} {}

report::Columns PlaceCells::columns() {
  namespace holds = report::holds;
  return {
      {"", "World"}, {"name", holds::text}, {"sector", holds::text}, {"hex", holds::text}, {"x"},
      {"y"}};
}

report::Row PlaceCells::row() const {
  return {world_, world_.name, world_.sector, world_.hex, hex_.x, hex_.y};
}

}  // namespace starlane::api
