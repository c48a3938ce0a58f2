#include "server/traveller_map/shared_map.hpp"

#include <fmt/core.h>

#include <string>
#include <utility>

#include "campaign/maps/subject.hpp"
#include "render/settings.hpp"

namespace starlane::server::traveller_map {

std::size_t SharedMap::bytes() const {
  constexpr std::size_t territories_of_a_sector = 64 << 10;
  return (content.galaxy().sectors().size() * territories_of_a_sector) +
         (content.flow_bands().flows.size() * sizeof(render::Flow));
}

std::shared_ptr<const SharedMap> shared_map(Exchange& exchange, const api::OpenRun& run,
                                            const MapLook& look) {
  const std::string topic =
      fmt::format("cutouts/{}/{}/{}", look.theme, look.shows_trade, look.shows_mains);
  return run.cached(topic, [&] {
    const campaign::Campaign& campaign = exchange.workspace.campaign;
    settings::Document settings = campaign.settings;
    settings.assign(fmt::format("map.theme={}", look.theme));
    render::Subject subject = subject_of(campaign, run.galaxy(), &run.stored());
    subject.trade = &run.results();
    subject.shows_mains = look.shows_mains;
    return std::make_shared<SharedMap>(
        look.shows_trade ? std::move(subject) : as_plain_chart(std::move(subject)),
        render::read_options(settings));
  });
}

}  // namespace starlane::server::traveller_map
