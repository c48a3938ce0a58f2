#pragma once

#include "campaign/comms/couriers.hpp"
#include "report/document/output.hpp"

namespace starlane::report {

void write_news(const Output& output, const Galaxy& galaxy, const campaign::News& news);

}  // namespace starlane::report
