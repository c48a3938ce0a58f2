#include "server/endpoints.hpp"

#include <array>

#include "server/api/handlers.hpp"
#include "server/traveller_map/handlers.hpp"

namespace starlane::server {

std::span<const Endpoint> all_endpoints() {
  using enum Pool;
  using enum Role;
  static constexpr auto endpoints = std::to_array<Endpoint>({
      {"GET", "/api/v1/openapi.json", get_description},
      {"GET", "/api/v1/session", get_session},
      {"GET", "/api/v1/runs", get_runs},
      {"GET", "/api/v1/runs/{run}", get_run},
      {"GET", "/api/v1/runs/{run}/atlas", get_atlas, query},
      {"GET", "/api/v1/runs/{run}/atlas/details/{sector}", get_atlas_details, query},
      {"GET", "/api/v1/runs/{run}/atlas/changes", get_atlas_changes},
      {"GET", "/api/v1/runs/{run}/atlas/routes", get_atlas_routes, query},
      {"GET", "/api/v1/runs/{run}/journey", get_journey},
      {"GET", "/api/v1/runs/{run}/journey/sheet", get_journey_sheet, drawing},
      {"GET", "/api/v1/runs/{run}/reach", get_reach},
      {"GET", "/api/v1/runs/{run}/market", get_market},
      {"GET", "/api/v1/runs/{run}/atlas/margins", get_atlas_margins},
      {"GET", "/api/v1/runs/{run}/voyage", get_voyage, query},
      {"GET", "/api/v1/runs/{run}/voyage/sheet", get_voyage_sheet, drawing},
      {"GET", "/api/v1/runs/{run}/circuits", get_circuits, query},
      {"GET", "/api/v1/runs/{run}/circuits/sheet", get_circuit_sheet, drawing},
      {"GET", "/api/v1/runs/{run}/world", get_world, query},
      {"GET", "/api/v1/runs/{run}/routes", get_trade_routes, query},
      {"GET", "/api/v1/runs/{run}/reports/{kind}", get_report, query},
      {"GET", "/api/v1/runs/{run}/figures", get_world_figures},
      {"GET", "/api/v1/runs/{run}/figures/{figure}", get_figure, query},
      {"GET", "/api/v1/runs/{run}/changes", get_changes, query},
      {"GET", "/api/v1/runs/{run}/changes/{table}", get_change_table, query},
      {"GET", "/api/v1/runs/{run}/sheets", get_sheets, drawing},
      {"GET", "/api/v1/runs/{run}/comms", get_comms, query},
      {"GET", "/api/v1/runs/{run}/news", get_news, query},
      {"GET", "/api/v1/runs/{run}/atlas/couriers", get_atlas_couriers, query},
      {"GET", "/api/v1/runs/{run}/atlas/news", get_atlas_news, query},

      {"GET", "/api/v1/trials", get_trials, quick, referee},
      {"POST", "/api/v1/trials", post_trial, quick, referee, Body::json},
      {"GET", "/api/v1/trials/{trial}", get_trial},
      {"DELETE", "/api/v1/trials/{trial}", delete_trial, quick, referee},
      {"POST", "/api/v1/trials/{trial}/keep", keep_trial, quick, referee, Body::json},

      {"POST", "/api/v1/uploads", post_upload, quick, referee, Body::json},
      {"GET", "/api/v1/uploads/{upload}", get_upload, query, referee},
      {"PATCH", "/api/v1/uploads/{upload}", patch_upload, query, referee, Body::json},
      {"DELETE", "/api/v1/uploads/{upload}", delete_upload, quick, referee},
      {"PUT", "/api/v1/uploads/{upload}/files/{name}", put_file, quick, referee, Body::file},
      {"DELETE", "/api/v1/uploads/{upload}/files/{name}", delete_file, quick, referee},

      {"GET", "/api/route", traveller_map::get_route},
      {"GET", "/api/jumpworlds", traveller_map::get_jump_worlds},
      {"GET", "/api/coordinates", traveller_map::get_coordinates},
      {"GET", "/api/search", traveller_map::get_search},
      {"GET", "/data/{sector}/{hex}", traveller_map::get_data},
      {"GET", "/data/{sector}/{hex}/jump/{jump}", traveller_map::get_data},

      {"GET", "/", get_page_file},
      {"GET", "/{file}", get_page_file},
      {"GET", "/{folder}/{file}", get_page_file},
  });
  return endpoints;
}

}  // namespace starlane::server
