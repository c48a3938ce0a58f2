#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/output/row.hpp"
#include "cli/queries/places.hpp"
#include "store/reading/comparison.hpp"

namespace starlane::cli {

/// What became of a pair whose trade changed.
enum class Fate {
  closed,   ///< It stopped because one of its worlds is closed or gone.
  stopped,  ///< It stopped although both are open.
  started,
  changed,
};

/// The differences between two runs as tables, greatest loss first and greatest gain last.
class Changes {
 public:
  explicit Changes(store::Comparison comparison);
  Changes(const Changes&) = delete;
  Changes& operator=(const Changes&) = delete;

  const store::Comparison& comparison() const { return comparison_; }
  const std::vector<WorldId>& worlds() const { return worlds_; }
  const std::vector<store::FlowChange>& links() const { return comparison_.links; }
  const std::vector<store::FlowChange>& pairs() const { return comparison_.pairs; }

  /// In credits; for a world, of own and through trade together.
  std::int64_t gain(WorldId world) const;
  static std::int64_t gain(const store::FlowChange& flow) { return flow.after - flow.before; }
  Fate fate(const store::FlowChange& pair) const;
  const std::string& label(WorldId world) { return places_[world].label; }

  static Columns world_columns();
  static Columns link_columns();
  static Columns pair_columns();
  Row world_row(WorldId world);
  Row link_row(const store::FlowChange& link);
  Row pair_row(const store::FlowChange& pair);

 private:
  Row flow_row(const store::FlowChange& flow);

  store::Comparison comparison_;
  std::vector<WorldId> worlds_;  ///< Those whose trade differs.
  Places places_;
};

}  // namespace starlane::cli
