#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/records.hpp"
#include "report/document/row.hpp"

namespace starlane::report {

/// The words by which results name the worlds of a gazetteer, which must outlive this.
class WorldLabels {
 public:
  explicit WorldLabels(const campaign::Gazetteer& gazetteer);

  /// Its label, such as "Regina (Spin 1910)", is one that every command accepts as a name.
  const WorldName& operator[](WorldId world);

  /// The columns that `add_cells` fills. People see the label under `heading`; programs get the
  /// keys `key`, `key`_sector and `key`_hex, or without a key `name`, `sector` and `hex`.
  static std::vector<Column> columns(const std::string& key, const std::string& heading,
                                     ValueType type = holds::text);
  void add_cells(Row& row, WorldId world);

 private:
  const campaign::Gazetteer& gazetteer_;
  IdVector<SectorId, std::string> short_names_;  ///< Empty until needed, like `places_`.
  IdVector<WorldId, std::unique_ptr<WorldName>> places_;
};

}  // namespace starlane::report
