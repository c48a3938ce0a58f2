#include "store/reading/stored_run.hpp"

#include "store/sqlite/database.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/result_rows.hpp"

namespace starlane::store {

StoredRun::StoredRun(const std::filesystem::path& file, std::optional<RunId> id)
    : connection_(open_database(file, Access::read)),
      info_(finished_run(connection_, id)),
      gazetteer_(read_gazetteer(connection_, info_.galaxy)),
      routes_(connection_, info_, gazetteer_.hexes) {}

const Galaxy& StoredRun::galaxy() const {
  if (!galaxy_) galaxy_ = read_galaxy(connection_, info_.galaxy);
  return *galaxy_;
}

bool StoredRun::is_on(const Galaxy& other) const {
  return is_stored_galaxy(connection_, info_.galaxy, other);
}

trade::Results StoredRun::results() {
  return {.totals = info_.totals, .worlds = read_world_trade(connection_, info_), .links = links()};
}

std::vector<trade::LinkTrade> StoredRun::links() { return read_links(connection_, info_); }

}  // namespace starlane::store
