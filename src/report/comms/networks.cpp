#include "report/comms/networks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "report/document/json.hpp"
#include "report/document/page.hpp"
#include "report/figures.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using comms::Network;
using comms::Rating;
using comms::Role;
using comms::Standing;

/// A longer list would push the figures off the screen. Markup names no flag, so it has them all.
constexpr std::int64_t most_unjoined_in_a_summary = 30;

std::string_view role_word(Role role) {
  return std::array{"hub", "key world", "relay"}.at(static_cast<std::size_t>(role));
}

std::string_view standing_word(Standing standing) {
  return std::array{"joined", "apart", "alone", "closed"}.at(static_cast<std::size_t>(standing));
}

std::string reason_for(Standing standing, Parsecs jump) {
  if (standing == Standing::closed) return "it is closed to trade";
  return fmt::format("{} at jump-{} through the polity's open worlds",
                     standing == Standing::alone ? "no other key world can be reached"
                                                 : "it is on a part that cannot reach the main one",
                     jump.value);
}

bool is_unjoined(const comms::Member& member) {
  return member.role != Role::relay && member.standing != Standing::joined;
}

std::int64_t unjoined_of(const Network& network) {
  return std::ranges::count_if(network.members, is_unjoined);
}

Cell stretch_cell(const Rating& rating, int places) {
  const auto stretch = rating.stretch();
  return stretch ? Cell(Decimal{*stretch, places}) : Cell();
}

/// For programs alone.
Columns rating_columns(const std::string& prefix) {
  Columns columns;
  for (const char* key : {"links", "parsecs", "stations", "good_starports", "hubs_on_it",
                          "key_worlds_on_it", "joined_pairs", "jumps", "least_jumps"})
    columns.emplace_back(prefix + key);
  columns.emplace_back(prefix + "stretch", holds::number.or_null());
  return columns;
}

void add_rating(Row& row, const Rating& rating) {
  extend(row, {rating.links, rating.parsecs, rating.stations, rating.good_starports, rating.hubs,
               rating.key_worlds, rating.joined_pairs, rating.jumps, rating.least_jumps,
               stretch_cell(rating, 6)});
}

class NetworkTables {
 public:
  NetworkTables(const campaign::Run& run, const comms::Networks& networks)
      : run_(run), networks_(networks), places_(run.gazetteer()) {}

  static Columns columns(NetworkTable kind, bool of_several = true) {
    const Columns polity{{"allegiance", of_several ? "Polity" : "", holds::text}};
    const Columns member = polity + WorldLabels::columns("", "World") +
                           Columns{{"role", "Role", holds::one_of("hub|key world|relay")}};
    switch (kind) {
      case NetworkTable::polities:
        return polity_columns();
      case NetworkTable::links:
        return polity + WorldLabels::columns("a", "Between") + WorldLabels::columns("b", "And") +
               Columns{{"parsecs", "Parsecs"}, {"charted", "Charted", holds::flag}};
      case NetworkTable::worlds:
        return member +
               Columns{{"standing", "Standing", holds::one_of("joined|apart|alone|closed")},
                       {"uwp", "UWP", holds::text},
                       {"bases", "Bases", holds::text}};
      case NetworkTable::unjoined:
        break;
    }
    return member + Columns{{"standing", holds::one_of("joined|apart|alone|closed")},
                            {"reason", "Not joined, because", holds::text}};
  }

  /// `begin` makes a table of some columns.
  void write(NetworkTable kind, auto begin) {
    Table table = begin(columns(kind, networks_.size() > 1));
    switch (kind) {
      case NetworkTable::polities:
        return write_polities(std::move(table));
      case NetworkTable::links:
        return write_links(std::move(table));
      case NetworkTable::worlds:
        return write_members(std::move(table));
      case NetworkTable::unjoined:
        return write_unjoined(std::move(table));
    }
  }

 private:
  static Columns polity_columns() {
    return Columns{{"allegiance", "Code", holds::text},
                   {"name", "Polity", holds::text},
                   {"worlds", "Worlds"},
                   {"hubs", "Hubs"},
                   {"key_worlds", "Key"},
                   {"unjoined", "Unjoined"},
                   {"", "Links"},
                   {"", "Stretch"},
                   {"", "% good ports"},
                   {"", "Charted links"},
                   {"has_capitals", holds::flag},
                   {"from_charted", holds::flag},
                   {"jump"},
                   {"promised_stretch", holds::number},
                   {"detour"},
                   {"pairs"}} +
           rating_columns("") + rating_columns("charted_");
  }

  void write_polities(Table table) const {
    for (const Network& network : networks_) {
      const Rating& rating = network.rating;
      const comms::Promise& promise = network.promise;
      Row row;
      extend(row, {network.polity, network.name, network.worlds, network.count(Role::hub),
                   network.count(Role::key_world), unjoined_of(network), rating.links,
                   stretch_cell(rating, 3), percentage(rating.good_starports, rating.stations),
                   network.charted.links, network.has_capitals, network.from_charted, promise.jump,
                   Decimal{promise.stretch.ratio(), 3}, promise.detour, rating.pairs});
      add_rating(row, rating);
      add_rating(row, network.charted);
      table.row(row);
    }
    table.finish();
  }

  void write_links(Table table) {
    for (const Network& network : networks_) {
      for (const comms::Link& link : network.links) {
        Row row{Cell(network.polity)};
        places_.add_cells(row, link.a);
        places_.add_cells(row, link.b);
        extend(row, {run_.gazetteer().distance(link.a, link.b), link.charted});
        table.row(row);
      }
    }
    table.finish();
  }

