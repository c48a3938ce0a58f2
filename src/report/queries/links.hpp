#pragma once

#include <span>

#include "campaign/records.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::report {

void write_links(const Output& output, const campaign::Gazetteer& gazetteer,
                 std::span<const trade::LinkTrade> links);

Schema links_schema();

}  // namespace starlane::report
