#include "store/tables/house_rule_rows.hpp"

namespace starlane::store {

HouseRules read_house_rules(Connection& connection) {
  HouseRules rules;
  for (Statement row(connection, "SELECT key, value FROM house_rules"); row.step();) {
    rules.emplace(row.text(0), row.text(1));
  }
  return rules;
}

void write_house_rules(Connection& connection, const HouseRules& rules) {
  connection.execute("DELETE FROM house_rules");
  Statement insert(connection, "INSERT INTO house_rules VALUES (?, ?)");
  for (const auto& [key, value] : rules) insert.run(key, value);
}

}  // namespace starlane::store
