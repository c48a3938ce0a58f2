#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

#include "dice/throw.hpp"
#include "trading/units.hpp"

// What a ship carries for others: freight, passengers and mail.
namespace starlane::trading {

/// One value for freight, in tons, and one for each class of passenger.
template <class T>
struct ByPayload {
  T freight{};
  T high{};
  T middle{};
  T low{};

  friend bool operator==(const ByPayload&, const ByPayload&) = default;
};

using Payloads = ByPayload<std::int64_t>;

/// What one jump pays: for a ton of freight, for each passenger, and for the mail.
struct Fares : ByPayload<Credits> {
  Credits mail;
};

/// The members mirror the settings under `[cepheus.offers]` and `[cepheus.fares]`.
struct Carriage {
  std::map<char, ByPayload<dice::Throw>> offers;  ///< By starport. Any other has none.
  std::vector<Fares> fares;  ///< For 1, 2, ... parsecs; the last stands for all longer jumps too.
  Tons mail_tons;

  const Fares& fares_over(Parsecs parsecs) const;
};

/// What a ship has for carrying.
struct Room {
  Tons hold;
  int cabins = 0;
  int low_berths = 0;
  bool has_mail_contract = false;
};

/// The passengers that the ship takes of those on offer, and no freight. High passengers fill the
/// cabins first.
Payloads passengers_taken(const Room& room, const Payloads& offered);

Credits passengers_pay(const Fares& fares, const Payloads& taken);

inline bool can_carry_mail(const Carriage& carriage, const Room& room) {
  return room.has_mail_contract && room.hold >= carriage.mail_tons;
}

/// The exact mean of what a jump from such a starport earns, rounded down.
Credits mean_income(const Carriage& carriage, const Room& room, char starport, Parsecs parsecs);

}  // namespace starlane::trading
