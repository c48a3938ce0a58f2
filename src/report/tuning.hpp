#pragma once

#include "campaign/tuning/trade_tuner.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

void write_timings(const Output& output, const campaign::Tuning& tuning);

}  // namespace starlane::report
