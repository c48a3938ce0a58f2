#pragma once

#include <span>

#include "report/document/output.hpp"
#include "starlane/trade/results.hpp"
#include "store/reading/gazetteer.hpp"

namespace starlane::report {

void write_links(const Output& output, const store::Gazetteer& gazetteer,
                 std::span<const trade::LinkTrade> links);

}  // namespace starlane::report
