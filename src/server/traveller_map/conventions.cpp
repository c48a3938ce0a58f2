#include "server/traveller_map/conventions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

#include "api/state/client_context.hpp"
#include "server/traveller_map/areas.hpp"
#include "text/fold.hpp"
#include "text/scan.hpp"

namespace starlane::server::traveller_map {
namespace {

/// Such as " +3", "-110.0" or "1e1".
std::optional<double> exact_number(const std::optional<std::string>& given) {
  if (!given || given->find_first_not_of("0123456789+-.eE ") != std::string::npos) {
    return std::nullopt;
  }
  // libc++ has no `from_chars` for decimals.
  std::istringstream digits{std::string(text::trim(*given))};
  digits.imbue(std::locale::classic());
  double number = 0;
  if (!(digits >> number) || !digits.eof()) return std::nullopt;
  return number;
}

/// A half goes to the even number, as it does on Traveller Map.
std::optional<double> rounded_number(const std::optional<std::string>& given) {
  const auto number = exact_number(given);
  return number ? std::optional(std::nearbyint(*number)) : std::nullopt;
}

}  // namespace

api::SharedRun run_asked(Exchange& exchange) {
  api::ClientContext context(exchange.workspace, exchange.observer, exchange.audience);
  return context.run(exchange.query.lenient("run").value_or("latest"));
}

void take_path_as_query(Exchange& exchange) {
  const auto put = [&](std::string_view name, std::string_view value) {
    if (!exchange.query.lenient(name))
      exchange.query = Query('?' + exchange.query.with(name, value));
  };
  for (const auto& [name, step] : exchange.steps) {
    if (name != "hex" && name != "part") {
      put(name, step);
    } else if (is_hex_number(step)) {
      put("hex", step);
    } else {
      put(quadrant_called(step) ? "quadrant" : "subsector", step);
    }
  }
}

double decimal_in(const Query& query, std::string_view name, double otherwise) {
  return exact_number(query.lenient(name)).value_or(otherwise);
}

int number_in(const Query& query, std::string_view name, int otherwise) {
  constexpr double farthest = 1'000'000;
  const double number = rounded_number(query.lenient(name)).value_or(otherwise);
  if (std::abs(number) <= farthest) return static_cast<int>(number);
  throw Error(ErrorKind::usage, fmt::format("`{0}` must be from -{1} to {1}", name, farthest));
}

bool flag_in(const Query& query, std::string_view name, bool otherwise) {
  return rounded_number(query.lenient(name)).value_or(otherwise ? 1 : 0) != 0;
}

Parsecs jump_in(const std::optional<std::string>& text, int otherwise, Parsecs most) {
  const double jump = rounded_number(text).value_or(otherwise);
  return Parsecs{static_cast<int>(std::clamp<double>(jump, 0, most.value))};
}

const Sector* sector_called(const Galaxy& galaxy, std::string_view name) {
  if (const auto named = sectors_named(galaxy.sectors(), name); !named.empty())
    return named.front();
  const auto squeezed = [](std::string_view words) {
    std::string folded = text::fold(words);
    std::erase(folded, ' ');
    return folded;
  };
  const std::string wanted = squeezed(name);
  const auto fits = [&](const std::string& other) { return squeezed(other) == wanted; };
  const auto found = std::ranges::find_if(galaxy.sectors(), [&](const Sector& sector) {
    return fits(sector.name) || std::ranges::any_of(sector.other_names, fits);
  });
  return found == galaxy.sectors().end() ? nullptr : &*found;
}

const Sector& known_sector(const Galaxy& galaxy, std::string_view name) {
  if (const Sector* const sector = sector_called(galaxy, name)) return *sector;
  throw Error(ErrorKind::not_found, fmt::format("this galaxy has no sector \"{}\"", name));
}

}  // namespace starlane::server::traveller_map
