#pragma once

#include <span>
#include <string>

#include "campaign/runs/run.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"
#include "trade/figures/owners.hpp"

namespace starlane::report {

/// Such as "qualifies", "unfit: starport D, TL 7" or "no world is at O:1910".
std::string verdict_on(const Galaxy& galaxy, const trade::Ownership& ownership);

void write_owners(const Output& output, const campaign::Run& run,
                  std::span<const trade::Ownership> owners);

Schema owners_schema();

}  // namespace starlane::report
