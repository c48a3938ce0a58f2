#pragma once

#include <string>
#include <vector>

#include "store/reading/run_connection.hpp"

namespace starlane::store {

/// Adds up a run's routes again, and says which of its other rows disagree with them.
/// Throws `Error` if something cannot be read at all.
std::vector<std::string> audit_run(RunConnection& source);

}  // namespace starlane::store
