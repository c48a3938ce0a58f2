#pragma once

#include <type_traits>

#include "campaign/runs/run_storage.hpp"
#include "campaign/state.hpp"
#include "store/sqlite/database.hpp"

// How the use cases reach what a campaign keeps beside its runs. Not for front ends.
namespace starlane::campaign {

/// What `query(connection)` gives; without a database, the default value of its type.
template <class Query>
std::invoke_result_t<Query, store::Connection&> read_if_stored(const Campaign& campaign,
                                                               Query query) try {
  return store::read_database(campaign.database, query);
} catch (const Error& error) {
  if (error.kind() != ErrorKind::not_found) throw;
  return {};
}

/// Calls `change(connection)`, and keeps all that it wrote or none.
void in_one_transaction(const Campaign& campaign, IfNoDatabase if_missing, Observer& observer,
                        auto change) {
  const auto access =
      if_missing == IfNoDatabase::create ? store::Access::create : store::Access::update;
  store::LockedDatabase database = lock_database(campaign, access, observer);
  store::Transaction transaction(database.connection);
  change(database.connection);
  transaction.commit();
}

}  // namespace starlane::campaign
