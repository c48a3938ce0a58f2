#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "campaign/comms/drawing.hpp"
#include "campaign/comms/networks.hpp"
#include "render/atlas/data.hpp"
#include "report/comms/networks.hpp"
#include "report/comms/news.hpp"
#include "server/api/handlers.hpp"
#include "server/api/presentation.hpp"
#include "server/api/ship_order.hpp"
#include "server/state/networks.hpp"

namespace starlane::server {
namespace {

using report::NetworkTable;

/// The networks of those polities: the run's where it has them, and otherwise newly designed.
comms::Networks networks_for(Call& call, const OpenRun& run,
                             const std::vector<std::string>& names) {
  const SharedNetworks stored = stored_networks(run);
  comms::Networks networks;
  for (const std::string& code : polity_codes(call.campaign(), run.stored(), names, call.notes)) {
    const auto found = std::ranges::find(stored->networks, code, &comms::Network::polity);
    networks.push_back(
        found != stored->networks.end()
            ? *found
            : design_networks(call.campaign(), run.stored(), run.results(), {code}, call.notes)
                  .front());
  }
  return networks;
}

/// The news that a request asks for. Read all other parameters first.
struct ToldNews {
  explicit ToldNews(Call& call) {
    const std::string from = call.query.required("from");
    const auto weeks = call.query.integer("weeks", 1, std::numeric_limits<int>::max());
    const ShipOrder order(call.query, call.campaign(), false);
    run = call.open_run();
    const auto& [travel, names] = run->chart(order.anomalies());
    galaxy = &travel.galaxy();
    const Hex origin = names.find_place(from);
    const journey::Options options = order.options_in(travel, call.notes);
    const SharedNetworks held = networks_of(call.campaign(), *run, call.notes);
    news = news_from(couriers_of(call.campaign(), run->galaxy(), held->networks), *galaxy, options,
                     origin, weeks, call.notes);
  }

  SharedRun run;
  const Galaxy* galaxy = nullptr;
  campaign::News news;
};

}  // namespace

Reply get_comms(Call& call) {
  const std::vector<std::string> names = call.query.all("allegiance");
  std::optional<NetworkTable> table;
  if (const auto list = call.query.text("list")) {
    table = Query::chosen<NetworkTable>("list", *list,
                                        {{"polities", NetworkTable::polities},
                                         {"links", NetworkTable::links},
                                         {"worlds", NetworkTable::worlds},
                                         {"unjoined", NetworkTable::unjoined}});
  }
  const report::Format format = read_format(call.query);
  const SharedRun run = call.open_run();
  const comms::Networks networks = names.empty()
                                       ? networks_of(call.campaign(), *run, call.notes)->networks
                                       : networks_for(call, *run, names);
  return written(format, "couriers", [&](const report::Output& output) {
    report::write_networks(output, run->stored(), networks, table);
  });
}

Reply get_news(Call& call) {
  const Paging paging(call);
  const ToldNews told(call);
  const campaign::News& news = told.news;
  const auto part = paging.part_of(news.hearings);
  const campaign::News page{news.origin, news.rating, news.weeks, {part.begin(), part.end()}};
  return paging.of_total(news.hearings.size(),
                         written(paging.format(), "news", [&](const report::Output& output) {
                           report::write_news(output, *told.galaxy, page);
                         }));
}

Reply get_atlas_couriers(Call& call) {
  const SharedRun run = call.open_run();
  const SharedNetworks held = networks_of(call.campaign(), *run, call.notes);
  return reply_with(
      json_type, render::atlas_couriers_json(run->galaxy(),
                                             campaign::drawing_of(run->galaxy(), held->networks)));
}

Reply get_atlas_news(Call& call) {
  const ToldNews told(call);
  std::vector<std::string> rows;
  rows.reserve(told.news.hearings.size());
  const auto hex_of = [&](WorldId world) {
    const Hex hex = told.galaxy->worlds()[world].hex;
    return fmt::format("[{},{}]", hex.x, hex.y);
  };
  for (const comms::Hearing& each : told.news.hearings) {
    const bool by_courier = each.carrier == comms::Carrier::courier;
    rows.push_back(fmt::format("[{},{},{}]", hex_of(each.world), comms::week_of(each.days),
                               by_courier ? hex_of(each.from) : "null"));
  }
  return reply_with(json_type, json_array(rows));
}

}  // namespace starlane::server
