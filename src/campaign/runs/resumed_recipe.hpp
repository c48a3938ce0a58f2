#pragma once

#include "campaign/runs/recipe.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::campaign {

/// What `run` was begun with. Throws `Error` if the user now says otherwise.
Recipe resumed_recipe(const Campaign& campaign, store::Connection& connection, const RunInfo& run,
                      const Resumption& resumption);

}  // namespace starlane::campaign
