#pragma once

#include "server/http/message.hpp"

/// One function for each operation of openapi.json. Each throws `Error` to refuse its request.
namespace starlane::server {

struct Call;

// session.cpp
Reply get_page_file(Call& call);
Reply get_description(Call& call);
Reply get_session(Call& call);

// runs.cpp
Reply get_runs(Call& call);
Reply get_run(Call& call);

// maps.cpp
Reply get_atlas(Call& call);
Reply get_atlas_details(Call& call);
Reply get_atlas_changes(Call& call);
Reply get_sheets(Call& call);

// journeys.cpp
Reply get_journey(Call& call);
Reply get_journey_sheet(Call& call);
Reply get_reach(Call& call);

// markets.cpp
Reply get_market(Call& call);
Reply get_atlas_margins(Call& call);
Reply get_voyage(Call& call);
Reply get_voyage_sheet(Call& call);
Reply get_circuits(Call& call);
Reply get_circuit_sheet(Call& call);

// comms.cpp
Reply get_comms(Call& call);
Reply get_news(Call& call);
Reply get_atlas_couriers(Call& call);
Reply get_atlas_news(Call& call);

// queries.cpp
Reply get_world(Call& call);
Reply get_trade_routes(Call& call);
Reply get_atlas_routes(Call& call);
Reply get_report(Call& call);

// figures.cpp
Reply get_world_figures(Call& call);
Reply get_figure(Call& call);

// changes.cpp
Reply get_changes(Call& call);
Reply get_change_table(Call& call);

// trials.cpp
Reply get_trials(Call& call);
Reply post_trial(Call& call);
Reply get_trial(Call& call);
Reply delete_trial(Call& call);
Reply keep_trial(Call& call);

// uploads.cpp
Reply post_upload(Call& call);
Reply get_upload(Call& call);
Reply patch_upload(Call& call);
Reply delete_upload(Call& call);
Reply put_file(Call& call);
Reply delete_file(Call& call);

}  // namespace starlane::server
