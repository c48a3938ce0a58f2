#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "campaign/runs/access.hpp"
#include "scenario/chronicle.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::campaign {

/// When a ship is at one stop.
struct Stay {
  calendar::Date arrival;
  calendar::Date departure;
};

/// By stop, for a journey that sets out on `start`.
std::vector<Stay> stays_of(const journey::Journey& journey, const journey::Ship& ship,
                           calendar::Date start);

/// Something that a ship will find at a stop, or on the jump that arrives there, on the day of its
/// arrival.
struct Setback {
  enum class Kind { closed, gone, cut, embargo };

  /// The stop at which the crew first hears of the event before leaving, and the day.
  struct Forewarning {
    std::size_t stop = 0;
    calendar::Date date;
  };

  struct Cause {
    std::string title;
    calendar::Date date;
    std::optional<Forewarning> forewarning;  ///< None if they cannot know in time.
  };

  Kind kind = Kind::closed;
  std::size_t stop = 0;
  /// None for a cut or an embargo of the run's own scenario, which is known to all.
  std::optional<Cause> cause;
};

/// What is going to happen to the galaxy of a run.
struct Prospect {
  const Run* run = nullptr;  ///< Before the events. Null for a galaxy from files.
  std::vector<scenario::SeenEvent> events;
  scenario::NewsDelay delay;
};

/// In the order of travel. The journey may have been planned on another galaxy, such as the one
/// that its crew believes in.
std::vector<Setback> setbacks_on(const journey::Journey& journey, std::span<const Stay> stays,
                                 const Prospect& prospect);

/// When a ship sets out, and what awaits it.
struct Schedule {
  calendar::Date start;
  Prospect prospect;
};

}  // namespace starlane::campaign
