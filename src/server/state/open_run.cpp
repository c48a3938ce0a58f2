#include "server/state/open_run.hpp"

#include <atomic>
#include <cstdint>
#include <utility>

namespace starlane::server {
namespace {

std::atomic<std::uint64_t> runs_opened = 0;

}  // namespace

OpenRun::Chart::Chart(const campaign::Campaign& campaign, const campaign::Run& run,
                      bool with_anomalies)
    : travel(campaign, run, with_anomalies), names(travel.galaxy()) {
  names.named("");  // The first look-up builds the index; all later ones only read.
}

OpenRun::OpenRun(const campaign::Campaign& campaign, Cache& cache, Description description,
                 campaign::Run run)
    : campaign_(campaign),
      cache_(cache),
      description_(std::move(description)),
      key_(std::to_string(++runs_opened) + '/'),
      run_(std::move(run)),
      results_(run_.results()),
      chart_(campaign, run_, false) {}

const OpenRun::Chart& OpenRun::chart(bool with_anomalies) const {
  if (!with_anomalies || galaxy().anomalies().empty()) return chart_;
  std::call_once(anomalies_added_, [&] { chart_with_anomalies_.emplace(campaign_, run_, true); });
  return chart_with_anomalies_ ? *chart_with_anomalies_ : chart_;
}

}  // namespace starlane::server
