#include "cli/queries/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <span>

#include "cli/output/numbers.hpp"
#include "trade/economy.hpp"

namespace starlane::cli {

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
  return {{"credits", "Credits", Digits::rounded},
          {"passengers", "Passengers", Digits::rounded},
          {"tons", "Tons", Digits::rounded}};
}

void add_traffic(Row& row, const trade::Traffic& traffic) {
  extend(row, {traffic.credits, traffic.passengers, traffic.tons});
}

std::string yearly_text(const trade::Traffic& traffic) {
  const auto about = [](std::int64_t number) { return rounded(static_cast<double>(number)); };
  return fmt::format("{} credits, {} passengers, {} tons", about(traffic.credits),
                     about(traffic.passengers), about(traffic.tons));
}

Cell half_of(std::int64_t whole, std::int64_t base) {
  if (whole % 2 == 0) return base + (whole / 2);
  return Decimal{static_cast<double>(base) + (static_cast<double>(whole) / 2), 1};
}

Cell percentage(std::int64_t part, std::int64_t whole) {
  if (whole == 0) return {};
  return Decimal{100 * static_cast<double>(part) / static_cast<double>(whole), 1};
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

std::vector<WorldId> busiest_ports(const trade::Results& results) {
  const auto trade_at = [&](WorldId world) { return trade::port_trade(results.worlds[world]); };
  std::vector<WorldId> ports;
  for (const WorldId world : results.worlds.ids()) {
    if (trade_at(world) > 0) ports.push_back(world);
  }
  std::ranges::stable_sort(ports, std::greater{}, trade_at);
  return ports;
}

std::string short_list(const std::vector<std::string>& items, std::size_t most) {
  const std::size_t shown = std::min(items.size(), most);
  const std::string list = fmt::to_string(fmt::join(std::span(items).first(shown), ", "));
  return shown == items.size() ? list : fmt::format("{} and {} more", list, items.size() - shown);
}

}  // namespace starlane::cli
