#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

namespace starlane::platform {

#ifdef __EMSCRIPTEN__
inline constexpr bool has_threads = false;
#else
inline constexpr bool has_threads = true;
#endif

/// Where the system offers no locks on files, this keeps other processes off a database for as long
/// as the result lives. Elsewhere it does nothing. Throws `std::system_error` if one has it.
std::shared_ptr<const void> claim_for_this_process(const std::filesystem::path& database);

/// No other running process has the same.
std::int64_t process_id();

}  // namespace starlane::platform
