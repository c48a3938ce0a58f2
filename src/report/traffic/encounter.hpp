#pragma once

#include "campaign/traffic/port_traffic.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

void write_encounter(const Output& output, const campaign::Run& run, WorldId port,
                     calendar::Date date, const campaign::Encounter& encounter);

Schema encounter_schema();

}  // namespace starlane::report
