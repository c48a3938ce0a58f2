#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/quotas.hpp"
#include "api/state/open_run.hpp"
#include "campaign/runs/catalogue.hpp"
#include "campaign/runs/run_watch.hpp"

namespace starlane::api {

/// The stored runs as they are at this moment, and the sample, as the referee sees them. Any thread
/// may call it.
class RunLibrary {
 public:
  static constexpr std::string_view sample_id = "sample";

  /// `campaign` and `cache` must outlive it. `favourite` is the default run while it exists.
  /// Throws `Error` if that does not exist now, or the database is not one to read.
  RunLibrary(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
             std::optional<campaign::RunId> favourite);

  /// The favourite, or else the latest finished run, or else "sample".
  std::string default_id();

  bool has(campaign::RunId id) { return look_up(id).has_value(); }

  /// By its number, or "latest" or "sample". Throws `Error` if there is none.
  SharedRun open(std::string_view id);
  /// `run` is one of the catalogue's, and finished.
  SharedRun open(const campaign::RunInfo& run);

  std::shared_ptr<const campaign::Catalogue> catalogue();
  std::optional<campaign::RunId> favourite() const { return favourite_; }

  /// It changes with all that an open run says of itself.
  static std::string key_of(const campaign::RunInfo& run);
  static Error no_such_run(std::string_view id);

 private:
  std::optional<campaign::RunInfo> look_up(std::optional<campaign::RunId> id);
  std::optional<campaign::RunInfo> default_run();
  SharedRun sample();

  const campaign::Campaign& campaign_;
  Cache& cache_;
  std::optional<campaign::RunId> favourite_;
  std::mutex watching_;
  campaign::RunWatch watch_;
  Cache open_runs_;
  std::mutex sampling_;
  SharedRun sample_;
};

}  // namespace starlane::api
