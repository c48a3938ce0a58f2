#pragma once

#include <cstddef>

#include "campaign/traffic/changes.hpp"
#include "report/document/page.hpp"
#include "report/document/row.hpp"
#include "report/world_labels.hpp"

/// How the ships and the pirates of two runs differ.
namespace starlane::report {

Columns traffic_change_columns();
Columns sailings_change_columns();
Row traffic_change_row(WorldLabels& places, const campaign::TrafficChanges::OfWorld& world);
Row sailings_change_row(WorldLabels& places, const campaign::TrafficChanges::OfLink& link);

/// For people: up to `limit` of the greatest changes of each kind. Returns whether there are more.
bool write_traffic_summary(Page& page, const campaign::Gazetteer& gazetteer,
                           const campaign::TrafficChanges& changes, std::size_t limit);

}  // namespace starlane::report
