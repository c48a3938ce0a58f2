#include "scenario/resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <type_traits>
#include <utility>

#include "base/faulty_input.hpp"
#include "formats/worlds/codes.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/name_batch.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/chart_resolution.hpp"
#include "scenario/inference.hpp"
#include "text/fold.hpp"

namespace starlane::scenario {
namespace {

template <class Thing>
std::set<Thing> none_or_one(const std::optional<Thing>& thing) {
  return thing ? std::set<Thing>{*thing} : std::set<Thing>{};
}

const Origin& origin_of_entry(const Mention& name) { return name.origin; }
const Origin& origin_of_entry(const std::pair<Mention, Mention>& two) { return two.first.origin; }

/// All that the entries stand for, each with the first entry that does. `look_up` gives a set.
template <class Entry, class LookUp>
auto meanings_of(const std::vector<Entry>& entries, LookUp look_up) {
  std::map<typename std::invoke_result_t<LookUp, Entry>::value_type, Origin> meanings;
  for (const Entry& entry : entries) {
    for (const auto& thing : look_up(entry)) meanings.try_emplace(thing, origin_of_entry(entry));
  }
  return meanings;
}

class Resolver {
 public:
  Resolver(const Scenario& scenario, const Galaxy& galaxy, const WorldNames& names,
           const PolityLore& lore, const Alterations& earlier, const Cancellation& cancellation)
      : scenario_(scenario),
        before_(galaxy),
        names_before_(names),
        lore_(lore),
        earlier_(earlier),
        cancellation_(cancellation),
        faults_(scenario.faults.begin(), scenario.faults.end()) {}

  Resolution resolve() && {
    alterations_.title = scenario_.title;
    for (const auto& entry : scenario_.remove) remove(entry);
    for (const auto& entry : scenario_.edits) edit(entry);
    expect_profiles_of_new_worlds();
    resolve_chart_entries();
    std::map<Hex, WorldEdit> edits_as_given = alterations_.edits;
    Inferences inferred = infer_edits(alterations_, before_, earlier_, scenario_.derive_codes);
    notes_.insert(inferred.notes.begin(), inferred.notes.end());
    after_ = altered(before_, alterations_);
    resolve_closures();
    resolve_barriers();
    expect_no_faults();
    Step step{alterations_, std::move(undoing_), scenario_.derive_codes};
    step.alterations.edits = std::move(edits_as_given);
    std::erase_if(step.alterations.labels, [named = hexes_named(step)](const auto& label) {
      return !named.contains(label.first);
    });
    return {std::move(alterations_),
            std::move(after_),
            {notes_.begin(), notes_.end()},
            std::move(inferred.reprofiled),
            std::move(step)};
  }

 private:
  void resolve_chart_entries() {
    ResolvedChart chart = resolve_chart(scenario_, before_, names_before_, lore_, cancellation_);
    alterations_.chart = std::move(chart.edits);
    if (!chart.faults.empty()) kind_ = chart.kind;
    faults_.merge(chart.faults);
    notes_.merge(chart.notes);
  }

  void resolve_closures() {
    const auto worlds = [this](std::string_view action) {
      return [this, action](const Mention& name) { return none_or_one(world_to(action, name)); };
    };
    const auto areas = [this](const Mention& name) {
      return none_or_one(attempt(name, [&] { return find_area(before_.sectors(), name.text); }));
    };
    const auto sides = [this](const Mention& name) { return sides_named(name); };
    constexpr std::string_view both = "closed and reopened";
    settle(meanings_of(scenario_.close, worlds("closed")), alterations_.close,
           meanings_of(scenario_.reopen, worlds("reopened")), alterations_.reopen, "a world", both);
    settle(meanings_of(scenario_.close_areas, areas), alterations_.close_areas,
           meanings_of(scenario_.reopen_areas, areas), undoing_.reopen_areas, "an area", both);
    settle(meanings_of(scenario_.close_allegiances, sides), alterations_.close_allegiances,
           meanings_of(scenario_.reopen_allegiances, sides), undoing_.reopen_allegiances,
           "an allegiance", both);
  }

