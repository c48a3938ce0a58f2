#pragma once

namespace starlane::campaign {

/// Who is looking. The referee may do all that a player may.
enum class Audience { player, referee };

}  // namespace starlane::campaign
