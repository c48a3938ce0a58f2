#include "api/table.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "api/common/viewpoint.hpp"

namespace starlane::api {

// Each is in the file of its name under questions/.
// NOLINTBEGIN(readability-redundant-declaration): only so where the part is compiled as one file.
Questions journey_questions();
Questions reach_questions();
Questions market_questions();
Questions voyage_questions();
Questions circuit_questions();
Questions goods_questions();
Questions port_questions();
Questions captain_questions();
Questions ship_questions();
Questions book_questions();
Questions courier_questions();
Questions world_search_questions();
Questions history_questions();
Questions report_questions();
Questions figure_questions();
Questions traffic_questions();
Questions port_ship_questions();
Questions passage_questions();
Questions wiki_questions();
Questions run_questions();
Questions secret_questions();
Questions note_questions();
Questions handout_questions();
Questions change_questions();
Questions atlas_questions();
Questions sheet_questions();
Questions export_questions();
Questions players_map_questions();
Questions session_questions();
Questions trial_questions();
Questions upload_questions();
Questions generation_questions();
Questions reroll_questions();
Questions timeline_questions();
Questions gazette_questions();
Questions campaign_state_questions();
// NOLINTEND(readability-redundant-declaration)

const Questions& all_questions() {
  // clang-format off
  static constexpr std::array topics{
      journey_questions,
      reach_questions,
      market_questions,
      voyage_questions,
      circuit_questions,
      goods_questions,
      port_questions,
      captain_questions,
      ship_questions,
      book_questions,
      courier_questions,
      world_search_questions,
      history_questions,
      report_questions,
      figure_questions,
      traffic_questions,
      port_ship_questions,
      passage_questions,
      wiki_questions,
      run_questions,
      campaign_state_questions,
      secret_questions, note_questions, handout_questions, change_questions,
      atlas_questions,
      sheet_questions,
      export_questions,
      players_map_questions,
      session_questions,
      trial_questions,
      generation_questions, reroll_questions,
      timeline_questions, gazette_questions, upload_questions,
  };
  // clang-format on
  static const Questions table = [] {
    Questions all;
    for (const auto topic : topics) {
      std::ranges::move(topic(), std::back_inserter(all));
    }
    for (Question& question : all) {
      if (question.path.starts_with("/runs/{run}") && question.method == "GET")
        question.bind = with_view(std::move(question.bind));
    }
    return all;
  }();
  return table;
}

}  // namespace starlane::api
