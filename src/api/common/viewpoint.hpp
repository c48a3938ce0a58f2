#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "api/context.hpp"
#include "api/state/dated_runs.hpp"
#include "campaign/timeline/forecast.hpp"

/// How a request's `date` and `known_at` decide which events have happened to its run.
namespace starlane::api {

void declare_view(Parameters& parameters, View& view);

/// `bind`, with the parameters of a view beside its own.
Binder with_view(Binder bind);

/// Moves the date and the world of a name such as "1@187-1107@Regina" to `view`, and gives the id.
std::string_view take_view(std::string_view name, View& view);

/// The name by which `run`, which is the request's own, can be asked for again.
std::string name_as_asked(const OpenRun& run, Context& context);

/// What a sheet calls `run`, which is the request's own: "run 1 on 187-1107, as known at Regina".
std::string title_as_asked(const OpenRun& run, Context& context);

/// As `Context::open_run`. But if no run is named, a view is of the one that has the timeline.
SharedRun open_base(std::optional<std::string_view> id, const View& view, Context& context);

/// `base` after the events that `view` has. A player gets only those that the party had heard of by
/// then, and none unless the referee has given the players that view.
SharedRun as_seen(const SharedRun& base, const View& view, Context& context);

/// Whether the asker is a player who sees events without asking for a date.
bool sees_as_party(Context& context);

/// The stored timeline; or the sample's own, if the sample is all that the campaign has. It has all
/// the referee's events, so a player's answer must take them from a `History`.
std::shared_ptr<const Annals> annals_of(Context& context);

/// As `campaign::place_named`, with the events of `base`. Not for a player.
Hex place_named(const std::string& name, const SharedRun& base, Context& context);

/// The events that happen to one run. It must not outlive the context.
class History {
 public:
  /// It has none unless the timeline is that of `base`, which may be null. A player's has only
  /// those of `campaign::players_timeline`.
  History(SharedRun base, Context& context);

  const scenario::Chronicle& chronicle() const { return *chronicle_; }
  const scenario::NewsDelay& delay() const { return delay_; }
  /// A player's events, in the form to store.
  const campaign::StoredTimeline& players_timeline() const { return *players_timeline_; }
  /// Why it has no events after all, if so. This is for the referee alone.
  const std::optional<std::string>& misfit() const { return misfit_; }

  /// What `view` asks for; but a player has only what the party has heard by today.
  scenario::Viewpoint viewpoint(const View& view) const;

 private:
  void take_players_events(const Annals& annals);

  SharedRun base_;
  Context& context_;
  std::shared_ptr<const scenario::Chronicle> chronicle_;
  std::shared_ptr<const campaign::StoredTimeline> players_timeline_ =
      std::make_shared<campaign::StoredTimeline>();
  scenario::NewsDelay delay_;
  std::optional<std::string> misfit_;
};

/// When the ship of a request sets out, and the events that the one who asks may be warned of.
class Outlook {
 public:
  /// `run` is the request's own, or null for a galaxy from files.
  Outlook(const SharedRun& run, Context& context);

  const campaign::Schedule& schedule() const { return schedule_; }

 private:
  History history_;
  campaign::Schedule schedule_;
};

}  // namespace starlane::api
