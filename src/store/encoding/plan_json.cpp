#include "store/encoding/plan_json.hpp"

#include <nlohmann/json.hpp>
#include <utility>

namespace starlane::store {

std::string closed_as_json(const std::vector<WorldId>& closed) {
  auto numbers = nlohmann::json::array();
  for (const WorldId world : closed) numbers.push_back(world.value);
  return numbers.dump();
}

std::optional<std::vector<WorldId>> read_closed(std::string_view json, std::size_t worlds) try {
  std::vector<WorldId> closed;
  for (const std::size_t number : nlohmann::json::parse(json).get<std::vector<std::size_t>>()) {
    if (number >= worlds) return std::nullopt;
    closed.emplace_back(number);
  }
  return closed;
} catch (const nlohmann::json::exception&) {
  return std::nullopt;
}

std::string barriers_as_json(const trade::Barriers& barriers) {
  auto cuts = nlohmann::json::array();
  for (const auto& [a, b] : barriers.cuts) cuts.push_back({a.value, b.value});
  nlohmann::json lists{{"cuts", cuts}, {"embargoes", barriers.embargoes}};
  if (!barriers.embargoes.empty()) {
    lists["provinces_on_both_sides"] = barriers.provinces_on_both_sides;
  }
  return lists.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::optional<trade::Barriers> read_barriers(std::string_view json, std::size_t worlds) try {
  const auto lists = nlohmann::json::parse(json);
  trade::Barriers barriers;
  for (const nlohmann::json& cut : lists.at("cuts")) {
    const auto [a, b] = cut.get<std::pair<std::size_t, std::size_t>>();
    if (a >= worlds || b >= worlds) return std::nullopt;
    barriers.cuts.emplace_back(WorldId{a}, WorldId{b});
  }
  lists.at("embargoes").get_to(barriers.embargoes);
  // A run that does not say was computed with them on both sides.
  barriers.provinces_on_both_sides =
      lists.value("provinces_on_both_sides", !barriers.embargoes.empty());
  return barriers;
} catch (const nlohmann::json::exception&) {
  return std::nullopt;
}

}  // namespace starlane::store
