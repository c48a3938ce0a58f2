#include "campaign/comms/networks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "campaign/runs/run_storage.hpp"
#include "comms/design.hpp"
#include "comms/settings.hpp"
#include "galaxy/allegiances.hpp"
#include "store/tables/network_rows.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

void note_unflyable_routes(const comms::Networks& networks, Observer& observer) {
  std::int64_t left_out = 0;
  for (const comms::Network& network : networks) {
    if (!network.from_charted) continue;
    left_out += network.charted.links - std::ranges::count_if(network.links, &comms::Link::charted);
  }
  if (left_out == 0) return;
  observer.note(fmt::format("Left out {} as too long, cut, or at a closed world.",
                            text::counted(left_out, "charted route")));
}

/// What the networks of a run are designed for. The arguments must outlive it.
struct RunSituation {
  RunSituation(const Campaign& campaign, const Run& run, const trade::Results& results)
      : trade_rules(rules_of(run.info())),
        lore(lore_of(campaign, trade_rules)),
        barriers(run.galaxy(), trade_rules.allies, run.info().plan.barriers),
        situation{run.galaxy(), results.worlds, barriers, lore} {}

  trade::Rules trade_rules;
  PolityLore lore;
  trade::BarrierIndex barriers;
  comms::Situation situation;
};

}  // namespace

comms::Networks design_networks(const Campaign& campaign, const Run& run,
                                const trade::Results& results,
                                const std::vector<std::string>& polities, Observer& observer) {
  const comms::Rules rules = comms::read_rules(campaign.settings);
  const RunSituation of_run(campaign, run, results);
  const trade::Rules& trade_rules = of_run.trade_rules;
  const comms::Situation& situation = of_run.situation;

  std::vector<comms::Polity> chosen;
  if (polities.empty()) {
    chosen = comms::polities_of(situation, trade_rules.allies.unaligned, rules.min_worlds);
    if (chosen.empty()) {
      observer.note(fmt::format("No polity has {}, as comms.min_worlds asks.",
                                text::counted(rules.min_worlds, "open world")));
    }
  }
  for (const std::string& code : polity_codes(campaign, run, polities, observer)) {
    if (std::ranges::count(trade_rules.allies.unaligned, code) > 0)
      observer.note(
          fmt::format("The worlds of {} are unaligned, but are taken for a polity.", code));
    chosen.push_back(comms::polity_of(situation, code));
  }
  comms::Networks networks = comms::design_networks(
      situation, chosen, rules, campaign.threads,
      [&](std::int64_t done, std::int64_t total) { observer.advance("Designing", done, total); },
      observer.cancellation());
  note_unflyable_routes(networks, observer);
  return networks;
}

comms::Networks design_again(const Campaign& campaign, Run& run, const comms::Networks& models,
                             Observer& observer) {
  if (models.empty()) return {};
  const Run::Query query(run, observer);
  const trade::Results results = run.results();
  const RunSituation of_run(campaign, run, results);
  comms::Rules rules = comms::read_rules(campaign.settings);
  comms::Networks networks;
  for (const comms::Network& model : models) {
    const comms::Polity polity = comms::polity_of(of_run.situation, model.polity);
    if (polity.worlds.empty()) continue;
    rules.promise = model.promise;
    rules.from_charted = model.from_charted;
    comms::Network network = comms::design_network(of_run.situation, polity, rules,
                                                   campaign.threads, observer.cancellation());
    const bool was_chosen_by_size = model.worlds >= rules.min_worlds;
    if (!was_chosen_by_size || network.worlds >= rules.min_worlds)
      networks.push_back(std::move(network));
  }
  comms::put_in_order(networks);
  return networks;
}

std::vector<std::string> polity_codes(const Campaign& campaign, const Run& run,
                                      const std::vector<std::string>& polities,
                                      Observer& observer) {
  if (polities.empty()) return {};
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  const Allegiances allegiances(run.galaxy(), lore);
  std::set<std::string> sides;
  for (const std::string& name : polities) {
    Allegiances::Meaning meaning = allegiances.find(name);
    if (!meaning.inference.empty()) observer.note(meaning.inference);
    sides.merge(meaning.sides);
  }
  std::vector<std::string> codes;
  for (const std::string& side : sides) {
    const std::string& family = allegiances.family_of(side);
    if (family == side || !sides.contains(family)) {
      codes.push_back(side);
    } else {
      observer.note(fmt::format("{} is served by the network of {}.", side, family));
    }
  }
  return codes;
}

void keep_networks(const Campaign& campaign, const Run& run, const comms::Networks& networks,
                   Replacing replacing, Observer& observer) {
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  const auto is_replaced = [&](const comms::Network& old) {
    const auto successor = std::ranges::find_if(networks, [&](const comms::Network& it) {
      return is_of_side(old.polity, it.polity, lore) || is_of_side(it.polity, old.polity, lore);
    });
    if (successor == networks.end()) return false;
    if (successor->polity != old.polity) {
      observer.note(fmt::format("The network of {} gives way to that of {}, as they share worlds.",
                                old.polity, successor->polity));
    }
    return true;
  };
  store::LockedDatabase database = lock_database(campaign, store::Access::update, observer);
  store::Transaction transaction(database.connection);
  const RunInfo stored = store::finished_run(database.connection, run.info().id);
  comms::Networks kept;
  if (replacing == Replacing::same_polities)
    kept = store::read_networks(database.connection, stored);
  std::erase_if(kept, is_replaced);
  kept.insert(kept.end(), networks.begin(), networks.end());
  comms::put_in_order(kept);
  store::replace_networks(database.connection, stored.id, kept);
  transaction.commit();
}

comms::Networks stand_in_networks(const Campaign& campaign, const Run& run,
                                  const trade::Results& results, Observer& observer) {
  observer.note("The run has no stored courier networks, so they are designed by the settings.");
  return design_networks(campaign, run, results, {}, observer);
}

comms::Networks networks_of(const Campaign& campaign, Run& run, Observer& observer) {
  comms::Networks stored = run.networks();
  if (stored.empty()) return stand_in_networks(campaign, run, run.results(), observer);
  const comms::Promise wanted = comms::read_rules(campaign.settings).promise;
  const auto differs = [&](const comms::Network& network) { return network.promise != wanted; };
  if (wanted != comms::read_rules({}).promise && std::ranges::all_of(stored, differs))
    observer.note(
        "The run's stored courier networks are used, though the settings ask for others.");
  return stored;
}

}  // namespace starlane::campaign
