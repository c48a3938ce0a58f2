#include "cli/stored_run.hpp"

#include <fmt/core.h>

#include "cli/output/console.hpp"
#include "cli/output/numbers.hpp"
#include "settings/store.hpp"
#include "starlane/base/error.hpp"

namespace starlane::cli {

store::RunId run_id(std::int64_t number) {
  if (number < 1 || number >= store::RunId{}.value) {
    throw Error(fmt::format("there is no run {}; `starlane runs` lists them", number));
  }
  return store::RunId{number};
}

std::optional<store::RunId> chosen_run(const Context& context) {
  return context.run ? std::optional(run_id(*context.run)) : std::nullopt;
}

store::StoredRun open_run(const Context& context) {
  return store::StoredRun(context.database, chosen_run(context));
}

store::LockedDatabase lock_database(const Context& context, store::Access access) {
  const auto wait = settings::read_store(context.settings).wait;
  const auto say_so = [&] {
    note(fmt::format("Another Starlane is writing {}; waiting up to {}", context.database.string(),
                     counted(wait.count(), "second")));
  };
  return {context.database, access, {.wait = wait, .on_waiting = say_so}};
}

}  // namespace starlane::cli
