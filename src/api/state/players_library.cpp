#include "api/state/players_library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "campaign/secrets/players_run.hpp"
#include "text/whole_number.hpp"

namespace starlane::api {
namespace {

struct KeptEntry : campaign::RunEntry {
  std::size_t bytes() const { return sizeof(*this) + info.plan.rules.size(); }
};

class CountedWhileAlive {
 public:
  explicit CountedWhileAlive(std::atomic<int>& count) : count_(count) { ++count_; }
  CountedWhileAlive(const CountedWhileAlive&) = delete;
  CountedWhileAlive& operator=(const CountedWhileAlive&) = delete;
  ~CountedWhileAlive() { --count_; }

 private:
  std::atomic<int>& count_;
};

std::optional<std::string> players_number_of(const campaign::RunInfo* run) {
  if (run == nullptr || !run->finished || !run->players_id) return std::nullopt;
  return std::to_string(run->players_id->value);
}

/// By the referee's number. Null if there is none.
const campaign::RunInfo* stored_run(const campaign::Catalogue& catalogue, std::string_view id) {
  const auto number = text::whole_number(id);
  for (const campaign::RunInfo& run : catalogue.runs) {
    if (number == std::int64_t{run.id.value}) return &run;
  }
  return nullptr;
}

}  // namespace

PlayersLibrary::PlayersLibrary(const campaign::Campaign& campaign, Cache& cache,
                               const Quotas& quotas, RunLibrary& library, Trials& trials)
    : campaign_(campaign),
      cache_(cache),
      library_(library),
      trials_(trials),
      open_runs_(quotas.open_runs) {}

const campaign::RunInfo* PlayersLibrary::default_run(const campaign::Catalogue& catalogue) const {
  for (const campaign::RunInfo& run : catalogue.runs) {
    if (run.id == library_.favourite() && players_number_of(&run)) return &run;
  }
  return campaign::find_players_run(catalogue.runs, {});
}

std::string PlayersLibrary::default_id() {
  return players_number_of(default_run(*library_.catalogue()))
      .value_or(std::string(RunLibrary::sample_id));
}

SharedRun PlayersLibrary::open(std::string_view id, campaign::Observer& observer) {
  const auto catalogue = library_.catalogue();
  if (Trials::is_trial_id(id)) {
    const TrialStatus status = trial_status(id);
    const SharedRun trial = trials_.open(id);
    OpenRun::Description description = trial->description();
    description.base = status.base;
    return filtered(trial, std::move(description), *catalogue, observer);
  }
  const campaign::RunInfo* stored = id == "latest" ? default_run(*catalogue) : nullptr;
  if (const auto number = text::whole_number(id))
    stored = campaign::find_players_run(catalogue->runs, campaign::run_id(*number));
  if (stored != nullptr) return filtered(library_.open(*stored), {}, *catalogue, observer);
  if (id != "latest" && id != RunLibrary::sample_id) throw RunLibrary::no_such_run(id);
  const SharedRun sample = library_.open(RunLibrary::sample_id);
  return filtered(sample, sample->description(), *catalogue, observer);
}

SharedRun PlayersLibrary::filtered(const SharedRun& referees,
                                   std::optional<OpenRun::Description> description,
                                   const campaign::Catalogue& catalogue,
                                   campaign::Observer& observer) {
  const campaign::SecretWorlds& secrets = catalogue.secrets.worlds;
  const std::optional<std::string> base = description ? description->base : std::nullopt;
  const bool keeps_its_numbers =
      referees->info().players_id == referees->info().id && base == referees->description().base;
  if (secrets.empty() && keeps_its_numbers) return referees;

  const auto networks = OpenRun::Reader(*referees, observer)->networks_checksum();
  const std::string key = fmt::format("{}{}/{}/{}", referees->key(), catalogue.revision,
                                      networks.value_or(0), base.value_or(""));
  const auto make = [&] {
    const CountedWhileAlive counted(computations_);
    campaign::Run seen = as_players_see(campaign_, referees->stored(), secrets, observer);
    if (description && description->kind == OpenRun::Kind::trial)
      description->title = Trials::title_of(seen.info().plan.label);
    return OpenRun::to_share(campaign_, cache_, std::move(seen), std::move(description));
  };
  return open_runs_.get(key, make, [](const OpenRun&) { return std::size_t{1}; });
}

std::vector<campaign::RunEntry> PlayersLibrary::list(campaign::Observer& observer) {
  const auto catalogue = library_.catalogue();
  // The page asks every few seconds, and may be told of more runs than are kept open.
  return campaign::list_runs(campaign_, [&](const campaign::RunInfo& run) -> campaign::RunEntry {
    const auto make = [&] {
      const SharedRun seen = filtered(library_.open(run), {}, *catalogue, observer);
      return std::make_shared<KeptEntry>(KeptEntry{campaign::entry_of(seen->stored())});
    };
    return *cache_.get(fmt::format("players/{}/{}", catalogue->revision, RunLibrary::key_of(run)),
                       make);
  });
}

std::optional<std::string> PlayersLibrary::players_id(std::string_view id) {
  if (id == RunLibrary::sample_id) return std::string(id);
  if (!Trials::is_trial_id(id)) return players_number_of(stored_run(*library_.catalogue(), id));
  const std::vector<TrialStatus> trials = trials_.all();
  const auto trial = std::ranges::find(trials, id, &TrialStatus::id);
  if (trial == trials.end() || trial->varies_private_run) return std::nullopt;
  const std::optional<std::string>& root = trial->root;
  if (!root || players_id(*root)) return trial->id;
  // A trial outlives the run that it varies.
  const bool is_deleted =
      text::whole_number(*root) && stored_run(*library_.catalogue(), *root) == nullptr;
  return is_deleted ? std::optional(trial->id) : std::nullopt;
}

TrialStatus PlayersLibrary::trial_status(std::string_view id) {
  if (!players_id(id)) throw Trials::no_such_trial(id);
  const TrialStatus referees = trials_.status(id);
  TrialStatus seen{.id = referees.id, .state = referees.state};
  if (seen.state == TrialState::keeping) seen.state = TrialState::finished;
  if (referees.base) seen.base = players_id(*referees.base);
  if (seen.state == TrialState::failed) {
    seen.failure = std::make_exception_ptr(
        Error(ErrorKind::limit, "the what-if could not be computed; the referee can see why"));
  }
  return seen;
}

}  // namespace starlane::api
