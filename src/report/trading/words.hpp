#pragma once

#include <string>

#include "campaign/trading/trader.hpp"

namespace starlane::report {

/// "Cr 1,200", "Cr -300"
std::string in_credits(trading::Credits credits);

/// "the crew's broker skill of 1", "a hired broker of skill 2, who takes 10 %"
std::string broker_in_words(const trading::Broker& broker);

/// "20 tons of Textiles, 3 tons of Polymers"
std::string cargo_in_words(const trading::Book& book, const trading::Cargo& cargo);

/// "a hold of 85 tons, 8 cabins, 20 low berths"
std::string room_in_words(const trading::Room& room);

}  // namespace starlane::report
