#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// Numbers and lists as people like to read them.
namespace starlane::text {

/// "1,234,567"
std::string grouped(std::int64_t number);

/// "1.23 M", "45.6 B", "789 T"; below a million, as `grouped`.
std::string rounded(double number);

/// "1 jump", "1,200 jumps"
std::string counted(std::int64_t count, std::string_view noun);

/// "12 ms", "3.4 s", "5 min 06 s", "2 h 03 min"
std::string duration(double seconds);

/// "Regina, Mora and 3 more"
std::string short_list(const std::vector<std::string>& items, std::size_t most);

}  // namespace starlane::text
