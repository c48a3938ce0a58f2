#include "api/state/run_library.hpp"

#include <fmt/core.h>

#include <memory>
#include <ranges>

#include "campaign/inputs.hpp"
#include "campaign/runs/computation.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

std::string key_prefix_of(campaign::RunId id) { return fmt::format("{}/", id.value); }

}  // namespace

RunLibrary::RunLibrary(const campaign::Campaign& campaign, Cache& cache, const Quotas& quotas,
                       std::optional<campaign::RunId> favourite)
    : campaign_(campaign),
      cache_(cache),
      favourite_(favourite),
      watch_(campaign.database),
      open_runs_(quotas.open_runs) {
  if (favourite) campaign::open_run(campaign, favourite);
  open("latest");
}

std::string RunLibrary::default_id() {
  const auto run = default_run();
  return run ? std::to_string(run->id.value) : std::string(sample_id);
}

SharedRun RunLibrary::open(std::string_view id) {
  if (id == sample_id) return sample();
  if (id == "latest") {
    const auto run = default_run();
    return run ? open(*run) : sample();
  }
  if (const auto number = text::whole_number(id)) {
    const campaign::RunId wanted = campaign::run_id(*number);
    if (const auto run = look_up(wanted)) return open(*run);
    open_runs_.forget_all_under(key_prefix_of(wanted));
  }
  throw no_such_run(id);
}

Error RunLibrary::no_such_run(std::string_view id) {
  return {ErrorKind::not_found, fmt::format("there is no finished run \"{}\"", id)};
}

std::shared_ptr<const campaign::Catalogue> RunLibrary::catalogue() {
  const std::scoped_lock lock(watching_);
  return watch_.catalogue();
}

std::optional<campaign::RunInfo> RunLibrary::look_up(std::optional<campaign::RunId> id) {
  const auto now = catalogue();
  for (const campaign::RunInfo& run : now->runs | std::views::reverse) {
    if (run.finished && id.value_or(run.id) == run.id) return run;
  }
  return std::nullopt;
}

std::optional<campaign::RunInfo> RunLibrary::default_run() {
  if (favourite_) {
    if (auto run = look_up(favourite_)) return run;
  }
  return look_up({});
}

std::string RunLibrary::key_of(const campaign::RunInfo& run) {
  // A run may get another label or other readers, and another database may take the file's place.
  return fmt::format("{}{}/{}/{}/{}/{}", key_prefix_of(run.id), run.started, run.totals.worlds,
                     run.totals.cost.value, run.players_id.value_or(campaign::RunId{0}).value,
                     run.plan.label);
}

SharedRun RunLibrary::open(const campaign::RunInfo& run) {
  const auto make = [&] {
    return OpenRun::to_share(campaign_, cache_, open_run(campaign_, run.id));
  };
  return open_runs_.get(key_of(run), make, [](const OpenRun&) { return std::size_t{1}; });
}

SharedRun RunLibrary::sample() {
  const std::scoped_lock lock(sampling_);
  if (sample_) return sample_;
  campaign::Observer deaf;
  campaign::Recipe recipe = recipe_for(campaign_, campaign::load_inputs({}, {}).galaxy, {}, deaf);
  auto run = compute_trial(campaign_, std::move(recipe), deaf);
  if (!run) Cancellation::fail();
  sample_ = OpenRun::to_share(
      campaign_, cache_, *std::move(run),
      OpenRun::Description{OpenRun::Kind::sample, std::string(sample_id), "the sample galaxy"});
  return sample_;
}

}  // namespace starlane::api
