#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "campaign/observer.hpp"

namespace starlane::server {

/// Gathers what was inferred or ignored, to go with a reply.
struct Notes final : campaign::Observer {
  void note(std::string_view sentence) override { sentences.emplace_back(sentence); }
  std::vector<std::string> sentences;
};

}  // namespace starlane::server
