#include "scenario/resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <type_traits>
#include <utility>

#include "base/faulty_input.hpp"
#include "formats/worlds/codes.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/name_batch.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/inference.hpp"

namespace starlane::scenario {
namespace {

class Resolver {
 public:
  Resolver(const Scenario& scenario, const Galaxy& galaxy, const PolityLore& lore,
           const Cancellation& cancellation)
      : scenario_(scenario),
        before_(galaxy),
        lore_(lore),
        cancellation_(cancellation),
        faults_(scenario.faults.begin(), scenario.faults.end()) {}

  Resolution resolve(const Alterations& earlier) && {
    alterations_.title = scenario_.title;
    for (const auto& entry : scenario_.remove) remove(entry);
    for (const auto& entry : scenario_.edits) edit(entry);
    expect_profiles_of_new_worlds();
    Inferences inferred = infer_edits(alterations_, before_, earlier, scenario_.derive_codes);
    notes_.insert(inferred.notes.begin(), inferred.notes.end());
    after_ = altered(before_, alterations_);
    for (const auto& entry : scenario_.close) close(entry);
    for (const auto& entry : scenario_.close_areas) close_area(entry);
    for (const auto& entry : scenario_.close_allegiances) close_allegiance(entry);
    for (const auto& entry : scenario_.cut) cut(entry);
    for (const auto& entry : scenario_.embargo) embargo(entry);
    expect_no_faults();
    return {std::move(alterations_),
            std::move(after_),
            {notes_.begin(), notes_.end()},
            std::move(inferred.reprofiled)};
  }

 private:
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

  void close(const Mention& name) {
    if (const auto hex = world_to("closed", name)) alterations_.close.insert(*hex);
  }

  void close_area(const Mention& name) {
    const auto area = attempt(name, [&] { return find_sector_part(before_.sectors(), name.text); });
    if (area) alterations_.close_areas.insert(*area);
  }

  std::set<std::string> sides_named(const Mention& name) {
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

  void close_allegiance(const Mention& name) {
    alterations_.close_allegiances.merge(sides_named(name));
  }

  void cut(const std::pair<Mention, Mention>& ends) {
    const auto one = world_to("an end of a cut", ends.first);
    const auto other = world_to("an end of a cut", ends.second);
    if (!one || !other) return;
    if (one == other) faults_.insert({ends.first.origin, "both ends of a cut are the same world"});
    alterations_.cut.insert(std::minmax(*one, *other));
  }

  void embargo(const std::pair<Mention, Mention>& sides) {
    const std::set<std::string> others = sides_named(sides.second);
    for (const std::string& one : sides_named(sides.first)) {
      for (const std::string& other : others) {
        alterations_.embargo.insert(std::minmax(one, other));
        if (const auto province = province_among(one, other, lore_)) {
          notes_.insert(
              fmt::format("{0} is part of {1}, so the embargo is between {0} and the rest of {1}.",
                          *province, province == one ? other : one));
        }
      }
    }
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
  WorldNames directory_before_{before_};
  NameBatch names_before_{directory_before_};
  std::optional<Allegiances> sides_before_;
  Galaxy after_;
  WorldNames directory_after_{after_};
  NameBatch names_after_{directory_after_};
  std::optional<Allegiances> sides_after_;
  const PolityLore& lore_;
  const Cancellation& cancellation_;

  Alterations alterations_;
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
  return Resolver(scenario, galaxy, lore, cancellation).resolve(earlier);
}

std::string distinct_label(const Galaxy& galaxy, Hex hex) {
  const auto world = galaxy.world_at(hex);
  return world_label(
      world ? galaxy.worlds()[*world].name : "",
      distinct_sector_name(galaxy.sectors(), sector_position(hex), Prefer::abbreviation), hex);
}

}  // namespace starlane::scenario
