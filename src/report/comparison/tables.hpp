#pragma once

#include <string>
#include <utility>
#include <vector>

#include "campaign/queries/changes.hpp"
#include "report/document/row.hpp"
#include "report/document/schema.hpp"
#include "report/world_labels.hpp"

namespace starlane::report {

enum class ChangeTable { worlds, links, pairs, causes, handovers, traffic, sailings };

/// Each with its key in JSON.
std::vector<std::pair<std::string, ChangeTable>> change_tables();

/// Turns the differences between two runs, which must outlive it, into rows.
class ChangeRows {
 public:
  explicit ChangeRows(const campaign::Changes& changes)
      : changes_(changes), places_(changes.comparison.gazetteer) {}

  /// Of any table but the causes and the handovers.
  static Columns columns(ChangeTable table);
  Row world_row(WorldId world);
  Row link_row(const campaign::FlowChange& link);
  Row pair_row(const campaign::FlowChange& pair);
  Row traffic_row(const campaign::TrafficChanges::OfWorld& world);
  Row sailings_row(const campaign::TrafficChanges::OfLink& link);

 private:
  Row flow_row(const campaign::FlowChange& flow);

  const campaign::Changes& changes_;
  WorldLabels places_;
};

/// One table, from the greatest loss to the greatest gain; causes and handovers cannot be reversed.
/// Returns the number of rows that the whole of it has.
std::size_t write_change_table(const Output& output, const campaign::Changes& changes,
                               ChangeTable which, int limit, int offset = 0, bool reverse = false);

/// Both runs' totals and all the tables, as one object.
void write_changes_json(const Output& output, const campaign::Changes& changes, int limit);

Schema change_table_schema();
Schema changes_schema();

}  // namespace starlane::report
