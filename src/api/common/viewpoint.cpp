#include "api/common/viewpoint.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

#include "api/failure.hpp"
#include "api/state/networks.hpp"
#include "api/state/workspace.hpp"
#include "campaign/secrets/cancelling_only.hpp"
#include "campaign/secrets/players_timeline.hpp"
#include "campaign/timeline/knowledge.hpp"
#include "text/numbers.hpp"
#include "text/scan.hpp"

namespace starlane::api {
namespace {

using scenario::Viewpoint;

/// For what is small beside the runs and atlases in the same cache.
template <class Value>
struct Slight : Value {
  explicit Slight(Value value) : Value(std::move(value)) {}
  std::size_t bytes() const { return 64 << 10; }
};

void take_date(std::string_view label, std::string_view text, View& view) {
  view.is_dated = true;
  view.is_today = text == "today";
  view.date = view.is_today ? std::nullopt : std::optional(calendar::parse_date(label, text));
}

/// A run's news times, with the networks that they go by.
struct HeldNewsTimes {
  HeldNewsTimes(const campaign::Campaign& campaign, const OpenRun& run, const SharedNetworks& held)
      : times(campaign, run.stored(), [held] { return held->networks; }),
        worlds(run.galaxy().worlds().size()) {}

  std::size_t bytes() const {
    constexpr std::size_t usual_sources = 32;
    return worlds * sizeof(int) * usual_sources;
  }

  campaign::NewsTimes times;
  std::size_t worlds;
};

/// It looks for the networks only when it is first asked, which most requests never do.
scenario::NewsDelay news_delay_on(const SharedRun& base, Context& context) {
  const auto held = std::make_shared<std::shared_ptr<HeldNewsTimes>>();
  return [base, &context, held](Hex from, Hex to) {
    if (*held == nullptr) {
      const campaign::Campaign& usual = context.dated_runs().campaign();
      // That news had to be timed would tell a player that some is on its way.
      campaign::CancellingOnly silent(context.observer);
      const SharedNetworks networks = networks_of(
          usual, *base, context.audience == Audience::player ? silent : context.observer);
      *held = base->cached("news times/" + networks->key,
                           [&] { return std::make_shared<HeldNewsTimes>(usual, *base, networks); });
    }
    context.observer.stop_if_cancelled();
    return (*held)->times.days(from, to);
  };
}

struct PlayersEvents {
  campaign::StoredTimeline timeline;
  scenario::Chronicle chronicle;

