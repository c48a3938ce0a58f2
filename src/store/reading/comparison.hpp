#pragma once

#include "store/reading/stored_run.hpp"

namespace starlane::store {

Comparison compare(StoredRun& before, StoredRun& after, Pairs pairs = Pairs::compared);

}  // namespace starlane::store
