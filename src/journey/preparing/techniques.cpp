#include "journey/preparing/techniques.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace starlane::journey {
namespace {

using Integers = std::vector<std::uint32_t>;

/// Each step is a bijection of the state, so changing any one number changes the result.
class Digest {
 public:
  void add(std::uint64_t number) {
    state_ = (state_ ^ number) * 0x9E3779B97F4A7C15;
    state_ ^= state_ >> 29;
  }

  std::string text() const { return fmt::format("{:016x}", state_); }

 private:
  std::uint64_t state_ = 1;
};

/// The galaxy, the ship and the limits matter only through the graph and its penalties.
std::string digest_of(const Places& places, const PlaceGraph& jumps) {
  Digest digest;
  for (const auto [q, r] : jumps.embedding.points) {
    digest.add(q);
    digest.add(r);
  }
  for (const search::Penalty penalty : places.penalties) digest.add(penalty.value);
  for (const search::Link& link : jumps.graph.links()) {
    digest.add(link.a.value);
    digest.add(link.b.value);
    digest.add(link.cost.value);
  }
  return fmt::format("{} worlds, {} links, {}", places.size(), jumps.graph.links().size(),
                     digest.text());
}

/// Ties the words to their key, so that bytes that are damaged, or were written for another key or
/// in another byte order, are not believed.
std::string seal_of(const std::string& key, const Integers& words) {
  Digest digest;
  for (const char letter : key) digest.add(letter);
  for (const std::uint32_t word : words) digest.add(word);
  return digest.text();
}

std::string sealed(const std::string& key, const Integers& words) {
  const auto bytes = std::as_bytes(std::span(words));
  return seal_of(key, words) +
         std::string(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

std::optional<Integers> unsealed(const std::string& key, const std::string& bytes) {
  const std::size_t seal_size = seal_of(key, {}).size();
  if (bytes.size() < seal_size) return std::nullopt;
  Integers words((bytes.size() - seal_size) / sizeof(std::uint32_t));
  if (!words.empty()) std::memcpy(words.data(), &bytes[seal_size], std::span(words).size_bytes());
  if (!bytes.starts_with(seal_of(key, words))) return std::nullopt;
  return words;
}

Integers cached(const PreparationHooks& hooks, const std::string& key, const auto& compute) {
  if (const auto bytes = hooks.find ? hooks.find(key) : std::nullopt) {
    if (auto words = unsealed(key, *bytes)) return *std::move(words);
  }
  Integers words = compute();
  if (hooks.keep) hooks.keep(key, sealed(key, words));
  return words;
}

}  // namespace

Techniques prepare_techniques(const Places& places, const PlaceGraph& jumps,
                              const PreparationHooks& hooks) {
  const Options& options = places.options;
  const search::Graph& graph = jumps.graph;
  const Cancellation cancellation(hooks.is_cancelled);
  cancellation.check();
  Techniques prepared;
  if (options.search.dead_ends) prepared.dead_ends.emplace(graph);
  // The number in each key is the version of that technique's words.
  if (options.prepare == Preparation::max_heuristic) {
    prepared.max_heuristic.emplace(
        cached(hooks, "max-heuristic 1: " + digest_of(places, jumps), [&] {
          return search::MaxHeuristic::prepare(graph, options.threads, hooks.progress,
                                               cancellation);
        }));
  } else if (options.prepare == Preparation::transit) {
    const auto regions = search::split_into_regions(jumps.embedding, options.region_size);
    const auto key =
        fmt::format("transit 2: regions of {}, {}", options.region_size, digest_of(places, jumps));
    prepared.transit.emplace(graph, places.penalties, regions, cached(hooks, key, [&] {
                               return search::Transit::prepare(graph, places.penalties, regions,
                                                               options.threads, cancellation);
                             }));
  }
  return prepared;
}

}  // namespace starlane::journey
