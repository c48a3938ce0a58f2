#pragma once

/// The terminal behind standard error.
namespace starlane::platform {

/// Whether there is one, and it can redraw a line.
bool has_terminal();

/// Its width, or the customary 80 if that is unknown.
int terminal_columns();

}  // namespace starlane::platform
