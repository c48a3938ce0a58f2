#pragma once

#include "cli/command.hpp"

namespace starlane::cli {

/// Gives `program` a subcommand for each question that has a command.
void add_questions(Command& program);

}  // namespace starlane::cli
