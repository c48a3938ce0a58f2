#pragma once

#include <memory>

#include "wiki/statistics/statistics.hpp"
#include "wiki/templates/value.hpp"

/// The names that templates use, which docs/wiki.md lists. The statistics must outlive each record.
namespace starlane::wiki {

std::unique_ptr<Record> region_record(const Statistics& statistics, const Region& region);
std::unique_ptr<Record> world_record(const Statistics& statistics, WorldId world);

/// A list of the one region.
List region_as_list(const Statistics& statistics, const Region& region);

/// Rounded down; 0 without people.
Number product_a_head(const trade::Wealth& wealth);

}  // namespace starlane::wiki
