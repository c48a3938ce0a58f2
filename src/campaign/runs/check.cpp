#include "campaign/runs/check.hpp"

#include <cstdint>

#include "store/checking/check.hpp"

namespace starlane::campaign {

Checkup check_runs(const Campaign& campaign, Observer& observer) {
  return store::check_database(campaign.database, [&](std::int64_t done, std::int64_t total) {
    observer.advance("Checking", done, total);
  });
}

}  // namespace starlane::campaign
