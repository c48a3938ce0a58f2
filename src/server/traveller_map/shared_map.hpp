#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <utility>

#include "render/map_content.hpp"
#include "server/exchange.hpp"

namespace starlane::server::traveller_map {

struct MapLook {
  std::string_view theme = "dark";
  bool shows_trade = false;
  bool shows_mains = false;
};

/// A client asks for tiles by the dozen, so what they have in common is kept.
struct SharedMap {
  SharedMap(render::Subject subject, render::Options options)
      : content(std::move(subject), std::move(options)) {}

  std::size_t bytes() const;

  render::MapContent content;
};

/// It must not outlive `run`.
std::shared_ptr<const SharedMap> shared_map(Exchange& exchange, const api::OpenRun& run,
                                            const MapLook& look);

}  // namespace starlane::server::traveller_map
