#include "store/settings.hpp"

namespace starlane::store {

Options read_options(const settings::Document& document) {
  return {
      .checkpoint_routes = document.integer("store.checkpoint_routes", 1, 10'000'000),
      .wait = std::chrono::seconds(document.integer("store.wait_seconds", 0, 86'400)),
      .reheat_run = document.integer("store.reheat_run", 0, 1'000'000'000),
  };
}

}  // namespace starlane::store
