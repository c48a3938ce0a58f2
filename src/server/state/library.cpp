#include "server/state/library.hpp"

#include <fmt/core.h>

#include <memory>

#include "campaign/inputs.hpp"
#include "campaign/runs/computation.hpp"
#include "server/http/address.hpp"

namespace starlane::server {
namespace {

constexpr std::string_view sample_id = "sample";

std::string key_prefix_of(campaign::RunId id) { return fmt::format("{}/", id.value); }

}  // namespace

Library::Library(const campaign::Campaign& campaign, Cache& cache, const Limits& limits,
                 std::optional<campaign::RunId> favourite)
    : campaign_(campaign),
      cache_(cache),
      favourite_(favourite),
      watch_(campaign.database),
      open_runs_(limits.open_runs) {
  if (favourite) campaign::open_run(campaign, favourite);
  open("latest");
}

std::vector<campaign::RunEntry> Library::entries() const {
  try {
    return campaign::list_runs(campaign_);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found) throw;
    return {};
  }
}

std::string Library::default_id() {
  const auto run = default_run();
  return run ? std::to_string(run->id.value) : std::string(sample_id);
}

SharedRun Library::open(std::string_view id) {
  if (id == sample_id) return sample();
  if (id == "latest") {
    const auto run = default_run();
    return run ? open(*run) : sample();
  }
  if (const auto number = whole_number(id)) {
    const campaign::RunId wanted = campaign::run_id(*number);
    if (const auto run = look_up(wanted)) return open(*run);
    open_runs_.forget_all_under(key_prefix_of(wanted));
  }
  throw Error(ErrorKind::not_found, fmt::format("there is no finished run \"{}\"", id));
}

std::optional<campaign::RunInfo> Library::look_up(std::optional<campaign::RunId> id) {
  const std::scoped_lock lock(watching_);
  return watch_.finished_run(id);
}

std::optional<campaign::RunInfo> Library::default_run() {
  if (favourite_) {
    if (auto run = look_up(favourite_)) return run;
  }
  return look_up({});
}

SharedRun Library::open(const campaign::RunInfo& info) {
  // A run may get another label, and another database may take the file's place.
  const std::string key = fmt::format("{}{}/{}/{}/{}", key_prefix_of(info.id), info.started,
                                      info.totals.worlds, info.totals.cost.value, info.plan.label);
  const auto make = [&] {
    return std::make_shared<OpenRun>(campaign_, cache_,
                                     OpenRun::Description{.id = std::to_string(info.id.value),
                                                          .title = campaign::run_title(info)},
                                     open_run(campaign_, info.id));
  };
  return open_runs_.get(key, make, [](const OpenRun&) { return std::size_t{1}; });
}

SharedRun Library::sample() {
  const std::scoped_lock lock(sampling_);
  if (sample_) return sample_;
  campaign::Observer deaf;
  campaign::Recipe recipe = recipe_for(campaign_, campaign::load_inputs({}, {}).galaxy, {}, deaf);
  auto run = compute_trial(campaign_, std::move(recipe), deaf);
  if (!run) Cancellation::fail();
  sample_ = std::make_shared<OpenRun>(
      campaign_, cache_,
      OpenRun::Description{OpenRun::Kind::sample, std::string(sample_id), "the sample galaxy"},
      *std::move(run));
  return sample_;
}

}  // namespace starlane::server
