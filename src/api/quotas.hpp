#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "settings/document.hpp"

namespace starlane::api {

/// How much clients may ask for: the limits under `[serve]`, which `starlane config` explains.
struct Quotas {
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
  int date_megabytes = 0;
};

struct QuotaField {
  std::string_view key;
  int Quotas::* member;
  int greatest;
};

inline constexpr auto quota_fields = std::to_array<QuotaField>({
    {"connections", &Quotas::connections, 10'000},
    {"patience_seconds", &Quotas::patience_seconds, 3600},
    {"body_kilobytes", &Quotas::body_kilobytes, 100'000},
    {"uploads", &Quotas::uploads, 100},
    {"upload_files", &Quotas::upload_files, 100'000},
    {"upload_megabytes", &Quotas::upload_megabytes, 2000},
    {"jobs", &Quotas::jobs, 100},
    {"trials", &Quotas::trials, 100},
    {"trial_pairs", &Quotas::trial_pairs, 2'000'000'000},
    {"scenario_entries", &Quotas::scenario_entries, 1'000'000},
    {"page_rows", &Quotas::page_rows, 10'000'000},
    {"csv_rows", &Quotas::csv_rows, 10'000'000},
    {"repeats", &Quotas::repeats, 1000},
    {"search_states", &Quotas::search_states, 2'000'000'000},
    {"circuit_steps", &Quotas::circuit_steps, 2'000'000'000},
    {"sheets", &Quotas::sheets, 10'000},
    {"open_runs", &Quotas::open_runs, 100},
    {"cache_megabytes", &Quotas::cache_megabytes, 100'000},
    {"date_megabytes", &Quotas::date_megabytes, 100'000},
});

/// `count` units of so many bytes, or as many as can be addressed.
std::size_t bytes_in(int count, int unit);

Quotas read_quotas(const settings::Document& settings);

/// Where `text` names a setting that a quota caps for clients, it names that quota instead.
std::string with_quotas_for_settings(std::string text);

/// Throws `Error` if there are more `things` than the setting `serve.key` allows.
void expect_at_most(std::int64_t count, std::int64_t most, std::string_view things,
                    std::string_view key);

}  // namespace starlane::api
