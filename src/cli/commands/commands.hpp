#pragma once

#include "cli/command.hpp"

/// Each function gives a command its parameters, examples and action.
namespace starlane::cli {

void define_check(Command& command);
void define_config(Command& command);
void define_download(Command& command);
void define_map(Command& command);
void define_serve(Command& command);
void define_trade(Command& command);
void define_tune(Command& command);

}  // namespace starlane::cli
