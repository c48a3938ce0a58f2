#pragma once

#include <cstdint>
#include <optional>

#include "cli/context.hpp"
#include "store/reading/stored_run.hpp"
#include "store/sqlite/writer_lock.hpp"

namespace starlane::cli {

/// Throws `Error` if no run can have that number.
store::RunId run_id(std::int64_t number);

/// The run that `--run` names, if it was given.
std::optional<store::RunId> chosen_run(const Context& context);

/// The run that `--db` and `--run` stand for.
store::StoredRun open_run(const Context& context);

/// The database of `--db`, once any other writer is done with it.
store::LockedDatabase lock_database(const Context& context, store::Access access);

}  // namespace starlane::cli
