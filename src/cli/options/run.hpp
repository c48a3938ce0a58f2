#pragma once

#include "cli/context.hpp"

namespace starlane::cli {

/// The run that `--db` and `--run` stand for. If there are several, it says which that is.
class ChosenRun : public campaign::Run {
 public:
  explicit ChosenRun(const Context& context);
};

}  // namespace starlane::cli
