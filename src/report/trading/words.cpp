#include "report/trading/words.hpp"

#include <fmt/core.h>

#include <vector>

#include "text/numbers.hpp"

namespace starlane::report {

std::string in_credits(trading::Credits credits) { return "Cr " + text::grouped(credits.value); }

std::string broker_in_words(const trading::Broker& broker) {
  return broker.is_hired ? fmt::format("a hired broker of skill {}, who takes {} %", broker.skill,
                                       broker.fee_percent)
                         : fmt::format("the crew's broker skill of {}", broker.skill);
}

std::string cargo_in_words(const trading::Book& book, const trading::Cargo& cargo) {
  std::vector<std::string> items;
  for (const auto& [good, tons] : cargo) {
    items.push_back(
        fmt::format("{} of {}", text::counted(tons.value, "ton"), book.table.goods[good].name));
  }
  return text::short_list(items, items.size());
}

std::string room_in_words(const trading::Room& room) {
  std::vector<std::string> items{"a hold of " + text::counted(room.hold.value, "ton"),
                                 text::counted(room.cabins, "cabin"),
                                 text::counted(room.low_berths, "low berth")};
  if (room.has_mail_contract) items.emplace_back("a mail contract");
  return text::short_list(items, items.size());
}

}  // namespace starlane::report
