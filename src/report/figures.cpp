#include "report/figures.hpp"

#include <fmt/format.h>

#include "search/counters.hpp"
#include "text/numbers.hpp"

namespace starlane::report {

std::vector<std::pair<std::string_view, std::int64_t>> keyed(const trade::Totals& totals) {
  return {{"worlds", totals.worlds},
          {"links", totals.links},
          {"pairs", totals.pairs},
          {"unreachable", totals.unreachable},
          {"too_long", totals.too_long},
          {"routes", totals.traffic.routes},
          {"jumps", totals.jumps},
          {"cost", totals.cost.value},
          {"credits", totals.traffic.credits},
          {"passengers", totals.traffic.passengers},
          {"tons", totals.traffic.tons}};
}

Columns traffic_columns() {
  return {{"credits", "Credits", holds::number, Digits::rounded},
          {"passengers", "Passengers", holds::number, Digits::rounded},
          {"tons", "Tons", holds::number, Digits::rounded}};
}

void add_traffic(Row& row, const trade::Traffic& traffic) {
  extend(row, {traffic.credits, traffic.passengers, traffic.tons});
}

void add_traffic(Row& row, const trade::TrafficShare& share) {
  extend(row, {exactly(share.credits), exactly(share.passengers), exactly(share.tons)});
}

std::string yearly_text(const trade::Traffic& traffic) {
  const auto about = [](std::int64_t number) { return text::rounded(static_cast<double>(number)); };
  return fmt::format("{} credits, {} passengers, {} tons", about(traffic.credits),
                     about(traffic.passengers), about(traffic.tons));
}

Cell exactly(trade::Share share) {
  return share.is_whole() ? Cell(share.rounded_down()) : Decimal{share.exact(), 1};
}

Cell percentage(std::int64_t part, std::int64_t whole) {
  return percentage(static_cast<double>(part), static_cast<double>(whole));
}

Cell percentage(double part, double whole) {
  if (whole == 0) return {};
  return Decimal{100 * part / whole, 1};
}

Columns change_columns() {
  return {{"before", "Before", Digits::rounded},
          {"after", "After", Digits::rounded},
          {"change", "Change", Digits::change},
          {"", "%", Digits::change}};
}

void add_change(Row& row, std::int64_t before, std::int64_t after) {
  extend(row, {before, after, after - before, percentage(after - before, before)});
}

JsonObject to_json(const search::Counters& counters) {
  JsonObject object;
  for (const auto& [name, field] : search::counter_fields) object.add(name, counters.*field);
  return object;
}

Schema totals_schema() {
  Schema totals = object_of({});
  for (const auto& [key, total] : keyed({}))
    totals.members.push_back({std::string(key), holds::integer});
  return totals;
}

}  // namespace starlane::report
