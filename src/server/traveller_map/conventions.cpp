#include "server/traveller_map/conventions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "starlane/journey/options.hpp"
#include "text/fold.hpp"

namespace starlane::server::traveller_map {

SharedRun run_asked(Call& call) {
  return call.holdings.open(call.query.lenient("run").value_or("latest"));
}

std::optional<int> number_in(const std::optional<std::string>& text) {
  constexpr std::int64_t farthest = 1'000'000;
  if (!text) return std::nullopt;
  std::string digits = *text;
  std::erase(digits, ' ');
  const auto number = whole_number(digits.starts_with('+') ? digits.substr(1) : digits);
  if (!number || *number < -farthest || *number > farthest) return std::nullopt;
  return static_cast<int>(*number);
}

Parsecs jump_in(const std::optional<std::string>& text, int otherwise) {
  const std::int64_t jump = whole_number(text.value_or("")).value_or(otherwise);
  return Parsecs{static_cast<int>(std::clamp<std::int64_t>(jump, 0, journey::longest_jump.value))};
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