  void resolve_barriers() {
    const auto links = [this](const auto& ends) { return link_named(ends); };
    const auto embargoes = [this](const auto& sides) { return embargoes_named(sides); };
    settle(meanings_of(scenario_.cut, links), alterations_.cut, meanings_of(scenario_.mend, links),
           undoing_.mend, "a link", "cut and mended");
    settle(meanings_of(scenario_.embargo, embargoes), alterations_.embargo,
           meanings_of(scenario_.lift, embargoes), undoing_.lift, "an embargo", "laid and lifted");
    for (const auto& [one, other] : alterations_.embargo) {
      if (const auto province = province_among(one, other, lore_)) {
        notes_.insert(
            fmt::format("{0} is part of {1}, so the embargo is between {0} and the rest of {1}.",
                        *province, province == one ? other : one));
      }
    }
  }

  /// Keeps what is done and what is undone. Nothing may be both.
  template <class Thing>
  void settle(const std::map<Thing, Origin>& done, std::set<Thing>& kept_done,
              const std::map<Thing, Origin>& undone, std::set<Thing>& kept_undone,
              std::string_view kind, std::string_view both) {
    for (const auto& [thing, origin] : done) kept_done.insert(thing);
    for (const auto& [thing, origin] : undone) {
      kept_undone.insert(thing);
      const auto rival = done.find(thing);
      if (rival == done.end()) continue;
      const auto [first, last] = std::minmax(origin, rival->second);
      faults_.insert({last, fmt::format("this contradicts {}: {} cannot be both {}",
                                        to_string(first), kind, both)});
    }
  }

  /// What `look_up` gives, or nothing if it throws: that is a fault of `mention`, which does not
  /// keep the other entries from being checked.
  template <class LookUp>
  auto attempt(const Mention& mention, LookUp look_up)
      -> std::optional<std::invoke_result_t<LookUp>> {
    cancellation_.check();
    try {
      return look_up();
    } catch (const Error& error) {
      faults_.insert({mention.origin, error.what()});
      kind_ = error.kind();
      return std::nullopt;
    }
  }

  Hex labelled(Hex hex) {
    alterations_.labels.try_emplace(hex, distinct_label(before_, hex));
    return hex;
  }

  void expect_not_removed(Hex hex, std::string_view action) const {
    const auto removal = removals_.find(hex);
    if (removal == removals_.end()) return;
    throw Error(fmt::format("{} is removed at {}, so it cannot be {}", place_label(before_, hex),
                            to_string(removal->second), action));
  }

  void remove(const Mention& name) {
    const auto world = attempt(name, [&] { return names_before_.find(name.text); });
    if (!world) return;
    const Hex hex = labelled(before_.worlds()[*world].hex);
    alterations_.remove.insert(hex);
    removals_.emplace(hex, name.origin);
  }

  void edit(const FieldEdit& entry) {
    const auto hex = attempt(entry.world, [&] {
      const Hex found = names_before_.find_place(entry.world.text);
      expect_not_removed(found, "edited");
      return labelled(found);
    });
    const auto alone = attempt(entry.value, [&] { return edit_of(entry, hex); });
    if (!hex) return;
    if (!before_.world_at(*hex)) {
      NewWorld& world = new_worlds_.try_emplace(*hex, entry.world.origin).first->second;
      world.has_uwp |= entry.field == "uwp";
    }
    if (!alone) return;
    merge_edit(*hex, *alone, entry.value.origin);
    if (const auto zone = alone->value_of("zone"); zone && !formats::is_known_zone(zone->front())) {
      notes_.insert(fmt::format("The zone {} of {} is unknown; write R for red, or A for amber.",
                                *zone, place_label(before_, *hex)));
    }
    if (const auto code = alone->value_of("allegiance")) note_if_mistyped(*code);
  }

  /// A new allegiance is no fault, but one that is nearly an old one would found a polity unmeant.
  void note_if_mistyped(const std::string& code) {
    if (codes_in_use_.empty()) {
      for (const World& world : before_.worlds()) codes_in_use_.insert(world.allegiance);
    }
    if (codes_in_use_.contains(code)) return;
    const std::string gist = text::fold(code.substr(0, code.find_last_not_of(".,;") + 1));
    for (const std::string& known : codes_in_use_) {
      if (text::fold(known) != gist) continue;
      notes_.insert(
          fmt::format(R"(No world had the allegiance "{}", so it is a new one; did you mean "{}"?)",
                      code, known));
    }
  }

