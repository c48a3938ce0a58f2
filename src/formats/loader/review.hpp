#pragma once

#include "formats/worlds/listing.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::formats {

/// Respells the allegiances of a listing's worlds, and derives or warns of missing trade codes.
void review_worlds(Listing& listing, const Sector& sector, const LoadOptions& options);

}  // namespace starlane::formats
