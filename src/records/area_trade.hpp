#pragma once

#include "starlane/base/id.hpp"
#include "starlane/trade/results.hpp"

namespace starlane::records {

using AreaId = Id<struct AreaKind>;

struct AreaTrade {
  trade::Traffic internal;  ///< Routes with both ends in the area.
  trade::Traffic external;  ///< Routes with one end there, whole: the other end has them too.
};

}  // namespace starlane::records
