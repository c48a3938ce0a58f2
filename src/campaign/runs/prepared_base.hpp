#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "campaign/runs/recipe.hpp"
#include "trade/history/base_run.hpp"

namespace starlane::campaign {

/// What every what-if of one run would have to work out of it anew. Threads may share it.
struct PreparedBase {
  std::size_t bytes() const { return summary ? summary->bytes() : 0; }

  Run run;                                ///< It has let go of its galaxy.
  std::optional<trade::BaseRun> summary;  ///< None if its pair log is not whole.
};

/// Whether `recipe` could take over enough routes of `base` for that to pay.
bool is_worth_following(const Run& base, const Recipe& recipe);

/// Throws `Error` of kind `not_found` if `base` was deleted.
std::shared_ptr<PreparedBase> prepare_base(const Run& base, int threads);

}  // namespace starlane::campaign
