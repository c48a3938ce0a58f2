#include "campaign/runs/check.hpp"

#include <cstdint>

namespace starlane::campaign {

store::Checkup check_runs(const Campaign& campaign, Observer& observer) {
  return store::check_database(campaign.database, [&](std::int64_t done, std::int64_t total) {
    observer.advance("Checking", done, total);
  });
}

}  // namespace starlane::campaign
