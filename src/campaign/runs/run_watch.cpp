#include "campaign/runs/run_watch.hpp"

#include <utility>

#include "store/reading/run_watch.hpp"

namespace starlane::campaign {

class RunWatch::Storage : public store::RunWatch {
 public:
  using store::RunWatch::RunWatch;
};

RunWatch::RunWatch(std::filesystem::path database)
    : storage_(std::make_unique<Storage>(std::move(database))) {}

RunWatch::~RunWatch() = default;

std::optional<RunInfo> RunWatch::finished_run(std::optional<RunId> id) {
  return storage_->finished_run(id);
}

std::int64_t RunWatch::revision() { return storage_->revision(); }

}  // namespace starlane::campaign
