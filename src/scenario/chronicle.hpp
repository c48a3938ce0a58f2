#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "scenario/step.hpp"
#include "scenario/timeline.hpp"

namespace starlane::scenario {

/// The days that news takes from one hex to another; none if it cannot get there.
using NewsDelay = std::function<std::optional<int>(Hex from, Hex to)>;

/// From when and where the events are seen.
struct Viewpoint {
  enum class Knowledge {
    all,      ///< The galaxy as it is.
    local,    ///< What has been heard at `place`.
    general,  ///< What has been heard wherever one is: the events that start nowhere.
  };

  calendar::Date date;
  Knowledge knowledge = Knowledge::all;
  Hex place;
  bool with_secrets = true;  ///< Otherwise a secret is not even known where it happens.

  static Viewpoint at(Hex hex, calendar::Date day) { return {day, Knowledge::local, hex}; }
};

/// An event with its names resolved, on the galaxy that all earlier events leave.
struct ResolvedEvent {
  EventId id;
  calendar::Date date;
  std::optional<Hex> at;
  bool secret = false;
  Step step;  ///< With the event's title.

  const std::string& title() const { return step.alterations.title; }

  /// The day from which it is known at `place`; none if it never is.
  std::optional<calendar::Date> heard_on(Hex place, const NewsDelay& delay) const;
  bool is_seen_from(const Viewpoint& viewpoint, const NewsDelay& delay) const;
};

/// What an event does, as far as it can be seen from some viewpoint.
struct SeenEvent {
  const ResolvedEvent* event = nullptr;
  Step step;
};

/// The resolved events of a timeline. It never changes, so threads may share it.
class Chronicle {
 public:
  explicit Chronicle(std::vector<ResolvedEvent> events);

  /// In the order in which they are stacked.
  std::span<const ResolvedEvent> events() const { return events_; }

  /// In the same order, without the entries that need an event which is not seen.
  std::vector<SeenEvent> seen_from(const Viewpoint& viewpoint, const NewsDelay& delay) const;
  Steps steps_seen_from(const Viewpoint& viewpoint, const NewsDelay& delay) const;

 private:
  /// Which world a hex holds: the number of the event that founded it, or one of these two.
  using Occupant = std::ptrdiff_t;
  static constexpr Occupant vacant = -1;
  static constexpr Occupant original = -2;

  struct Succession {
    Occupant before = vacant;
    Occupant after = vacant;
  };

  std::vector<ResolvedEvent> events_;
  std::vector<std::map<Hex, Succession>> successions_;  ///< By event, for each hex that it names.
  std::map<Hex, Occupant> first_occupants_;             ///< Of all those hexes.
};

}  // namespace starlane::scenario