  static std::size_t bytes() { return 64 << 10; }
};

/// The timeline's run, if the party has heard of anything there.
SharedRun run_with_players_events(Context& context) {
  const std::shared_ptr<const Annals> annals = annals_of(context);
  if (annals->timeline.events.empty() || (annals->players_run == "sample" && context.is_command()))
    return nullptr;
  SharedRun run = context.open_run(annals->players_run);
  return History(run, context).chronicle().events().empty() ? nullptr : run;
}

void note_other_run(const OpenRun& base, const Annals& annals, Context& context) {
  if (annals.timeline.events.empty() || context.audience == Audience::player) return;
  if (annals.run != base.description().id) {
    context.hint(fmt::format("The timeline is that of run {}, so no event happens to {}.",
                             annals.run, base.description().title));
  } else if (annals.run != annals.timeline.run) {
    context.hint(fmt::format("The timeline's own run is not here, so its events happen to {}.",
                             base.description().title));
  }
}

}  // namespace

void declare_view(Parameters& parameters, View& view) {
  parameters.add("--date DAY-YEAR", "On this day, or \"today\", after the timeline's events").take =
      [&view](std::string_view label, const std::string& text) { take_date(label, text, view); };
  parameters
      .add("--known-at WORLD", "After only the events whose news has come there, or to \"party\"")
      .take = [&view](std::string_view /*label*/, const std::string& text) {
    view.is_dated = true;
    view.known_at = text;
  };
}

Binder with_view(Binder bind) {
  return [bind = std::move(bind)](Parameters& parameters) -> Answerer {
    const Answerer answer = bind(parameters);
    const auto view = std::make_shared<View>();
    declare_view(parameters, *view);
    return [answer, view](Context& context) {
      context.view.is_dated |= view->is_dated;
      if (view->date) context.view.date = view->date;
      if (view->known_at) context.view.known_at = view->known_at;
      answer(context);
    };
  };
}

std::string_view take_view(std::string_view name, View& view) {
  if (name.find('@') == std::string_view::npos) return name;
  const std::string_view id = text::take_until(name, '@');
  take_date("a run's date", text::take_until(name, '@'), view);
  if (!name.empty()) view.known_at = name;
  return id;
}

std::string name_as_asked(const OpenRun& run, Context& context) {
  const View& view = context.view;
  if (context.audience == Audience::player && !view.date)
    return context.run_before_events->description().id;
  if (!view.is_dated) return run.description().id;
  return fmt::format("{}@{}{}", context.run_before_events->description().id,
                     to_string(context.date()), view.known_at ? '@' + *view.known_at : "");
}

SharedRun open_base(std::optional<std::string_view> id, const View& view, Context& context) {
  const bool is_named = (id ? std::string(*id) : context.run_id.value_or("latest")) != "latest";
  if (is_named || !view.is_dated) return context.open_run(id);
  if (context.audience == Audience::player) {
    const SharedRun run = run_with_players_events(context);
    return run ? run : context.open_run(id);
  }
  const std::shared_ptr<const Annals> annals = context.dated_runs().annals();
  const bool has_its_run = !annals->timeline.events.empty() && annals->run == annals->timeline.run;
  return has_its_run ? context.open_run(annals->run) : context.open_run(id);
}

SharedRun as_seen(const SharedRun& base, const View& view, Context& context) {
  if (!view.is_dated) return base;
  const History history(base, context);
  const Viewpoint viewpoint = history.viewpoint(view);
  if (context.audience == Audience::player && !sees_as_party(context)) return base;
  if (const auto& misfit = history.misfit()) throw Error(*misfit);
  note_other_run(*base, *annals_of(context), context);
  const scenario::Steps events = history.chronicle().steps_seen_from(viewpoint, history.delay());
  if (!history.chronicle().events().empty()) {
    context.hint(fmt::format("From {} on {}{}, after {}.", base->description().title,
                             to_string(viewpoint.date),
                             viewpoint.knowledge == Viewpoint::Knowledge::local
                                 ? ", as known at " + place_label(base->galaxy(), viewpoint.place)
                                 : "",
                             text::counted(std::ssize(events), "event")));
  } else if (context.audience == Audience::referee && view.known_at &&
             annals_of(context)->timeline.events.empty()) {
    context.hint("The campaign has no timeline, so there is nothing that is not known there.");
  }
  return context.dated_runs().after(base, events, context.observer);
}

bool sees_as_party(Context& context) {
  return context.audience == Audience::player &&
         context.dated_runs().annals()->players_view == campaign::PlayersView::as_known;
}

std::shared_ptr<const Annals> annals_of(Context& context) {
  std::shared_ptr<const Annals> stored = context.dated_runs().annals();
  const bool is_player = context.audience == Audience::player;
  if (is_player && stored->is_on_private_run) {
    Annals without_it = *stored;
    without_it.timeline = {};
    stored = std::make_shared<const Annals>(std::move(without_it));
  }
  const std::string& run = is_player ? stored->players_run : stored->run;
  if (!stored->timeline.run.empty() || run != "sample" || context.is_command()) return stored;
  const SharedRun sample = context.workspace().open_for_referee("sample");
  Annals annals = *stored;
  annals.timeline = *sample->cached("its own timeline", [&] {
    campaign::Observer deaf;
    campaign::StoredTimeline its_own = stored_form_on(
        context.dated_runs().campaign(), sample->stored(), campaign::sample_timeline(), deaf);
    for (std::int64_t id = 0; campaign::StoredEvent & event : its_own.events) event.id = ++id;
    its_own.run = "sample";
    return std::make_shared<Slight<campaign::StoredTimeline>>(std::move(its_own));
  });
  return std::make_shared<const Annals>(std::move(annals));
}

Hex place_named(const std::string& name, const SharedRun& base, Context& context) {
  return campaign::place_named(name, base->geography().names, History(base, context).chronicle(),
                               context.dated_runs().annals()->state);
}

History::History(SharedRun base, Context& context)
    : base_(std::move(base)),
      context_(context),
      chronicle_(std::make_shared<scenario::Chronicle>(std::vector<scenario::ResolvedEvent>())) {
  const std::shared_ptr<const Annals> annals = base_ ? annals_of(context) : nullptr;
  if (!annals || annals->timeline.events.empty()) return;
  const bool is_player = context.audience == Audience::player;
  if ((is_player ? annals->players_run : annals->run) != base_->description().id) return;
  delay_ = news_delay_on(base_, context);
  if (is_player) {
    take_players_events(*annals);
    return;
  }
  try {
    chronicle_ = base_->cached(fmt::format("chronicle/{}", annals->edition), [&] {
      return std::make_shared<Slight<scenario::Chronicle>>(
          campaign::chronicle_of(annals->timeline, base_->galaxy()));
    });
  } catch (const Error& error) {
    // Its own run was deleted, and this one has other sectors.
    if (annals->run == annals->timeline.run || error.kind() == ErrorKind::cancelled) throw;
    misfit_ = error.what();
  }
}

void History::take_players_events(const Annals& annals) try {
  const campaign::CampaignState& state = annals.state;
  const std::string key = fmt::format(
      "players' events/{}/{}/{}/{}/{}", annals.edition, annals.timeline.run, state.today().days,
      state.party ? fmt::format("{},{}", state.party->x, state.party->y) : "",
      stored_networks(*base_, context_.observer)->key);
  const auto events = base_->cached(key, [&] {
    campaign::StoredTimeline told = campaign::players_timeline(
        context_.dated_runs().campaign(), base_->stored(), annals.timeline, state, delay_);
    scenario::Chronicle chronicle = campaign::chronicle_of(told, base_->galaxy());
    return std::make_shared<PlayersEvents>(PlayersEvents{std::move(told), std::move(chronicle)});
  });
  chronicle_ = {events, &events->chronicle};
  players_timeline_ = {events, &events->timeline};
} catch (const Error& error) {
  // Why the events do not fit is the referee's business, as is that there are any.
  if (error.kind() != ErrorKind::not_found && error.kind() != ErrorKind::damaged) throw;
}

Viewpoint History::viewpoint(const View& view) const {
  const campaign::CampaignState state = context_.dated_runs().annals()->state;
  const calendar::Date date = view.date.value_or(state.today());
  if (context_.audience == Audience::player) {
    if (view.known_at.value_or("party") != "party")
      throw Forbidden("only the referee may ask what is known at another world than the party's");
    Viewpoint party = campaign::party_viewpoint(state);
    party.date = std::min(party.date, date);
    return party;
  }
  return view.known_at ? Viewpoint::at(place_named(*view.known_at, base_, context_), date)
                       : Viewpoint{date};
}

std::string title_as_asked(const OpenRun& run, Context& context) {
  const SharedRun& base = context.run_before_events;
  const History history(context.view.is_dated ? base : nullptr, context);
  if (history.chronicle().events().empty() || context.audience == Audience::player)
    return run.description().title;
  const Viewpoint viewpoint = history.viewpoint(context.view);
  return fmt::format(
      "{} on {}{}", base->description().title, to_string(viewpoint.date),
      context.view.known_at ? ", as known at " + place_label(base->galaxy(), viewpoint.place) : "");
}

Outlook::Outlook(const SharedRun& run, Context& context)
    : history_(run ? context.run_before_events : nullptr, context) {
  constexpr calendar::Date end_of_time{std::numeric_limits<std::int64_t>::max()};
  schedule_.start = context.date();
  if (!run) return;
  const Viewpoint foresight =
      context.audience == Audience::player ? history_.viewpoint({}) : Viewpoint{end_of_time};
  schedule_.prospect = {&context.run_before_events->stored(),
                        history_.chronicle().seen_from(foresight, history_.delay()),
                        history_.delay()};
}

}  // namespace starlane::api
