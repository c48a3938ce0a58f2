#include "server/state/holdings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "server/settings.hpp"

namespace starlane::server {
namespace {

/// Ctrl-C has to sit out a job's wait for another writer.
constexpr std::chrono::seconds longest_wait{5};

/// A complaint about a setting says where it was set, so the settings forget their files.
campaign::Campaign fit_to_serve(const campaign::Campaign& given) {
  constexpr std::string_view origin = "the server's settings";
  campaign::Campaign served{.database = given.database, .threads = given.threads};
  served.settings.merge_text(given.settings.commented_toml(), origin);
  const std::int64_t states =
      std::min<std::int64_t>(journey::read_options(given.settings).most_states,
                             server::read_options(given.settings).limits.search_states);
  const std::int64_t effort =
      std::min<std::int64_t>(market::read_terms(given.settings).effort,
                             server::read_options(given.settings).limits.circuit_steps);
  const auto wait = std::min(campaign::wait_for_writer(given), longest_wait);
  served.settings.assign(fmt::format("search.most_states={}", states), origin);
  served.settings.assign(fmt::format("market.effort={}", effort), origin);
  served.settings.assign(fmt::format("store.wait_seconds={}", wait.count()), origin);
  served.settings.assign("store.reheat_run=0", origin);
  return served;
}

}  // namespace

Holdings::Holdings(const campaign::Campaign& given, std::optional<campaign::RunId> favourite,
                   std::uint16_t port)
    : campaign(fit_to_serve(given)),
      options(server::read_options(given.settings)),
      guard(options, port),
      cache(std::size_t{1 << 20} * options.limits.cache_megabytes),
      library(campaign, cache, options.limits, favourite),
      uploads(options.limits),
      trials(campaign, cache, options.limits) {}

}  // namespace starlane::server
