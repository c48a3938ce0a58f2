#pragma once

#include <map>
#include <string>

#include "store/sqlite/sql.hpp"

namespace starlane::store {

/// The settings that a campaign keeps: each value as TOML, under its dotted key.
using HouseRules = std::map<std::string, std::string>;

HouseRules read_house_rules(Connection& connection);

/// They take the place of all that were there.
void write_house_rules(Connection& connection, const HouseRules& rules);

}  // namespace starlane::store
