#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "galaxy/world_names.hpp"
#include "text/suggest.hpp"

namespace starlane {

/// Looks up the many names of one file, any number of which may be wrong. It prepares the names to
/// suggest only once, and suggests none after the first `most_suggestions`. One serves one thread.
class NameBatch final : public WorldDirectory {
 public:
  static constexpr int most_suggestions = 1000;

  /// `names` must outlive this.
  explicit NameBatch(const WorldNames& names) : names_(names) {}

  WorldId find(std::string_view query) const { return find_world(*this, sectors(), query); }
  Hex find_place(std::string_view query) const {
    return starlane::find_place(*this, sectors(), query);
  }

  std::vector<NamedWorld> named(const std::string& folded) const override {
    return names_.named(folded);
  }
  std::optional<NamedWorld> at(Hex hex) const override { return names_.at(hex); }
  std::vector<std::string> all_names() const override { return names_.all_names(); }

  std::string did_you_mean(std::string_view query) const override {
    if (suggestions_ == most_suggestions) return "";
    ++suggestions_;
    if (!suggester_) suggester_.emplace(all_names());
    return suggester_->did_you_mean(query);
  }

 private:
  std::span<const Sector> sectors() const { return names_.galaxy().sectors(); }

  const WorldNames& names_;
  mutable std::optional<text::Suggester> suggester_;
  mutable int suggestions_ = 0;
};

}  // namespace starlane
