#include "search/settings.hpp"

namespace starlane::search {

Options read_options(const settings::Document& document) {
  return {.mode = document.choice<Mode>(
              "search.mode",
              {{"auto", Mode::automatic}, {"per-pair", Mode::per_pair}, {"shared", Mode::shared}}),
          .queue = document.choice<QueueKind>(
              "search.queue", {{"buckets", QueueKind::buckets}, {"heap", QueueKind::heap}}),
          .drop_dead_links = document.flag("search.drop_dead_links"),
          .dead_ends = document.flag("search.dead_ends"),
          .heuristics = {.parsecs = document.flag("heuristics.parsecs"),
                         .min_edge = document.flag("heuristics.min_edge"),
                         .landmarks = document.integer("heuristics.landmarks", 0, 64),
                         .placement = document.choice<Placement>(
                             "heuristics.placement", {{"extremes", Placement::extremes},
                                                      {"farthest", Placement::farthest},
                                                      {"avoid", Placement::avoid},
                                                      {"busiest", Placement::busiest}})},
          .bounds = {.preheat = document.flag("bounds.preheat"),
                     .origin_neighbours = document.flag("bounds.origin_neighbours"),
                     .goal_neighbours = document.flag("bounds.goal_neighbours"),
                     .meeting_routes = document.flag("bounds.meeting_routes"),
                     .reheat = document.flag("bounds.reheat"),
                     .reheat_every = document.integer("bounds.reheat_every", 1, 1'000'000),
                     .landmarks = document.flag("bounds.landmarks"),
                     .known_routes = document.flag("bounds.known_routes")}};
}

}  // namespace starlane::search
