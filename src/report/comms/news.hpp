#pragma once

#include "campaign/comms/couriers.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

void write_news(const Output& output, const Galaxy& galaxy, const campaign::News& news);

Schema news_schema();

}  // namespace starlane::report
