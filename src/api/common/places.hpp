#pragma once

#include <string>
#include <string_view>

#include "api/context.hpp"
#include "campaign/secrets/secrets.hpp"
#include "report/document/row.hpp"

namespace starlane::api {

/// The world, anomaly or empty hex of `run` that a user means. Failing that, the one among `stored`
/// that was called so, as it may lie in another galaxy. Throws `Error`.
campaign::Places::value_type place_meant(std::string_view name, const OpenRun& run,
                                         const campaign::Places& stored);

/// The columns that name a place, and their cells, which last as long as it does.
class PlaceCells {
 public:
  PlaceCells(Hex hex, const campaign::PlaceName& name);

  static report::Columns columns();
  report::Row row() const;
  const std::string& label() const { return world_.label; }

 private:
  Hex hex_;
  report::WorldName world_;
};

}  // namespace starlane::api