  WorldEdit edit_of(const FieldEdit& entry, std::optional<Hex> hex) const {
    WorldEdit edit;
    if (entry.field != "new") {
      edit.set(entry.field, entry.value.text);
    } else if (entry.value.text != "true") {
      throw Error("new can only be true");
    } else if (hex && before_.world_at(*hex)) {
      throw Error(fmt::format("{} is there already, so it is not new", place_label(before_, *hex)));
    }
    return edit;
  }

  /// `edit` has one field at most. One world may be named in several ways, and a digit may be given
  /// both alone and in the UWP.
  void merge_edit(Hex hex, const WorldEdit& edit, const Origin& origin) {
    for (const auto& [earlier, earlier_origin] : single_edits_[hex]) {
      for (const auto& [one, other] : {std::pair{&edit, &earlier}, {&earlier, &edit}}) {
        for (const auto& [field, value] : one->fields()) {
          const std::string rival = other->value_of(field).value_or(value);
          if (rival == value) continue;
          const auto [first, last] = std::minmax(origin, earlier_origin);
          faults_.insert(
              {last,
               fmt::format(R"(this contradicts {}: the {} of {} cannot be both "{}" and "{}")",
                           to_string(first), field, place_label(before_, hex),
                           std::min(value, rival), std::max(value, rival))});
        }
      }
    }
    single_edits_[hex].emplace_back(edit, origin);
    WorldEdit& whole = alterations_.edits[hex];
    whole.is_new = !before_.world_at(hex);
    for (const auto& [field, value] : edit.fields()) whole.set(field, value);
  }

  void expect_profiles_of_new_worlds() {
    for (const auto& [hex, world] : new_worlds_) {
      const std::string place = place_label(before_, hex);
      if (!world.has_uwp) {
        faults_.insert(
            {world.origin,
             fmt::format("{} is an empty hex, and a new world there needs a uwp", place)});
      }
      if (std::ranges::count(before_.anomalies(), hex, &World::hex) > 0) {
        notes_.insert(fmt::format("The new world at {} takes the place of an anomaly.", place));
      }
    }
  }

  std::optional<Hex> world_to(std::string_view action, const Mention& name) {
    return attempt(name, [&] {
      const Hex hex = world_named(name.text);
      expect_not_removed(hex, action);
      return labelled(hex);
    });
  }

  Hex world_named(const std::string& name) const {
    try {
      return before_.worlds()[names_before_.find(name)].hex;
    } catch (const Error& error) {
      const bool are_the_same = alterations_.edits.empty() && alterations_.remove.empty();
      if (error.kind() != ErrorKind::not_found || are_the_same) throw;
      return after_.worlds()[names_after_.find(name)].hex;
    }
  }

  /// Whether an earlier scenario names just this side. It may have lost all its worlds since.
  bool is_an_earlier_side(const std::string& side) const {
    return earlier_.close_allegiances.contains(side) ||
           std::ranges::any_of(earlier_.embargo, [&](const auto& sides) {
             return sides.first == side || sides.second == side;
           });
  }

  std::set<std::string> sides_named(const Mention& name) {
    if (is_an_earlier_side(name.text)) return {name.text};
    const auto meaning = attempt(name, [&] {
      // A side that the edits leave without a world is no mistake.
      if (!sides_after_) sides_after_.emplace(after_, lore_);
      Allegiances::Meaning left = sides_after_->meaning_of(name.text);
      if (!left.sides.empty()) return left;
      if (!sides_before_) sides_before_.emplace(before_, lore_);
      return sides_before_->find(name.text);
    });
    if (!meaning) return {};
    if (!meaning->inference.empty()) notes_.insert(meaning->inference);
    return meaning->sides;
  }

  std::set<std::pair<Hex, Hex>> link_named(const std::pair<Mention, Mention>& ends) {
    const auto one = world_to("an end of a cut", ends.first);
    const auto other = world_to("an end of a cut", ends.second);
    if (!one || !other) return {};
    if (one == other) faults_.insert({ends.first.origin, "both ends of a cut are the same world"});
    return {std::pair<Hex, Hex>(std::minmax(*one, *other))};
  }

