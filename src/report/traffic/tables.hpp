#pragma once

#include <span>

#include "campaign/traffic/figures.hpp"
#include "campaign/traffic/hunting_grounds.hpp"
#include "report/document/row.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// People see the couriers only `with_couriers`.
void write_traffic(const Output& output, const campaign::Run& run,
                   std::span<const campaign::TrafficFigures> worlds, bool with_couriers);
void write_traffic(const Output& output, const campaign::Run& run,
                   std::span<const campaign::LinkSailings> links, bool with_couriers);

/// The sailings a year of one link, and the mean wait for them.
Columns sailings_columns(bool with_couriers);
void add_sailings(Row& row, const traffic::Sailings& sailings);

/// `galaxy` is the one that the ship travels in.
void write_hunting_grounds(const Output& output, const campaign::Run& run, const Galaxy& galaxy,
                           const campaign::HuntingGrounds& found);

Schema traffic_schema();
Schema sailings_schema();
Schema hunting_grounds_schema();

}  // namespace starlane::report
