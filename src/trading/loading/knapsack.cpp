#include "trading/loading/knapsack.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace starlane::trading {
namespace {

/// Values put on a credit and on a ton of room, as fractions over `denominator`.
///
/// For any such values that are not negative, no load gains more than the value of the cash and of
/// the room, plus each stock's surplus: what all its tons gain beyond the value that they use up.
/// The least such bound is the optimum of the linear relaxation, and by duality it is found where
/// two of these hold: cash is worth 0, room is worth 0, some stock breaks even.
struct ShadowPrices {
  Wide of_a_credit = 0;
  Wide of_a_ton = 0;
  Wide denominator = 1;
  Wide surplus = 0;

  void add_surplus_of(const Stock& stock) {
    const Wide a_ton = (stock.gain * denominator) - (of_a_credit * stock.price.value) - of_a_ton;
    if (a_ton > 0) surplus += a_ton * stock.most.value;
  }

  Wide bound(Tons room, Credits cash) const {
    return ((of_a_credit * cash.value) + (of_a_ton * room.value) + surplus) / denominator;
  }
};

/// What is known of the stocks from one on, before any search.
struct Remainder {
  std::vector<ShadowPrices> vertices{ShadowPrices{}};
  Tons tons;
  Wide cost = 0;
  std::int64_t price_divisor = 0;  ///< Every sum that can be spent on them is a multiple of it.

  /// Of `stocks`, where this is of all but the first, which is the dearest.
  Remainder with_first_of(std::span<const Stock> stocks) const {
    const Stock& first = stocks.front();
    Remainder more{vertices, tons + first.most, cost + (Wide{first.price.value} * first.most.value),
                   std::gcd(price_divisor, first.price.value)};
    for (ShadowPrices& vertex : more.vertices) vertex.add_surplus_of(first);
    const auto add = [&](ShadowPrices vertex) {
      if (vertex.of_a_credit < 0 || vertex.of_a_ton < 0 || vertex.denominator <= 0) return;
      for (const Stock& stock : stocks) vertex.add_surplus_of(stock);
      more.vertices.push_back(vertex);
    };
    add({.of_a_ton = first.gain});
    add({.of_a_credit = first.gain, .denominator = first.price.value});
    for (const Stock& other : stocks.subspan(1)) {
      add({.of_a_credit = first.gain - other.gain,
           .of_a_ton = (other.gain * first.price.value) - (first.gain * other.price.value),
           .denominator = (first.price - other.price).value});
    }
    return more;
  }

  /// As much of the room and the cash as they can use. This tightens the bound, and lets the search
  /// see that two branches have come to the same.
  Tons usable(Tons room) const { return std::min(room, tons); }
  Credits usable(Credits cash) const {
    if (cash.value >= cost) return Credits{static_cast<std::int64_t>(cost)};
    return Credits{cash.value - (cash.value % price_divisor)};
  }

  Wide bound(Tons room, Credits cash) const {
    room = usable(room);
    cash = usable(cash);
    Wide least = vertices.front().bound(room, cash);
    for (const ShadowPrices& vertex : vertices) least = std::min(least, vertex.bound(room, cash));
    return least;
  }
};

/// Fixes the tons of one stock after another, the dearest first: the relaxation's error is about a
/// ton of the dearest stock that is still open, so it falls as the search goes deeper.
class HoldSearch {
 public:
  HoldSearch(std::vector<Stock> stocks, Cancellation& cancellation)
      : stocks_(std::move(stocks)),
        from_(stocks_.size() + 1),
        taken_(stocks_.size()),
        best_(stocks_.size()),
        cancellation_(cancellation) {
    assert(std::ranges::is_sorted(stocks_, std::greater(), &Stock::price));
    for (std::size_t next = stocks_.size(); next-- > 0;) {
      from_[next] = from_[next + 1].with_first_of(std::span(stocks_).subspan(next));
    }
  }

  std::vector<Tons> best_within(Tons room, Credits cash) && {
    branch(0, room, cash, 0);
    return std::move(best_);
  }

 private:
  struct Choice {
    Wide bound = 0;
    Tons tons;
  };

  void branch(std::size_t next, Tons room, Credits cash, Wide gain) {
    if (next == stocks_.size()) {
      assert(gain >= best_gain_);
      best_gain_ = gain;
      best_ = taken_;
      return;
    }
    const auto [seen, is_new] = gain_on_reaching_.try_emplace(
        {next, from_[next].usable(room), from_[next].usable(cash)}, gain);
    if (!is_new && seen->second >= gain) return;
    seen->second = gain;

    const Stock& stock = stocks_[next];
    for (const auto& [bound, tons] : promising_choices(next, room, cash, gain)) {
      if (bound <= best_gain_) break;
      taken_[next] = tons;
      branch(next + 1, room - tons, cash - (stock.price * tons), gain + (stock.gain * tons.value));
    }
  }

  /// The highest bound comes first.
  std::vector<Choice> promising_choices(std::size_t next, Tons room, Credits cash, Wide gain) {
    const Stock& stock = stocks_[next];
    Tons most = std::min(stock.most, room);
    if (stock.price > Credits{0}) most = std::min(most, Tons{cash.value / stock.price.value});
    std::vector<Choice> choices;
    for (Tons tons = most; tons >= Tons{0}; tons -= Tons{1}) {
      cancellation_.step();
      const Wide bound = gain + (stock.gain * tons.value) +
                         from_[next + 1].bound(room - tons, cash - (stock.price * tons));
      if (bound > best_gain_) choices.push_back({bound, tons});
    }
    std::ranges::stable_sort(choices, std::greater(), &Choice::bound);
    return choices;
  }

  std::vector<Stock> stocks_;
  std::vector<Remainder> from_;
  std::map<std::tuple<std::size_t, Tons, Credits>, Wide> gain_on_reaching_;
  std::vector<Tons> taken_;
  std::vector<Tons> best_;
  Wide best_gain_ = 0;
  Cancellation& cancellation_;
};

}  // namespace

std::vector<Tons> fill_hold(std::span<const Stock> stocks, Tons room, Credits cash,
                            Cancellation& cancellation) {
  assert(room >= Tons{0} && cash >= Credits{0});
  std::vector<std::size_t> order;
  for (std::size_t index = 0; index < stocks.size(); ++index) {
    const Stock& stock = stocks[index];
    if (stock.gain > 0 && stock.most > Tons{0} && stock.price <= cash) order.push_back(index);
  }
  std::ranges::stable_sort(order, std::greater(),
                           [&](std::size_t index) { return stocks[index].price; });
  std::vector<Stock> worthwhile;
  worthwhile.reserve(order.size());
  for (const std::size_t index : order) worthwhile.push_back(stocks[index]);

  const std::vector<Tons> best =
      HoldSearch(std::move(worthwhile), cancellation).best_within(room, cash);
  std::vector<Tons> tons(stocks.size());
  for (std::size_t rank = 0; rank < order.size(); ++rank) tons[order[rank]] = best[rank];
  return tons;
}

}  // namespace starlane::trading
