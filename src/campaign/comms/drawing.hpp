#pragma once

#include <string>

#include "campaign/comms/couriers.hpp"
#include "render/subject.hpp"

namespace starlane::campaign {

/// Whether maps show the courier networks. Those that a run has not stored are designed.
enum class CouriersShown {
  if_stored,  ///< And not in a comparison.
  with_trade,
  alone,  ///< The atlas still has the trade, as a layer.
  never,
};

enum class CourierSource { none, stored, stored_or_designed };

/// Throws `Error` if a comparison is to show them alone.
CourierSource source_of_couriers(CouriersShown shown, bool is_comparison);

/// A plain chart has the networks only if they are asked for. Throws `Error` if it is also to be a
/// comparison.
CouriersShown couriers_on_chart(CouriersShown asked, bool is_plain, bool is_comparison);

/// The networks as maps show them. `home` is the galaxy of their run.
render::Couriers drawing_of(const Galaxy& home, const comms::Networks& networks);

/// `subject` without its trade. `run` is the title of its run.
render::Subject couriers_alone(render::Subject subject, const std::string& run);

/// The networks, over bands by the weeks that the news takes.
render::Subject news_subject(const Campaign& campaign, const Galaxy& galaxy, const Run& run,
                             const comms::Networks& networks, const News& news);

}  // namespace starlane::campaign
