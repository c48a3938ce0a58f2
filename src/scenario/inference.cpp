#include "scenario/inference.hpp"

#include <fmt/core.h>

#include <ranges>
#include <string_view>
#include <utility>

#include "formats/worlds/edit.hpp"
#include "formats/worlds/trade_codes.hpp"
#include "galaxy/facts.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/resolution.hpp"
#include "text/numbers.hpp"

namespace starlane::scenario {
namespace {

constexpr std::size_t most_worlds_in_a_note = 5;

std::string label_in(const Galaxy& galaxy, const World& world) {
  return world_label(world.name, galaxy.sector_of(world.hex).name, world.hex);
}

/// "Efate (Spin 1705) loses Hi In and gains Lo", or nothing if its codes fit its profile.
std::optional<std::string> code_changes_of(const Galaxy& galaxy, const World& world) {
  const std::string stale = formats::stale_trade_codes(world);
  World fresh = world;
  formats::drop_stale_trade_codes(fresh);
  const std::string missing = formats::missing_trade_codes(fresh);
  if (stale.empty() && missing.empty()) return std::nullopt;
  return fmt::format("{}{}{}{}", label_in(galaxy, world), stale.empty() ? "" : " loses " + stale,
                     stale.empty() || missing.empty() ? "" : " and",
                     missing.empty() ? "" : " gains " + missing);
}

bool implies_other_codes(const World& before, const World& after) {
  const World bare{.uwp = before.uwp};
  const World with_old_remarks{.uwp = after.uwp, .remarks = before.remarks};
  return formats::missing_trade_codes(bare) != formats::missing_trade_codes({.uwp = after.uwp}) ||
         formats::stale_trade_codes(before) != formats::stale_trade_codes(with_old_remarks);
}

class Inferrer {
 public:
  Inferrer(Alterations& alterations, const Galaxy& galaxy, const Alterations& earlier,
           bool derive_codes)
      : alterations_(alterations),
        galaxy_(galaxy),
        earlier_(earlier),
        derive_codes_(derive_codes) {}

  Inferences infer() && {
    paint_worlds();
    std::set<Hex> hexes;
    for (const Hex hex : std::views::keys(alterations_.edits)) hexes.insert(hex);
    for (const Hex hex : std::views::keys(earlier_.edits)) {
      if (galaxy_.world_at(hex) && !alterations_.remove.contains(hex)) hexes.insert(hex);
    }
    for (const Hex hex : hexes) infer_at(hex);

    note("A new world with people and no pbg gets 100, for a population multiplier of 1: {}.",
         given_pbg_);
    note(
        "A world whose population multiplier is 0 or unknown counts as having no people, so give "
        "a pbg such as 100 to {}.",
        uncounted_);
    note("The trade codes are derived afresh: {}.", derived_);
    if (derive_codes_ && derived_.empty()) {
      inferences_.notes.emplace_back("No edited profile calls for other trade codes.");
    }
    return std::move(inferences_);
  }

 private:
  static WorldEdit edit_in(const Alterations& alterations, Hex hex) {
    const auto edit = alterations.edits.find(hex);
    return edit == alterations.edits.end() ? WorldEdit() : edit->second;
  }

  /// A world's own edit is the narrower entry, and stands.
  void paint_worlds() {
    for (const auto& [hex, allegiance] : alterations_.chart.paint) {
      const auto world = galaxy_.world_at(hex);
      if (world && galaxy_.worlds()[*world].allegiance != allegiance &&
          !alterations_.remove.contains(hex) &&
          !edit_in(alterations_, hex).value_of("allegiance")) {
        set(hex, "allegiance", allegiance);
      }
    }
  }

  void infer_at(Hex hex) {
    const WorldEdit own = edit_in(alterations_, hex);
    const WorldEdit older = edit_in(earlier_, hex);
    const auto id = galaxy_.world_at(hex);
    const World before = id ? galaxy_.worlds()[*id] : World{.hex = hex};
    World world = before;
    own.apply_to(world);
    if (world.anomaly) return;

    const bool lacks_multiplier = !written_population(world);
    if (lacks_multiplier && (own.is_new || older.is_new) && !own.value_of("pbg") &&
        !older.value_of("pbg")) {
      set(hex, "pbg", "100");
      given_pbg_.push_back(label_in(galaxy_, world));
    } else if (lacks_multiplier && (own.is_new || written_population(before))) {
      uncounted_.push_back(label_in(galaxy_, world));
    }

    if (derive_codes_ && (own.changes_profile() || older.changes_profile())) {
      derive_codes_of(std::move(world));
    } else if (!own.value_of("remarks") && implies_other_codes(before, world)) {
      inferences_.reprofiled.insert(hex);
    }
  }

  void derive_codes_of(World world) {
    auto changes = code_changes_of(galaxy_, world);
    if (!changes) return;
    derived_.push_back(*std::move(changes));
    formats::drop_stale_trade_codes(world);
    formats::derive_trade_codes(world);
    set(world.hex, "remarks", world.remarks);
  }

  void set(Hex hex, const std::string& field, const std::string& text) {
    alterations_.edits[hex].set(field, text);
    alterations_.labels.try_emplace(hex, distinct_label(galaxy_, hex));
  }

  void note(std::string_view sentence, const std::vector<std::string>& worlds) {
    if (worlds.empty()) return;
    inferences_.notes.push_back(
        fmt::format(fmt::runtime(sentence), text::short_list(worlds, most_worlds_in_a_note)));
  }

  Alterations& alterations_;
  const Galaxy& galaxy_;
  const Alterations& earlier_;
  bool derive_codes_;
  Inferences inferences_;
  // The worlds of each note.
  std::vector<std::string> given_pbg_;
  std::vector<std::string> uncounted_;
  std::vector<std::string> derived_;
};

}  // namespace

Inferences infer_edits(Alterations& alterations, const Galaxy& galaxy, const Alterations& earlier,
                       bool derive_codes) {
  return Inferrer(alterations, galaxy, earlier, derive_codes).infer();
}

std::optional<std::string> note_on_stale_codes(const Galaxy& galaxy, const std::set<Hex>& hexes) {
  std::vector<std::string> changes;
  for (const Hex hex : hexes) {
    const auto world = galaxy.world_at(hex);
    if (!world) continue;
    if (auto its = code_changes_of(galaxy, galaxy.worlds()[*world])) {
      changes.push_back(*std::move(its));
    }
  }
  if (changes.empty()) return std::nullopt;
  return fmt::format(
      "An edit of a profile leaves the trade codes as they were. With derive_codes, {}.",
      text::short_list(changes, most_worlds_in_a_note));
}

}  // namespace starlane::scenario
