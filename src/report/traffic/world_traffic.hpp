#pragma once

#include <string>
#include <vector>

#include "campaign/traffic/figures.hpp"
#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/document/schema.hpp"
#include "report/world_labels.hpp"

/// One world's ships, and why it has its danger.
namespace starlane::report {

/// "naval base +2, amber zone -1"
std::string guard_in_words(const Galaxy& galaxy, WorldLabels& places, WorldId world,
                           const traffic::Danger& danger);

std::vector<Page::Fact> traffic_facts(const Galaxy& galaxy, WorldLabels& places,
                                      const campaign::WorldTraffic& world);
JsonObject traffic_json(const Galaxy& galaxy, WorldLabels& places,
                        const campaign::WorldTraffic& world);

/// CSV is the table of its links.
void write_world_traffic(const Output& output, const campaign::Run& run,
                         const campaign::WorldTraffic& world);

Schema world_traffic_schema();

}  // namespace starlane::report
