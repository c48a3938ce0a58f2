#pragma once

#include <string_view>

#include "campaign/runs/computation.hpp"
#include "report/small_galaxy.hpp"
#include "support/files.hpp"

namespace starlane::report {

/// The small galaxy with a stored run, in which its three near worlds trade by jumps of a parsec.
class SmallRun : public SmallGalaxy {
 protected:
  campaign::Run run_of(std::string_view scenario) {
    game.database = folder / "game.db";
    game.settings.assign("trade.max_jump=1");
    game.settings.assign("trade.min_btn=10");
    const campaign::Variation variation{{scenario::parse_scenario(scenario, "the test")}};
    compute_run(game, recipe_for(game, galaxy, variation, deaf), deaf);
    return open_run(game);
  }

  testing::TempDir folder;
  campaign::Run run = run_of("");
};

}  // namespace starlane::report
