#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "render/options.hpp"
#include "render/subject.hpp"

namespace starlane::render {

/// The links of one look, which is one entry of the legend.
struct Band {
  std::string label;
  Colour colour;
  double width = 0;  ///< In points on a sector sheet.
  /// The least volume, or size of a change, that falls into it. The lightest band takes all below
  /// the threshold too, and has 0.
  std::int64_t least = 0;
  Colour other_colour;  ///< In the options' other theme.
  bool is_loss = false;
};

struct Flow {
  Hex a;  ///< Before `b` in world order.
  Hex b;
  trade::Traffic traffic;
  std::int64_t volume = 0;  ///< Credits a year; in a comparison, their gain or loss.
  std::size_t band = 0;
};

/// A run's links, sorted into bands a power of ten wide. All maps of the run share them.
struct FlowBands {
  std::string title;
  std::vector<Band> bands;  ///< In the legend's order.
  std::vector<Flow> flows;  ///< In drawing order, lightest first, those below `threshold` too.
  std::int64_t threshold = 0;

  /// A comparison draws even the links below the threshold, in a band of their own, as context.
  bool comparison = false;
  bool shows(const Flow& flow) const { return comparison || flow.volume >= threshold; }
};

FlowBands flow_bands_of(const Subject& subject, const Options& options);

/// Such as "50 M" or "1.2 T".
std::string short_amount(std::int64_t amount);

}  // namespace starlane::render
