#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace starlane::traffic {

enum class ShipClass : std::uint8_t {
  tramps,
  freighters,
  bulk_carriers,
  superfreighters,
  liners,
  great_liners,
  couriers,
};

/// Those that carry a run's trade: the tons, then the passengers, each from small ships to large.
inline constexpr std::array merchant_classes{ShipClass::tramps,        ShipClass::freighters,
                                             ShipClass::bulk_carriers, ShipClass::superfreighters,
                                             ShipClass::liners,        ShipClass::great_liners};

/// Every class, by the size of its ships. Couriers take no passengers, and so come last.
inline constexpr std::array classes_by_size{ShipClass::tramps,       ShipClass::freighters,
                                            ShipClass::liners,       ShipClass::bulk_carriers,
                                            ShipClass::great_liners, ShipClass::superfreighters,
                                            ShipClass::couriers};

constexpr bool is_liner(ShipClass ships) {
  return ships == ShipClass::liners || ships == ShipClass::great_liners;
}

/// One value for each class.
template <class T>
struct ByClass {
  std::array<T, classes_by_size.size()> values{};

  constexpr T& operator[](ShipClass ships) { return values[static_cast<std::size_t>(ships)]; }
  constexpr const T& operator[](ShipClass ships) const {
    return values[static_cast<std::size_t>(ships)];
  }
  friend bool operator==(const ByClass&, const ByClass&) = default;
};

/// In settings and answers: "bulk_carriers". The dice know a class by it too.
constexpr std::string_view key_of(ShipClass ships) {
  return ByClass<std::string_view>{{"tramps", "freighters", "bulk_carriers", "superfreighters",
                                    "liners", "great_liners", "couriers"}}[ships];
}

/// One of its ships: "bulk carrier".
constexpr std::string_view noun_of(ShipClass ships) {
  return ByClass<std::string_view>{{"tramp", "freighter", "bulk carrier", "superfreighter", "liner",
                                    "great liner", "courier"}}[ships];
}

/// For a heading: "Bulk carriers".
constexpr std::string_view title_of(ShipClass ships) {
  return ByClass<std::string_view>{{"Tramps", "Freighters", "Bulk carriers", "Superfreighters",
                                    "Liners", "Great liners", "Couriers"}}[ships];
}

/// So many ships of each class.
struct ShipCounts : ByClass<std::int64_t> {
  /// All but the couriers.
  std::int64_t merchants() const {
    std::int64_t sum = 0;
    for (const ShipClass ships : merchant_classes) sum += (*this)[ships];
    return sum;
  }
  std::int64_t all() const { return merchants() + (*this)[ShipClass::couriers]; }
};

}  // namespace starlane::traffic
