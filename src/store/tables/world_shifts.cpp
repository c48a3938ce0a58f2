#include "store/tables/world_shifts.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <set>
#include <utility>

namespace starlane::store {

WorldId WorldShifts::operator()(WorldId world) const {
  const auto next = std::ranges::upper_bound(steps_, world, {}, &Step::world);
  return next == steps_.begin() ? world : WorldId{world.value + std::prev(next)->shift};
}

WorldShifts WorldShifts::then(const trade::Renumbering& numbers) const {
  // The owner may be gone. It had no more worlds than those that are left, and those it has lost.
  std::int64_t lost = 0;
  for (const Step& step : steps_) lost = std::max(lost, -step.shift);
  WorldShifts both;
  std::int64_t shift = 0;
  for (WorldId world{0}; world.value < static_cast<std::int64_t>(numbers.earlier_count()) + lost;
       ++world.value) {
    const WorldId earlier = (*this)(world);
    if (earlier.value >= numbers.earlier_count() || !numbers.own(earlier).valid()) continue;
    const std::int64_t next = std::int64_t{numbers.own(earlier).value} - world.value;
    if (std::exchange(shift, next) != next) both.add({world, next});
  }
  return both;
}

ShiftsByOwner shifts_after(const SpanMap& spans, const ShiftsByOwner& shifts,
                           const trade::Renumbering& numbers) {
  std::set<RunId> owners;
  for (const Span& span : spans.all()) owners.insert(span.owner());
  ShiftsByOwner after;
  for (const RunId owner : owners) {
    const auto known = shifts.find(owner);
    WorldShifts both = known != shifts.end() ? known->second : WorldShifts{};
    if (!numbers.is_identity()) both = both.then(numbers);
    if (!both.steps().empty()) after.emplace(owner, std::move(both));
  }
  return after;
}

void write_shifts(Connection& connection, RunId run, const ShiftsByOwner& shifts) {
  Statement insert(connection, "INSERT INTO world_shifts VALUES (?, ?, ?, ?)");
  for (const auto& [owner, its_shifts] : shifts) {
    for (const auto [world, shift] : its_shifts.steps()) insert.run(run, owner, world, shift);
  }
}

ShiftsByOwner read_shifts(Connection& connection, RunId run) {
  Statement row(connection,
                "SELECT owner, world, shift FROM world_shifts WHERE run = ? ORDER BY owner, world");
  ShiftsByOwner shifts;
  for (row.with(run); row.step();) {
    const std::int64_t world = row.integer_below(1, std::numeric_limits<std::int32_t>::max());
    if (row.integer(2) < -world || row.integer(2) > std::numeric_limits<std::int32_t>::max())
      connection.fail_as_damaged();
    shifts[RunId{row.integer(0)}].add({WorldId{world}, row.integer(2)});
  }
  return shifts;
}

}  // namespace starlane::store
