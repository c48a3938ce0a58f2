#include "api/state/workspace.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "campaign/trading/house_rules.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"

namespace starlane::api {
namespace {

/// Ctrl-C has to sit out a job's wait for another writer.
constexpr std::chrono::seconds longest_wait{5};

/// A complaint about a setting says where it was set, so the settings forget their files.
campaign::Campaign within_quotas(const campaign::Campaign& given, const Quotas& quotas) {
  constexpr std::string_view origin = "the server's settings";
  campaign::Campaign served = given;
  campaign::take_in_goods_file(served.settings);
  served.settings.replace_origins(origin);
  const std::int64_t states = std::min<std::int64_t>(
      journey::read_options(given.settings).most_states, quotas.search_states);
  const std::int64_t effort =
      std::min<std::int64_t>(market::read_terms(given.settings).effort, quotas.circuit_steps);
  const auto wait = std::min(campaign::wait_for_writer(given), longest_wait);
  served.settings.assign(fmt::format("search.most_states={}", states), origin);
  served.settings.assign(fmt::format("market.effort={}", effort), origin);
  served.settings.assign(fmt::format("store.wait_seconds={}", wait.count()), origin);
  served.settings.assign("store.reheat_run=0", origin);
  return served;
}

}  // namespace

Workspace::Workspace(const campaign::Campaign& given, std::optional<campaign::RunId> favourite,
                     Sharing its_sharing, Scheduler schedule)
    : quotas(read_quotas(given.settings)),
      campaign(within_quotas(given, quotas)),
      players_campaign(campaign.seen_by(Audience::player)),
      sharing(std::move(its_sharing)),
      cache(bytes_in(quotas.cache_megabytes, 1 << 20)),
      library(campaign, cache, quotas, favourite),
      dated_runs(campaign, cache, DatedRuns::User::clients,
                 bytes_in(quotas.date_megabytes, 1 << 20)),
      uploads(quotas),
      permits(std::filesystem::path(given.database) += "-links"),
      trials(campaign, cache, quotas, std::move(schedule)),
      players(players_campaign, cache, quotas, library, trials) {}

}  // namespace starlane::api
