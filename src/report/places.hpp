#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "report/document/row.hpp"
#include "store/reading/gazetteer.hpp"

namespace starlane::report {

/// The words by which results name the worlds of a gazetteer, which must outlive this.
class Places {
 public:
  struct Place {
    std::string_view name;
    std::string_view sector;
    std::string hex;
    std::string label;  ///< "Regina (Spin 1910)", which every command accepts as a name.
  };

  explicit Places(const store::Gazetteer& gazetteer);

  const Place& operator[](WorldId world);

  /// The columns that `add_cells` fills. People see the label under `heading`; programs get the
  /// keys `key`, `key`_sector and `key`_hex, or without a key `name`, `sector` and `hex`.
  static std::vector<Column> columns(const std::string& key, const std::string& heading);
  void add_cells(Row& row, WorldId world);

 private:
  const store::Gazetteer& gazetteer_;
  IdVector<SectorId, std::string> short_names_;  ///< Empty until needed, like `places_`.
  IdVector<WorldId, std::unique_ptr<Place>> places_;
};

}  // namespace starlane::report