  std::set<std::pair<std::string, std::string>> embargoes_named(
      const std::pair<Mention, Mention>& sides) {
    std::set<std::pair<std::string, std::string>> embargoes;
    const std::set<std::string> others = sides_named(sides.second);
    for (const std::string& one : sides_named(sides.first)) {
      for (const std::string& other : others) embargoes.insert(std::minmax(one, other));
    }
    return embargoes;
  }

  void expect_no_faults() const {
    std::vector<std::string> lines;
    lines.reserve(faults_.size());
    for (const auto& [origin, message] : faults_)
      lines.push_back(to_string(origin) + ": " + message);
    throw_any_faults(kind_, fmt::format("the scenario has {} faults", lines.size()), lines);
  }

  struct NewWorld {
    explicit NewWorld(Origin where) : origin(std::move(where)) {}
    Origin origin;
    bool has_uwp = false;
  };

  const Scenario& scenario_;
  const Galaxy& before_;
  NameBatch names_before_;
  std::optional<Allegiances> sides_before_;
  std::set<std::string> codes_in_use_;  ///< Empty until an edit gives an allegiance.
  Galaxy after_;
  WorldNames directory_after_{after_};
  NameBatch names_after_{directory_after_};
  std::optional<Allegiances> sides_after_;
  const PolityLore& lore_;
  const Alterations& earlier_;
  const Cancellation& cancellation_;

  Alterations alterations_;
  Undoing undoing_;
  std::map<Hex, Origin> removals_;
  std::map<Hex, NewWorld> new_worlds_;
  std::map<Hex, std::vector<std::pair<WorldEdit, Origin>>> single_edits_;
  std::set<EntryFault> faults_;  ///< In the order of their lines, and each once.
  ErrorKind kind_ = ErrorKind::bad_input;
  std::set<std::string> notes_;
};

}  // namespace

Resolution resolve(const Scenario& scenario, const Galaxy& galaxy, const PolityLore& lore,
                   const Alterations& earlier, const Cancellation& cancellation) {
  return resolve(scenario, galaxy, WorldNames(galaxy), lore, earlier, cancellation);
}

Resolution resolve(const Scenario& scenario, const Galaxy& galaxy, const WorldNames& names,
                   const PolityLore& lore, const Alterations& earlier,
                   const Cancellation& cancellation) {
  return Resolver(scenario, galaxy, names, lore, earlier, cancellation).resolve();
}

Resolution resolve(Step step, const Galaxy& galaxy, const Alterations& earlier) {
  std::set<Hex> misfits;
  step.alterations.labels.clear();
  for (const Hex hex : hexes_named(step)) {
    const auto edit = step.alterations.edits.find(hex);
    const bool founds = edit != step.alterations.edits.end() && edit->second.is_new;
    if (founds == galaxy.world_at(hex).has_value()) {
      misfits.insert(hex);
    } else {
      step.alterations.labels.emplace(hex, distinct_label(galaxy, hex));
    }
  }
  drop_entries_at(step, misfits);
  Alterations alterations = step.alterations;
  Inferences inferred = infer_edits(alterations, galaxy, earlier, step.derive_codes);
  Galaxy after = altered(galaxy, alterations);
  return {std::move(alterations), std::move(after), std::move(inferred.notes),
          std::move(inferred.reprofiled), std::move(step)};
}

std::string distinct_label(const Galaxy& galaxy, Hex hex) {
  const auto world = galaxy.world_at(hex);
  const auto label_among = [&](std::span<const Sector> sectors) {
    return world_label(world ? galaxy.worlds()[*world].name : "",
                       distinct_sector_name(sectors, sector_position(hex), Prefer::abbreviation),
                       hex);
  };
  const auto is_renamed = [](const Sector& sector) { return sector.filed_names.has_value(); };
  return std::ranges::any_of(galaxy.sectors(), is_renamed)
             ? label_among(named_as_filed(galaxy.sectors()))
             : label_among(galaxy.sectors());
}

}  // namespace starlane::scenario
