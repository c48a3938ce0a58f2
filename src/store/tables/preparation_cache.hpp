#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "store/sqlite/sql.hpp"

/// The preparations for journeys that a database keeps. It is only a cache, so a database that is
/// missing, busy, read-only or damaged is no failure, and none is ever made.
namespace starlane::store {

std::optional<std::string> find_preparation(const std::filesystem::path& database,
                                            std::string_view key);

bool are_preparations_intact(Connection& connection);

/// Whether it was kept. The oldest make way for it.
bool keep_preparation(const std::filesystem::path& database, std::string_view key,
                      std::string_view bytes);

}  // namespace starlane::store
