#include "api/state/open_run.hpp"

#include <atomic>
#include <cstdint>
#include <limits>
#include <utility>

#include "api/parameters.hpp"
#include "campaign/runs/prepared_base.hpp"
#include "campaign/traffic/figures.hpp"

namespace starlane::api {
namespace {

std::atomic<std::uint64_t> runs_opened = 0;

}  // namespace

OpenRun::Reader::Reader(const OpenRun& run, campaign::Observer& observer)
    : borrowed_(run.borrow(), {&run}), query_(*borrowed_, observer) {}

void OpenRun::Reader::GiveBack::operator()(campaign::Run* reader) const {
  const std::scoped_lock lock(lender->mutex_);
  lender->idle_.push_back(reader);
}

OpenRun::OpenRun(const campaign::Campaign& campaign, Cache& cache, campaign::Run run,
                 std::optional<Description> description)
    : campaign_(campaign),
      cache_(cache),
      key_(std::to_string(++runs_opened) + '/'),
      idle_{&readers_.emplace_back(std::move(run))},
      stored_(readers_.front()),
      description_(std::move(description)
                       .value_or(Description{.id = std::to_string(info().id.value),
                                             .title = campaign::run_title(info())})) {}

std::shared_ptr<OpenRun> OpenRun::to_share(const campaign::Campaign& campaign, Cache& cache,
                                           campaign::Run run,
                                           std::optional<Description> description) {
  auto open = std::make_shared<OpenRun>(campaign, cache, std::move(run), std::move(description));
  open->results();
  open->galaxy();
  open->is_shared_ = true;
  return open;
}

const trade::Results& OpenRun::results() const {
  if (results_) return *results_;
  campaign::Observer deaf;
  return *(results_ = Reader(*this, deaf)->shared_results());
}

const traffic::Shipping& OpenRun::shipping() const {
  const std::scoped_lock lock(making_shipping_);
  if (!shipping_) shipping_ = shipping_of(campaign_, stored_, results());
  return *shipping_;
}

const Geography& OpenRun::geography(bool with_anomalies) const {
  const auto ships = [this]() -> const traffic::Shipping& { return shipping(); };
  if (!with_anomalies || galaxy().anomalies().empty()) {
    const std::scoped_lock lock(making_geography_);
    if (geography_) return *geography_;
    geography_.emplace(campaign_, stored_, false, ships);
    // The first look-up builds the index, and later ones only read.
    if (is_shared_) geography_->names.named("");
    return *geography_;
  }
  std::call_once(anomalies_added_,
                 [&] { with_anomalies_.emplace(campaign_, stored_, true, ships).names.named(""); });
  return with_anomalies_ ? *with_anomalies_ : geography(false);
}

std::shared_ptr<const campaign::PreparedBase> OpenRun::prepared_as_base_of(
    const campaign::Recipe& recipe) const try {
  if (!is_worth_following(stored_, recipe)) return nullptr;
  return cached("base", [this] { return prepare_base(stored_, campaign_.threads); });
} catch (const Error& error) {
  if (error.kind() != ErrorKind::not_found) throw;
  return nullptr;  // It was deleted, and the what-if does without it.
}

WorldId OpenRun::find_world(std::string_view name) const {
  // For a single look-up, the index would cost more than it saves.
  return is_shared_ ? geography().names.find(name) : stored_.gazetteer().find(name);
}

campaign::Run* OpenRun::borrow() const {
  const std::scoped_lock lock(mutex_);
  if (idle_.empty()) {
    idle_.reserve(readers_.size() + 1);  // So that giving it back cannot fail.
    return &readers_.emplace_back(stored_.another_reader());
  }
  campaign::Run* const reader = idle_.back();
  idle_.pop_back();
  return reader;
}

campaign::RunId stored_run_id(std::string_view number) {
  using Range = std::numeric_limits<std::int64_t>;
  return campaign::run_id(parse_integer("a run's id", number, Range::min(), Range::max()));
}

}  // namespace starlane::api
