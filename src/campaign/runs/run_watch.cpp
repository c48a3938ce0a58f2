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

std::shared_ptr<const Catalogue> RunWatch::catalogue() { return storage_->catalogue(); }

std::int64_t RunWatch::revision() { return storage_->revision(); }

}  // namespace starlane::campaign
