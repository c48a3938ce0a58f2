#include "cli/options/timeline.hpp"

#include <fmt/core.h>

#include <string>
#include <utility>
#include <vector>

#include "api/common/viewpoint.hpp"
#include "campaign/comms/networks.hpp"
#include "campaign/runs/computation.hpp"
#include "campaign/timeline/knowledge.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"
#include "text/whole_number.hpp"

namespace starlane::cli {
namespace {

scenario::Timeline timeline_meant(const TimelineArguments& arguments, const Shell& shell) {
  if (arguments.file)
    return scenario::parse_timeline(text::read_text_file(*arguments.file),
                                    arguments.file->string());
  const campaign::StoredTimeline stored = read_timeline(shell);
  if (!stored.events.empty()) return campaign::editable(stored);
  throw usage_error("the campaign has no timeline; name a file with --timeline FILE");
}

calendar::Date date_meant(const TimelineArguments& arguments, const scenario::Timeline& timeline,
                          const campaign::CampaignState& state) {
  const api::View& view = arguments.view;
  if (view.date) return *view.date;
  if (state.date || view.is_today) return state.today();
  note("No date is given, so it is that of the last event.");
  return timeline.events.back().date;
}

}  // namespace

void define_timeline(Command& command, TimelineArguments& arguments) {
  command.option("--timeline FILE", arguments.file,
                 "Take the events from this TOML file, and not from the campaign");
  declare_view(command, arguments.view);
}

std::optional<campaign::RunId> timelines_own_run(const TimelineArguments& arguments,
                                                 const Shell& shell) {
  if (arguments.file || !arguments.view.is_dated) return std::nullopt;
  const auto number = text::whole_number(read_timeline(shell).run);
  if (!number) return std::nullopt;
  return campaign::run_id(*number);
}

ChosenEvents choose_events(const TimelineArguments& arguments, const campaign::Recipe& start,
                           campaign::Run* stored, const Shell& shell) {
  const scenario::Timeline timeline = timeline_meant(arguments, shell);
  scenario::ResolvedTimeline resolved =
      resolve_on(shell, start.galaxy, start.plan, timeline, console());
  for (const std::string& sentence : resolved.notes) note(sentence);
  const scenario::Chronicle chronicle(std::move(resolved.events));
  const campaign::CampaignState state = read_state(shell);
  scenario::Viewpoint viewpoint{date_meant(arguments, timeline, state)};
  std::string when = to_string(viewpoint.date);
  if (const auto& name = arguments.view.known_at) {
    viewpoint = scenario::Viewpoint::at(
        campaign::place_named(*name, WorldNames(start.galaxy), chronicle, state), viewpoint.date);
    when += ", as known at " + place_label(start.galaxy, viewpoint.place);
  }

  // News goes by the run without events, which is computed only if some news has a way to go.
  std::optional<campaign::Run> trial;
  std::optional<campaign::NewsTimes> news;
  const scenario::NewsDelay delay = [&](Hex from, Hex to) {
    if (!news) {
      if (stored == nullptr) trial = compute_trial(shell, start, console());
      if (stored == nullptr && !trial) Cancellation::fail();
      campaign::Run& run = trial ? *trial : *stored;
      news.emplace(shell.usual(), run, [&] { return networks_of(shell.usual(), run, console()); });
    }
    return news->days(from, to);
  };
  const std::vector<scenario::SeenEvent> seen = chronicle.seen_from(viewpoint, delay);
  note(fmt::format("On {}: {} of {}.", when, seen.size(),
                   text::counted(std::ssize(timeline.events), "event")));
  ChosenEvents chosen{.label = timeline.title.empty() ? when : timeline.title + ", " + when};
  for (const scenario::SeenEvent& each : seen) chosen.steps.push_back(each.step);
  return chosen;
}

}  // namespace starlane::cli
