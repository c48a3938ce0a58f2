#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <ranges>
#include <vector>

namespace starlane {

/// The number of one thing among its kind. Ids of different kinds do not mix.
template <class Kind>
struct Id {
  std::uint32_t value = std::numeric_limits<std::uint32_t>::max();

  /// An id that names nothing; it sorts after all others.
  constexpr Id() = default;
  constexpr explicit Id(std::integral auto number) : value(static_cast<std::uint32_t>(number)) {}

  constexpr bool valid() const { return *this != Id{}; }
  friend constexpr auto operator<=>(Id, Id) = default;
};

/// A vector that only one kind of id can index.
template <class Index, class T>
class IdVector : public std::vector<T> {
 public:
  using std::vector<T>::vector;

  decltype(auto) operator[](Index id) { return std::vector<T>::operator[](id.value); }
  decltype(auto) operator[](Index id) const { return std::vector<T>::operator[](id.value); }

  /// Every valid index, ascending.
  auto ids() const {
    return std::views::iota(std::size_t{0}, this->size()) |
           std::views::transform([](std::size_t number) { return Index{number}; });
  }
};

}  // namespace starlane
