#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "campaign/runs/recipe.hpp"
#include "campaign/secrets/mentions.hpp"
#include "campaign/secrets/secrets.hpp"

namespace starlane::campaign {

/// Takes the secret worlds out of one galaxy, and out of all that refers to them. What is left
/// depends on no fact of a hidden world, and on none of an unexplored one but its name and stars.
class SecretFilter {
 public:
  /// `galaxy` is the referee's. It and `secrets` must outlive this. A polity is no secret if one of
  /// the `heard` events gives it a known world.
  SecretFilter(const Galaxy& galaxy, const SecretWorlds& secrets, PolityLore lore,
               std::span<const scenario::Step> heard = {});

  Galaxy players_galaxy() const;

  /// Without the entries that name a hidden world or a secret polity, or that tell what an
  /// unexplored world is like.
  scenario::Alterations filtered(scenario::Alterations alterations) const;

  /// The same of an event, which loses its title too if that gives a secret away. Nothing if it was
  /// only about secrets.
  std::optional<scenario::Step> filtered_event(const scenario::Step& event) const;

  bool is_hidden(Hex hex) const { return visibility_at(hex) == Visibility::hidden; }

  /// What gives the players' run, where `plan` on the galaxy gave the referee's.
  Recipe players_recipe(const RunPlan& plan) const;

 private:
  Visibility visibility_at(Hex hex) const;
  bool is_secret_side(const std::string& side) const { return secret_sides_.contains(side); }
  bool names_hidden_world(std::string_view remark, Hex home) const;
  std::string filtered_remarks(const std::string& remarks, Hex home) const;
  bool is_named_in(const Wording& wording, const SecretWorlds::value_type& secret) const;
  /// Whether `title` names a hidden world, and cannot mean a namesake that the players know.
  bool betrays_hidden_world(const std::string& title) const;
  /// Nothing if it names a secret world, as the label that the page gives a what-if does.
  std::string filtered_title(const std::string& title) const;
  bool is_secret_paint(const std::pair<const Hex, std::string>& paint) const;
  bool is_secret_item(const scenario::ChartItem& item, const scenario::ChartFields& fields) const;
  Sector filtered(Sector sector) const;
  scenario::WorldEdit filtered(scenario::WorldEdit edit, Hex hex) const;

  const Galaxy& galaxy_;
  const SecretWorlds& secrets_;
  PolityLore lore_;
  std::set<std::string> secret_sides_;  ///< The codes and families that only secret worlds have.
};

}  // namespace starlane::campaign
