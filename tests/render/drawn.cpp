#include "render/drawn.hpp"

#include <algorithm>
#include <utility>

#include "settings/map.hpp"
#include "starlane/settings/rules.hpp"
#include "starlane/trade/run.hpp"

namespace starlane::testing {

render::Options map_options(std::initializer_list<std::string_view> settings) {
  settings::Document document;
  for (const std::string_view setting : settings) document.assign(setting);
  return settings::read_map(document);
}

Traded::Traded(Galaxy of) : galaxy(std::move(of)) {
  const trade::Rules rules = settings::default_rules();
  trade::Run run(galaxy, rules);
  while (run.next_batch()) continue;
  results = run.results();
}

render::Subject Traded::subject() const {
  return {.galaxy = galaxy, .trade = &results, .allies = settings::default_rules().allies};
}

World trading_world(Hex hex, std::string name, std::string allegiance) {
  return {
      .hex = hex, .name = std::move(name), .uwp = "A867877-C", .allegiance = std::move(allegiance)};
}

Galaxy west_and_east(std::vector<World> worlds) {
  return {{{.position = {0, 0}, .name = "West"}, {.position = {1, 0}, .name = "East"}},
          std::move(worlds)};
}

std::vector<render::Text> texts_reading(const render::Scene& scene, std::string_view words) {
  std::vector<render::Text> texts;
  std::ranges::copy_if(scene.texts, std::back_inserter(texts),
                       [&](const render::Text& text) { return text.text == words; });
  return texts;
}

}  // namespace starlane::testing
