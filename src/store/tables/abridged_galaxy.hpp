#pragma once

#include "starlane/galaxy/galaxy.hpp"

/// Schema version 1 stored galaxies abridged: without the extensions of their worlds, and with only
/// part of their sectors' metadata. The same files give a fuller galaxy today, and the same trade.
namespace starlane::store {

bool same_when_abridged(const World& one, const World& other);

/// Of a sector, only its place and its name count.
bool same_when_abridged(const Galaxy& one, const Galaxy& other);

}  // namespace starlane::store
