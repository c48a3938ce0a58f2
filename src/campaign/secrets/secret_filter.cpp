#include "campaign/secrets/secret_filter.hpp"

#include <algorithm>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "galaxy/remarks.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/stored_form.hpp"

namespace starlane::campaign {
namespace {

World as_unexplored(const World& world) {
  return {.hex = world.hex,
          .name = world.name,
          .stars = world.stars,
          .anomaly = world.anomaly,
          .deep_space_station = world.deep_space_station};
}

std::set<std::string> with_families(std::set<std::string> codes, const PolityLore& lore) {
  for (const auto& [family, members] : lore.families) {
    if (std::ranges::any_of(members, [&](const auto& code) { return codes.contains(code); }))
      codes.insert(family);
  }
  return codes;
}

/// As a remark abbreviates it. A sector without an abbreviation goes by its first four letters.
bool is_abbreviated_as(const Sector& sector, std::string_view abbreviation) {
  return !sectors_named({&sector, 1}, abbreviation).empty() ||
         same_code(std::string_view(sector.name).substr(0, 4), abbreviation);
}

auto of_either(auto test) {
  return [test](const auto& two) { return test(two.first) || test(two.second); };
}

}  // namespace

SecretFilter::SecretFilter(const Galaxy& galaxy, const SecretWorlds& secrets, PolityLore lore,
                           std::span<const scenario::Step> heard)
    : galaxy_(galaxy), secrets_(secrets), lore_(std::move(lore)) {
  std::set<std::string> secret;
  std::set<std::string> known;
  const auto sort_in = [&](Hex hex, const std::string& allegiance) {
    (secrets.contains(hex) ? secret : known).insert(allegiance);
  };
  for (const World& world : galaxy.worlds()) sort_in(world.hex, world.allegiance);
  for (const World& anomaly : galaxy.anomalies()) sort_in(anomaly.hex, anomaly.allegiance);
  for (const Sector& sector : galaxy.sectors()) {
    for (const auto& [hex, allegiance] : sector.filed_allegiances) {
      if (allegiance) sort_in(hex, *allegiance);
    }
  }
  for (const scenario::Step& event : heard) {
    for (const auto& [hex, edit] : event.alterations.edits) {
      if (const auto allegiance = edit.value_of("allegiance")) sort_in(hex, *allegiance);
    }
  }
  secret.erase("");
  secret_sides_ = with_families(std::move(secret), lore_);
  for (const std::string& side : with_families(std::move(known), lore_)) secret_sides_.erase(side);
}

Visibility SecretFilter::visibility_at(Hex hex) const {
  const auto secret = secrets_.find(hex);
  return secret == secrets_.end() ? Visibility::known : secret->second.visibility;
}

/// An owner is "O:1910" or "O:Spin-1910", and a colony likewise with "C:".
bool SecretFilter::names_hidden_world(std::string_view remark, Hex home) const {
  if (!same_code(remark.substr(0, 2), "O:") && !same_code(remark.substr(0, 2), "C:")) return false;
  return std::ranges::any_of(secrets_, [&](const auto& secret) {
    const Hex hex = secret.first;
    if (secret.second.visibility != Visibility::hidden) return false;
    const std::string number = to_string(local_hex(hex));
    const auto sector = galaxy_.sector_at(sector_position(hex));
    if (!sector || !remark.substr(2).ends_with(number)) return false;
    std::string_view abbreviation = remark.substr(2, remark.size() - 2 - number.size());
    if (abbreviation.ends_with('-') || abbreviation.ends_with(':')) abbreviation.remove_suffix(1);
    return abbreviation.empty() ? sector_position(hex) == sector_position(home)
                                : is_abbreviated_as(galaxy_.sectors()[*sector], abbreviation);
  });
}

std::string SecretFilter::filtered_remarks(const std::string& remarks, Hex home) const {
  std::string rest = remarks;
  std::size_t erased = 0;
  for_each_remark(remarks, [&](std::string_view word) {
    if (!names_hidden_world(word, home)) return;
    const auto start = static_cast<std::size_t>(word.data() - remarks.data()) - erased;
    // One separator goes with it.
    rest.erase(start > 0 ? start - 1 : 0, word.size() + 1);
    erased = remarks.size() - rest.size();
  });
  return rest;
}

bool SecretFilter::is_named_in(const Wording& wording,
                               const SecretWorlds::value_type& secret) const {
  const auto& [hex, world] = secret;
  const World* const now = body_at(galaxy_, hex);
  return wording.mentions(world.name.world) || (now != nullptr && wording.mentions(now->name)) ||
         wording.mentions(world_label("", world.name.sector, hex));
}

bool SecretFilter::betrays_hidden_world(const std::string& title) const {
  const Wording wording(title);
  return std::ranges::any_of(secrets_, [&](const SecretWorlds::value_type& secret) {
    if (!is_hidden(secret.first) || !is_named_in(wording, secret)) return false;
    const std::string& name = secret.second.name.world;
    return !wording.mentions(name) || std::ranges::none_of(galaxy_.worlds(), [&](const World& it) {
      return it.name == name && !is_hidden(it.hex);
    });
  });
}

std::string SecretFilter::filtered_title(const std::string& title) const {
  const Wording wording(title);
  const auto is_named = [&](const auto& secret) { return is_named_in(wording, secret); };
  return title.empty() || std::ranges::any_of(secrets_, is_named) ? "" : title;
}

/// Paint stays over a hidden world, where a gap in it would show.
bool SecretFilter::is_secret_paint(const std::pair<const Hex, std::string>& paint) const {
  return is_secret_side(paint.second) || visibility_at(paint.first) == Visibility::unexplored;
}

bool SecretFilter::is_secret_item(const scenario::ChartItem& item,
                                  const scenario::ChartFields& fields) const {
  if (const auto* polity = std::get_if<scenario::PolityCode>(&item))
    return is_secret_side(polity->code);
  if (const auto* label = std::get_if<scenario::LabelAt>(&item)) return is_hidden(label->hex);
  const auto* route = std::get_if<scenario::RouteBetween>(&item);
  return route != nullptr &&
         (is_hidden(route->lesser) || is_hidden(route->greater) ||
          (fields.contains("allegiance") && is_secret_side(fields.at("allegiance"))));
}

Sector SecretFilter::filtered(Sector sector) const {
  const auto is_secret = [&](Hex hex) { return secrets_.contains(hex); };
  std::erase_if(sector.allegiances, [&](const auto& name) { return is_secret_side(name.first); });
  std::erase_if(sector.borders, [&](const Border& border) {
    return is_secret_side(border.allegiance) || std::ranges::all_of(border.path, is_secret);
  });
  std::erase_if(sector.routes, [&](const ChartedRoute& route) {
    return is_secret_side(route.allegiance) || is_hidden(route.from) || is_hidden(route.to);
  });
  std::erase_if(sector.labels, [&](const MapLabel& label) { return is_hidden(label.hex); });
  std::erase_if(sector.filed_allegiances, [&](const auto& note) { return is_secret(note.first); });
  std::erase_if(sector.painted, [&](const auto& paint) { return is_secret_paint(paint); });
  std::erase_if(sector.colours, [&](const auto& colour) { return is_secret_side(colour.first); });
  sector.original.list = {};
  return sector;
}

Galaxy SecretFilter::players_galaxy() const {
  std::vector<Sector> sectors;
  sectors.reserve(galaxy_.sectors().size());
  for (const Sector& sector : galaxy_.sectors()) sectors.push_back(filtered(sector));
  std::vector<World> worlds;
  worlds.reserve(galaxy_.worlds().size() + galaxy_.anomalies().size());
  const auto add = [&](const World& world) {
    const Visibility visibility = visibility_at(world.hex);
    if (visibility == Visibility::unexplored) worlds.push_back(as_unexplored(world));
    if (visibility == Visibility::known)
      worlds.emplace_back(world).remarks = filtered_remarks(world.remarks, world.hex);
  };
  std::ranges::for_each(galaxy_.worlds(), add);
  std::ranges::for_each(galaxy_.anomalies(), add);
  return {std::move(sectors), std::move(worlds)};
}

scenario::WorldEdit SecretFilter::filtered(scenario::WorldEdit edit, Hex hex) const {
  if (visibility_at(hex) == Visibility::known) {
    if (const auto remarks = edit.value_of("remarks"))
      edit.set("remarks", filtered_remarks(*remarks, hex));
    return edit;
  }
  scenario::WorldEdit outward = edit.is_new ? scenario::WorldEdit::blank() : scenario::WorldEdit();
  outward.is_new = edit.is_new;
  if (const auto name = edit.value_of("name")) outward.set("name", *name);
  if (const auto stars = edit.value_of("stars")) outward.set("stars", *stars);
  return outward;
}

scenario::Alterations SecretFilter::filtered(scenario::Alterations alterations) const {
  const auto hidden = [&](Hex hex) { return is_hidden(hex); };
  const auto secret = [&](const std::string& side) { return is_secret_side(side); };
  alterations.title = filtered_title(alterations.title);
  std::erase_if(alterations.close, hidden);
  std::erase_if(alterations.remove, hidden);
  std::erase_if(alterations.reopen, hidden);
  std::erase_if(alterations.cut, of_either(hidden));
  std::erase_if(alterations.close_allegiances, secret);
  std::erase_if(alterations.embargo, of_either(secret));
  std::erase_if(alterations.labels, [&](const auto& label) { return hidden(label.first); });
  for (auto& [hex, edit] : alterations.edits) edit = filtered(std::move(edit), hex);
  std::erase_if(alterations.edits, [&](const auto& edit) {
    return hidden(edit.first) || edit.second.fields().empty();
  });
  std::erase_if(alterations.chart.paint, [&](const auto& paint) { return is_secret_paint(paint); });
  std::erase_if(alterations.chart.items,
                [&](const auto& edit) { return is_secret_item(edit.first, edit.second); });
  return alterations;
}

std::optional<scenario::Step> SecretFilter::filtered_event(const scenario::Step& event) const {
  const auto secret = [&](const std::string& side) { return is_secret_side(side); };
  const std::string& title = event.alterations.title;
  scenario::Step whole = event;
  whole.alterations.title.clear();
  whole.alterations.labels.clear();
  scenario::Step told{filtered(whole.alterations), whole.undoing, whole.derive_codes};
  std::erase_if(told.undoing.mend, of_either([&](Hex hex) { return is_hidden(hex); }));
  std::erase_if(told.undoing.reopen_allegiances, secret);
  std::erase_if(told.undoing.lift, of_either(secret));

  const bool has_lost_entries = told != whole;
  const bool keeps_title =
      has_lost_entries ? filtered_title(title) == title : !betrays_hidden_world(title);
  const bool does_nothing = told == scenario::Step{.derive_codes = told.derive_codes};
  if (does_nothing && (has_lost_entries || !keeps_title)) return std::nullopt;
  if (keeps_title) told.alterations.title = title;
  return told;
}

Recipe SecretFilter::players_recipe(const RunPlan& plan) const {
  Recipe recipe{players_galaxy(), plan};
  recipe.plan.label = filtered_title(plan.label);
  const Galaxy& galaxy = recipe.galaxy;
  const scenario::Alterations alterations = filtered(alterations_of(galaxy_, plan));
  if (!plan.scenario.empty()) recipe.plan.scenario = to_toml(alterations, galaxy.sectors());

  // An unexplored world that is closed only for its allegiance would betray that.
  const std::vector<WorldId> still_closed = scenario::closed_worlds(galaxy, alterations, lore_);
  recipe.plan.closed.clear();
  for (const WorldId referees : plan.closed) {
    const Hex hex = galaxy_.worlds()[referees].hex;
    const auto world = galaxy.world_at(hex);
    if (world && (!secrets_.contains(hex) || std::ranges::binary_search(still_closed, *world)))
      recipe.plan.closed.push_back(*world);
  }
  recipe.plan.barriers = scenario::barriers_of(galaxy, alterations);
  recipe.plan.barriers.provinces_on_both_sides = plan.barriers.provinces_on_both_sides;
  return recipe;
}

}  // namespace starlane::campaign