  Row member_row(const Network& network, const comms::Member& member) {
    Row row{Cell(network.polity)};
    places_.add_cells(row, member.world);
    extend(row, {role_word(member.role), standing_word(member.standing)});
    return row;
  }

  void write_members(Table table) {
    for (const Network& network : networks_) {
      for (const comms::Member& member : network.members) {
        const World& world = run_.galaxy().worlds()[member.world];
        Row row = member_row(network, member);
        extend(row, {world.uwp, world.bases});
        table.row(row);
      }
    }
    table.finish();
  }

  void write_unjoined(Table table) {
    for (const Network& network : networks_) {
      for (const comms::Member& member : network.members) {
        if (!is_unjoined(member)) continue;
        const std::string reason = reason_for(member.standing, network.promise.jump);
        Row row = member_row(network, member);
        row.emplace_back(reason);
        table.row(row);
      }
    }
    table.finish();
  }

  const campaign::Run& run_;
  const comms::Networks& networks_;
  WorldLabels places_;
};

/// One polity's network beside its charted routes.
void describe_network(Page& page, const Network& network) {
  const comms::Promise& promise = network.promise;
  page.heading(network.name.empty()
                   ? fmt::format("Couriers of {}", network.polity)
                   : fmt::format("Couriers of {} ({})", network.name, network.polity));
  const std::int64_t hubs = network.count(Role::hub);
  const char* const capitals = hubs == 1 ? "its capital" : "its capitals";
  page.facts(
      {{"Open worlds", text::grouped(network.worlds)},
       {"Hubs",
        fmt::format("{}, {}", text::grouped(hubs),
                    network.has_capitals ? capitals : "by importance, as it has no open capital")},
       {"Key worlds", text::grouped(network.count(Role::key_world)) + ", hubs included"},
       {"Promise",
        fmt::format("jump-{}, a stretch of at most {}, and no pair more than {} beyond it",
                    promise.jump.value, promise.stretch.ratio(),
                    text::counted(promise.detour, "jump"))}});
  Table table = page.table({{"", "Network"},
                            {"", "Links"},
                            {"", "Stations"},
                            {"", "% good ports"},
                            {"", "Hubs"},
                            {"", "Key worlds"},
                            {"", "% of pairs joined"},
                            {"", "Stretch"}});
  const auto add = [&](std::string_view name, const Rating& rating) {
    table.row({name, rating.links, rating.stations,
               percentage(rating.good_starports, rating.stations), rating.hubs, rating.key_worlds,
               percentage(rating.joined_pairs, rating.pairs), stretch_cell(rating, 3)});
  };
  add(network.from_charted ? "Completed" : "Designed", network.rating);
  if (network.charted.links > 0) add("Charted", network.charted);
  table.finish();
}

void write_network_summary(const Output& output, NetworkTables& tables,
                           const comms::Networks& networks) {
  Page page(output);
  const auto on_page = [&](Columns columns) { return page.table(std::move(columns)); };
  if (networks.empty()) return page.paragraph("There are no courier networks.");
  if (networks.size() == 1) {
    describe_network(page, networks.front());
  } else {
    page.heading(text::counted(std::ssize(networks), "courier network"));
    tables.write(NetworkTable::polities, on_page);
  }
  if (std::ranges::any_of(networks, [](const Network& it) { return it.links.empty(); })) {
    page.paragraph(
        fmt::format("A network has no links if it has no two key worlds to join. A lower {} gives "
                    "more of them.",
                    output.control("comms.key_worlds.importance")));
  }
  std::int64_t unjoined = 0;
  for (const Network& network : networks) unjoined += unjoined_of(network);
  if (unjoined > most_unjoined_in_a_summary && !is_markup(output.format)) {
    page.paragraph(fmt::format("{} could not be joined; {} unjoined says why.",
                               text::counted(unjoined, "key world"), output.control("list")));
  } else if (unjoined > 0) {
    tables.write(NetworkTable::unjoined, on_page);
  }
}

}  // namespace

std::vector<std::pair<std::string, NetworkTable>> network_tables() {
  using enum NetworkTable;
  return {{"polities", polities}, {"links", links}, {"worlds", worlds}, {"unjoined", unjoined}};
}

void write_networks(const Output& output, const campaign::Run& run, const comms::Networks& networks,
                    std::optional<NetworkTable> table) {
  NetworkTables tables(run, networks);
  if (!table && output.format == Format::json) {
    JsonObject object;
    object.add("run", run.number().value);
    for (const auto& [name, kind] : network_tables()) {
      const std::string_view key = name;
      tables.write(kind, [&](Columns columns) { return object.table(key, std::move(columns)); });
    }
    return write_json(output, object);
  }
  if (!table && is_for_people(output.format))
    return write_network_summary(output, tables, networks);
  tables.write(table.value_or(NetworkTable::links),
               [&](Columns columns) { return Table(output, std::move(columns)); });
}

Schema networks_schema() {
  constexpr std::array names{"CourierPolity", "CourierLink", "CourierWorld", "UnjoinedWorld"};
  Schema whole = object_of({{"run", holds::integer}});
  std::vector<Schema> answers;
  for (const auto& [key, kind] : network_tables()) {
    const char* const name = names.at(static_cast<std::size_t>(kind));
    answers.push_back(array_of(row_of(NetworkTables::columns(kind)).named(name)));
    whole.members.push_back({key, answers.back()});
  }
  answers.push_back(std::move(whole).named("Networks"));
  return any_of(std::move(answers));
}

}  // namespace starlane::report
