#include "report/journeys/setbacks.hpp"

#include <fmt/core.h>

#include <array>
#include <cstddef>
#include <optional>

#include "galaxy/world_names.hpp"
#include "report/document/row.hpp"

namespace starlane::report {
namespace {

using campaign::Setback;

Columns setback_columns() {
  return {{"kind", holds::one_of("closed|gone|cut|embargo")},
          {"jump"},
          {"date", holds::text},
          {"event", holds::text.or_null()},
          {"event_date", holds::text.or_null()},
          {"crew_could_know", holds::flag},
          {"heard_at_jump", holds::integer.or_null()},
          {"heard_on", holds::text.or_null()},
          {"text", holds::text}};
}

}  // namespace

std::string SetbackWriter::sentence(const Setback& setback) const {
  const auto stop = [&](std::size_t number) {
    return place_label(galaxy, journey.stops[number].hex);
  };
  const std::string day = to_string(stays[setback.stop].arrival);
  std::string words;
  if (setback.kind == Setback::Kind::closed || setback.kind == Setback::Kind::gone) {
    words = fmt::format("{} is {} when the ship is there on {}", stop(setback.stop),
                        setback.kind == Setback::Kind::gone ? "gone" : "closed to trade", day);
  } else {
    words =
        fmt::format("The jump from {} to {}, which arrives on {}, {}", stop(setback.stop - 1),
                    stop(setback.stop), day,
                    setback.kind == Setback::Kind::cut ? "takes a cut link" : "breaks an embargo");
  }
  if (!setback.cause) return words + '.';
  const auto& [title, date, forewarning] = *setback.cause;
  words += title.empty() ? fmt::format(", since {}. ", to_string(date))
                         : fmt::format(", since “{}” on {}. ", title, to_string(date));
  if (!forewarning) return words + "The crew cannot know in time.";
  if (forewarning->stop == 0) return words + "The crew could know before setting out.";
  return words + fmt::format("The crew could know at {} on {}.", stop(forewarning->stop),
                             to_string(forewarning->date));
}

void SetbackWriter::add_to(JsonObject& object, std::span<const Setback> setbacks) const {
  constexpr std::array kinds{"closed", "gone", "cut", "embargo"};
  Table table = object.table("warnings", setback_columns());
  for (const Setback& setback : setbacks) {
    const auto& cause = setback.cause;
    const Setback::Forewarning* heard =
        cause && cause->forewarning ? &*cause->forewarning : nullptr;
    table.row({kinds.at(static_cast<std::size_t>(setback.kind)), setback.stop,
               to_string(stays[setback.stop].arrival), cause ? cause->title : Cell(),
               cause ? to_string(cause->date) : Cell(), !cause || heard != nullptr,
               heard != nullptr ? heard->stop : Cell(),
               heard != nullptr ? to_string(heard->date) : Cell(), sentence(setback)});
  }
  table.finish();
}

Schema setbacks_schema() { return array_of(row_of(setback_columns()).named("JourneyWarning")); }

}  // namespace starlane::report
