#pragma once

#include <string>
#include <string_view>

namespace starlane::platform {

/// In WebAssembly: calls that function of the JavaScript which runs the module, and waits for its
/// result. The type `Host` in portable/engine/types.d.ts lists them.
std::string call_host(std::string_view function, std::string_view text = {},
                      std::string_view bytes = {});

}  // namespace starlane::platform
