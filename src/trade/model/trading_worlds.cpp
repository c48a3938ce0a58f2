#include "trade/model/trading_worlds.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <map>

#include "base/parallel.hpp"
#include "galaxy/remarks.hpp"
#include "starlane/base/error.hpp"

namespace starlane::trade {
namespace {

constexpr std::size_t traders_a_task = 1024;

bool lists(const auto& list, const auto& item) {
  return std::ranges::find(list, item) != list.end();
}

int steps_reached(const std::vector<int>& steps, int figure) {
  return static_cast<int>(std::ranges::count_if(steps, [&](int step) { return figure >= step; }));
}

/// The words of one world's remarks.
class Remarks {
 public:
  void read(const World& world) {
    words_.clear();
    for_each_remark(world.remarks, [&](std::string_view word) { words_.push_back(word); });
  }

  int count_of(const Codes& codes) const {
    return static_cast<int>(std::ranges::count_if(codes, [&](std::string_view code) {
      return std::ranges::any_of(words_, [&](auto word) { return same_code(word, code); });
    }));
  }

  bool any_of(const Codes& codes) const { return count_of(codes) > 0; }

 private:
  std::vector<std::string_view> words_;
};

/// Numbers the allegiance codes, and the blocs of allies that they form.
class AllegianceNumbering {
 public:
  explicit AllegianceNumbering(const Rules& rules) : rules_(&rules) {
    for (const auto& [head, members] : rules.allies.families) {
      const BlocId bloc = bloc_of(head);
      // A code in two families joins them into one.
      for (const std::string& member : members) {
        const BlocId former = bloc_of(member);
        for (auto& entry : blocs_) entry.second = entry.second == former ? bloc : entry.second;
      }
    }
  }

  void place(const World& world, TradingWorld& trading_world) {
    const std::string code(allegiance_code(world));
    auto [entry, is_new] = by_code_.try_emplace(code);
    Numbers& numbers = entry->second;
    if (is_new) {
      numbers = {AllegianceId{by_code_.size()},
                 lists(rules_->allies.unaligned, code) ? BlocId{} : bloc_of(code),
                 lists(rules_->btn.wild_allegiances, code)};
    }
    trading_world.allegiance = numbers.allegiance;
    trading_world.bloc = numbers.bloc;
    trading_world.wild = numbers.wild;
  }

 private:
  struct Numbers {
    AllegianceId allegiance;
    BlocId bloc;
    bool wild = false;
  };

  BlocId bloc_of(const std::string& code) {
    return blocs_.try_emplace(code, BlocId{blocs_.size()}).first->second;
  }

  const Rules* rules_;
  std::map<std::string, BlocId> blocs_;
  std::map<std::string, Numbers> by_code_;
};

int world_trade_number(const Profile& profile, const Rules::Wtn& rules) {
  const int raw = profile.population + (profile.tech_level == 0 ? rules.at_tech_level_zero : 0) +
                  steps_reached(rules.tech_level_steps, profile.tech_level);
  const auto starport = rules.starports.find(profile.starport);
  if (starport == rules.starports.end()) return std::max(raw, 0);
  int least = std::numeric_limits<int>::max();
  for (const auto& [times, plus, divide] : starport->second) {
    least = std::min(least, std::max((times * raw) + plus, 0) / divide);
  }
  return least;
}

bool closes(const Rules::Closed& rules, const World& world, const Remarks& remarks) {
  return lists(rules.zones, world.zone) || remarks.any_of(rules.codes);
}

int importance_of(const World& world, const Profile& profile, const Remarks& remarks,
                  const Rules::Importance& rules) {
  const auto count = [](auto... holds) { return ((holds ? 1 : 0) + ...); };
  return steps_reached(rules.tech_level_steps, profile.tech_level) + remarks.count_of(rules.codes) +
         count(lists(rules.good_starports, profile.starport),
               profile.population >= rules.high_population, lists(rules.bases, world.bases)) -
         count(lists(rules.poor_starports, profile.starport),
               profile.tech_level <= rules.low_tech_level,
               profile.population <= rules.low_population);
}

TradingWorld assess(const World& world, const Remarks& remarks, const Rules& rules) {
  const Profile profile = profile_of(world);
  TradingWorld trading_world{.hex = world.hex,
                             .wtn = world_trade_number(profile, rules.wtn),
                             .importance = importance_of(world, profile, remarks, rules.importance),
                             .starport = profile.starport,
                             .station = world.deep_space_station,
                             .closed = closes(rules.closed, world, remarks)};
  for (std::uint32_t bit = 1; const auto& [name, market] : rules.btn.markets) {
    assert(bit != 0 && "each market has a bit");
    if (remarks.any_of(market.supply)) trading_world.supplies |= bit;
    if (remarks.any_of(market.demand)) trading_world.demands |= bit;
    bit <<= 1;
  }
  for (const auto& [name, draw] : rules.cargo.draws) {
    if (remarks.any_of(draw.codes) && !remarks.any_of(draw.unless))
      trading_world.draw += draw.bonus;
  }
  return trading_world;
}

}  // namespace

bool is_closed_by(const Rules::Closed& rules, const World& world) {
  Remarks remarks;
  remarks.read(world);
  return closes(rules, world, remarks);
}

IdVector<WorldId, BlocId> blocs_of(const Galaxy& galaxy, const Rules& rules) {
  AllegianceNumbering numbering(rules);
  IdVector<WorldId, BlocId> blocs;
  blocs.reserve(galaxy.worlds().size());
  TradingWorld placed;
  for (const World& world : galaxy.worlds()) {
    numbering.place(world, placed);
    blocs.push_back(placed.bloc);
  }
  return blocs;
}

TradingWorlds assess_worlds(const Galaxy& galaxy, const Rules& rules,
                            std::span<const WorldId> closed, int threads) {
  const auto& worlds = galaxy.worlds();
  TradingWorlds trading_worlds(worlds.size());
  const auto assess_chunk = [&](std::size_t begin, std::size_t end) {
    Remarks remarks;
    for (WorldId id{begin}; id.value < end; ++id.value) {
      remarks.read(worlds[id]);
      trading_worlds[id] = assess(worlds[id], remarks, rules);
    }
  };
  parallel_for_chunks(worlds.size(), traders_a_task, threads, assess_chunk);
  AllegianceNumbering numbering(rules);
  for (const WorldId id : worlds.ids()) numbering.place(worlds[id], trading_worlds[id]);
  for (const WorldId world : closed) {
    if (world.value >= trading_worlds.size())
      throw Error(ErrorKind::not_found, "a world to close is not in the galaxy");
    trading_worlds[world].closed = true;
  }
  return trading_worlds;
}

}  // namespace starlane::trade
