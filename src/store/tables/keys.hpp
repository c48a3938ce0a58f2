#pragma once

#include <array>
#include <cassert>
#include <cstdint>

#include "starlane/base/id.hpp"
#include "store/records.hpp"

namespace starlane::store {

inline constexpr std::array tables_of_a_run{"cargo_rows",  "span_rows",   "trail_rows",
                                            "trade_rows",  "link_rows",   "network_rows",
                                            "rating_rows", "member_rows", "courier_rows"};
/// A run's rows in these outlive it while another shares them.
inline constexpr std::array tables_that_runs_share{"route_packs", "route_rows", "block_rows"};
inline constexpr std::array tables_of_a_galaxy{"world_rows", "sector_rows"};

inline constexpr std::int64_t rows_per_owner = 1'000'000'000;

/// The least number that the one run of a scratch database has.
inline constexpr RunId first_scratch_run{4'000'000'000};

constexpr bool is_scratch(RunId run) { return run >= first_scratch_run; }

/// A scratch run comes after every run whose rows it borrows, so that a key tells whose row it is.
constexpr RunId scratch_run_after(RunId followed) {
  return is_scratch(followed) ? RunId{followed.value + 1} : first_scratch_run;
}

/// The key of row `number` among those of a run or a galaxy.
template <class Owner>
constexpr std::int64_t row_key(Id<Owner> owner, std::int64_t number = 0) {
  assert(owner.valid() && number >= 0 && number <= rows_per_owner);
  return (owner.value * rows_per_owner) + number;
}

template <class Owner>
constexpr std::int64_t last_row_key(Id<Owner> owner) {
  return row_key(owner, rows_per_owner - 1);
}

}  // namespace starlane::store
