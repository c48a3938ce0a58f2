#pragma once

#include "campaign/campaign.hpp"
#include "report/document/json.hpp"
#include "report/document/schema.hpp"

namespace starlane::api {

/// The ships and goods that a client may offer to choose from.
struct TradingChoices {
  /// A faulty book leaves no goods, rather than keep a client from all else. The questions that
  /// need the book name its fault.
  explicit TradingChoices(const campaign::Campaign& campaign);

  static report::Schema schema();

  settings::Document settings;  ///< With the house rules.
  report::JsonObject json;
};

}  // namespace starlane::api
