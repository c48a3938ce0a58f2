#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "api/context.hpp"
#include "campaign/runs/recipe.hpp"
#include "cli/command.hpp"

namespace starlane::cli {

/// Which events of which timeline a run is to have.
struct TimelineArguments {
  std::optional<std::filesystem::path> file;  ///< If none, the campaign's.
  api::View view;

  bool are_given() const { return file || view.is_dated; }
};

void define_timeline(Command& command, TimelineArguments& arguments);

/// The run that the campaign's timeline is of, if that is the one meant.
std::optional<campaign::RunId> timelines_own_run(const TimelineArguments& arguments,
                                                 const Shell& shell);

struct ChosenEvents {
  scenario::Steps steps;
  std::string label;  ///< Such as "The war, 187-1107".
};

/// The events for a run on `start`, which has none. `stored` is its run, or null if that is yet to
/// be computed. It notes what it takes for granted.
ChosenEvents choose_events(const TimelineArguments& arguments, const campaign::Recipe& start,
                           campaign::Run* stored, const Shell& shell);

}  // namespace starlane::cli
