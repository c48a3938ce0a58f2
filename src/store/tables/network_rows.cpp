#include "store/tables/network_rows.hpp"

#include <fmt/core.h>

#include <array>
#include <cassert>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "store/encoding/fingerprint.hpp"
#include "store/sqlite/appender.hpp"

namespace starlane::store {
namespace {

using comms::Network;
using comms::Rating;

constexpr std::array network_tables{"network_rows", "rating_rows", "member_rows", "courier_rows"};

/// In the order of the columns of rating_rows.
constexpr std::array rating_figures{
    &Rating::links, &Rating::parsecs,    &Rating::stations, &Rating::good_starports,
    &Rating::hubs,  &Rating::key_worlds, &Rating::pairs,    &Rating::joined_pairs,
    &Rating::jumps, &Rating::least_jumps};

// Each of these binds the columns of one row, to a statement or to a fingerprint.

void bind_row(auto& row, const Network& network) {
  const comms::Promise& promise = network.promise;
  bind_all(row, network.polity, network.name, promise.jump.value, promise.stretch.thousandths,
           promise.detour, network.worlds, network.has_capitals, network.from_charted);
}

void bind_row(auto& row, const Rating& rating) {
  for (const auto figure : rating_figures) row.bind(rating.*figure);
}

void bind_row(auto& row, const comms::Member& member) {
  bind_all(row, member.world.value, static_cast<int>(member.role),
           static_cast<int>(member.standing));
}

void bind_row(auto& row, const comms::Link& link) {
  bind_all(row, link.a.value, link.b.value, link.charted);
}

std::int64_t checksum_of_networks(const comms::Networks& networks) {
  Fingerprint checksum;
  for (const Network& network : networks) {
    bind_row(checksum, network);
    bind_row(checksum, network.rating);
    bind_row(checksum, network.charted);
    bind_all(checksum, std::ssize(network.members), std::ssize(network.links));
    for (const comms::Member& member : network.members) bind_row(checksum, member);
    for (const comms::Link& link : network.links) bind_row(checksum, link);
  }
  return checksum.value();
}

/// Appends the members or the links of all networks, each after the number of its network.
void append_parts(Appender table, RunId run, const comms::Networks& networks, auto list) {
  std::int64_t written = 0;
  for (std::int64_t number = 0; const Network& network : networks) {
    const auto& parts = network.*list;
    table.append(row_key(run, written), parts.size(), [&](Statement& insert, std::size_t row) {
      insert.bind(number);
      bind_row(insert, parts[row]);
    });
    written += std::ssize(parts);
    ++number;
  }
}

void for_each_row_of(Connection& connection, std::string_view table, RunId run, auto visit) {
  Statement row(connection, fmt::format("SELECT * FROM {} WHERE key BETWEEN ? AND ?", table));
  for (row.with(row_key(run), last_row_key(run)); row.step();) visit(std::as_const(row));
}

Network network_in(const Statement& row) {
  return {.polity = std::string(row.text(1)),
          .name = std::string(row.text(2)),
          .promise = {Parsecs{row.small_integer(3)}, {row.small_integer(4)}, row.small_integer(5)},
          .worlds = row.integer(6),
          .has_capitals = row.index(7, 2) == 1,
          .from_charted = row.index(8, 2) == 1};
}

}  // namespace

comms::Networks read_networks(Connection& connection, const RunInfo& run) {
  comms::Networks networks;
  for_each_row_of(connection, "network_rows", run.id,
                  [&](const Statement& row) { networks.push_back(network_in(row)); });
  std::size_t ratings = 0;
  for_each_row_of(connection, "rating_rows", run.id, [&](const Statement& row) {
    if (ratings == 2 * networks.size()) connection.fail_as_damaged();
    Network& network = networks[ratings / 2];
    Rating& rating = ratings++ % 2 == 0 ? network.rating : network.charted;
    for (int column = 1; const auto figure : rating_figures) rating.*figure = row.integer(column++);
  });
  const auto worlds = static_cast<std::size_t>(run.totals.worlds);
  for_each_row_of(connection, "member_rows", run.id, [&](const Statement& row) {
    networks[row.index(1, networks.size())].members.push_back(
        {WorldId{row.index(2, worlds)}, static_cast<comms::Role>(row.index(3, 3)),
         static_cast<comms::Standing>(row.index(4, 4))});
  });
  for_each_row_of(connection, "courier_rows", run.id, [&](const Statement& row) {
    networks[row.index(1, networks.size())].links.push_back(
        {WorldId{row.index(2, worlds)}, WorldId{row.index(3, worlds)}, row.index(4, 2) == 1});
  });
  if (!networks.empty() &&
      read_networks_checksum(connection, run.id) != checksum_of_networks(networks))
    connection.fail_as_damaged();
  return networks;
}

std::optional<std::int64_t> read_networks_checksum(Connection& connection, RunId run) {
  Statement row(connection, "SELECT checksum FROM network_rows WHERE key = ?");
  if (!row.with(row_key(run)).step()) return std::nullopt;
  return row.integer(0);
}

void replace_networks(Connection& connection, RunId run, const comms::Networks& networks) {
  assert(connection.in_transaction());
  for (const char* table : network_tables) {
    Statement(connection, fmt::format("DELETE FROM {} WHERE key BETWEEN ? AND ?", table))
        .run(row_key(run), last_row_key(run));
  }
  const std::int64_t checksum = checksum_of_networks(networks);
  Appender(connection, "network_rows", 9)
      .append(row_key(run), networks.size(), [&](Statement& insert, std::size_t row) {
        bind_row(insert, networks[row]);
        insert.bind(checksum);
      });
  Appender(connection, "rating_rows", std::ssize(rating_figures))
      .append(row_key(run), 2 * networks.size(), [&](Statement& insert, std::size_t row) {
        bind_row(insert, row % 2 == 0 ? networks[row / 2].rating : networks[row / 2].charted);
      });
  append_parts({connection, "member_rows", 4}, run, networks, &Network::members);
  append_parts({connection, "courier_rows", 4}, run, networks, &Network::links);
}

}  // namespace starlane::store
