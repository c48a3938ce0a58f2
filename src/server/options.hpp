#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace starlane::server {

/// The limits under `[serve]`, which `starlane config` explains.
struct Limits {
  int connections = 0;
  int patience_seconds = 0;
  int body_kilobytes = 0;
  int uploads = 0;
  int upload_files = 0;
  int upload_megabytes = 0;
  int jobs = 0;
  int trials = 0;
  int trial_pairs = 0;
  int scenario_entries = 0;
  int page_rows = 0;
  int csv_rows = 0;
  int repeats = 0;
  int search_states = 0;
  int circuit_steps = 0;
  int sheets = 0;
  int open_runs = 0;
  int cache_megabytes = 0;
};

struct LimitField {
  std::string_view key;
  int Limits::* member;
  int greatest;
};

inline constexpr auto limit_fields = std::to_array<LimitField>({
    {"connections", &Limits::connections, 10'000},
    {"patience_seconds", &Limits::patience_seconds, 3600},
    {"body_kilobytes", &Limits::body_kilobytes, 100'000},
    {"uploads", &Limits::uploads, 100},
    {"upload_files", &Limits::upload_files, 100'000},
    {"upload_megabytes", &Limits::upload_megabytes, 2000},
    {"jobs", &Limits::jobs, 100},
    {"trials", &Limits::trials, 100},
    {"trial_pairs", &Limits::trial_pairs, 2'000'000'000},
    {"scenario_entries", &Limits::scenario_entries, 1'000'000},
    {"page_rows", &Limits::page_rows, 10'000'000},
    {"csv_rows", &Limits::csv_rows, 10'000'000},
    {"repeats", &Limits::repeats, 1000},
    {"search_states", &Limits::search_states, 2'000'000'000},
    {"circuit_steps", &Limits::circuit_steps, 2'000'000'000},
    {"sheets", &Limits::sheets, 10'000},
    {"open_runs", &Limits::open_runs, 100},
    {"cache_megabytes", &Limits::cache_megabytes, 100'000},
});

/// The limit that caps the setting `key` on the server, if one does.
inline std::optional<std::string_view> limit_in_place_of(std::string_view key) {
  if (key == "search.most_states") return "serve.search_states";
  if (key == "market.effort") return "serve.circuit_steps";
  return std::nullopt;
}

/// The settings under `[serve]`.
struct Options {
  std::uint16_t port = 0;
  bool share = false;
  std::string address;  ///< Never empty.
  std::vector<std::string> host_names;
  bool cross_origin = false;
  Limits limits;
};

}  // namespace starlane::server
