#pragma once

#include "records/area_trade.hpp"
#include "records/checkup.hpp"
#include "records/comparison.hpp"
#include "records/gazetteer.hpp"
#include "records/ids.hpp"
#include "records/link_index.hpp"
#include "records/route_query.hpp"
#include "records/route_record.hpp"
#include "records/run_info.hpp"

// The plain values of stored runs, which the use cases take and give.
namespace starlane::campaign {

using records::AreaId;
using records::AreaTrade;
using records::Change;
using records::Checkup;
using records::Comparison;
using records::Defect;
using records::FlowChange;
using records::Gazetteer;
using records::Hexes;
using records::hexes_of;
using records::Interval;
using records::LinkIndex;
using records::Match;
using records::Pairs;
using records::PathPricer;
using records::RouteId;
using records::RouteOrder;
using records::RouteQuery;
using records::RouteRecord;
using records::RunId;
using records::RunInfo;
using records::RunPlan;
using records::WorldChange;

}  // namespace starlane::campaign
