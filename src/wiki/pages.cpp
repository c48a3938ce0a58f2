#include "wiki/pages.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <map>
#include <set>
#include <utility>

#include "base/parallel.hpp"
#include "campaign/queries/figures.hpp"
#include "campaign/shared_observer.hpp"
#include "market/terms.hpp"
#include "text/file_name.hpp"
#include "text/scan.hpp"
#include "text/suggest.hpp"
#include "wiki/pages/records.hpp"
#include "wiki/pages/titles.hpp"
#include "wiki/statistics/statistics.hpp"
#include "wiki/templates/template.hpp"

namespace starlane::wiki {
namespace {

struct PageKind {
  std::string_view template_name;
  std::string_view file;  ///< For a sector's page, what follows its name.
};

constexpr auto overall_pages = std::to_array<PageKind>({{"summary", "summary.wiki"},
                                                        {"sectors", "sectors.wiki"},
                                                        {"subsectors", "subsectors.wiki"},
                                                        {"allegiances", "allegiances.wiki"},
                                                        {"sectors_list", "sectors_list.txt"},
                                                        {"subsector_list", "subsector_list.txt"}});
constexpr auto sector_pages = std::to_array<PageKind>(
    {{"sector_data", " Sector.sector.wiki"}, {"sector_economy", " Sector.economic.wiki"}});

using Templates = std::map<std::string_view, Template>;

/// All of them, so that a fault shows whichever pages are asked for.
Templates compile_templates(const Sources& own, campaign::Observer& observer) {
  Sources sources = built_in_sources();
  std::vector<std::string> built_in;
  for (const auto& [name, source] : sources) built_in.push_back(name);
  for (const auto& [name, source] : own) sources[name] = source;

  Templates templates;
  std::set<std::string> used;
  const auto compile = [&](const PageKind& kind) {
    Expansion expansion = expand(sources, kind.template_name);
    used.merge(expansion.templates);
    templates.emplace(kind.template_name, Template(std::move(expansion)));
  };
  std::ranges::for_each(overall_pages, compile);
  std::ranges::for_each(sector_pages, compile);
  for (const auto& [name, source] : own) {
    if (used.contains(name)) continue;
    const bool is_built_in = std::ranges::count(built_in, name) > 0;
    observer.note(fmt::format("no page uses the template {}{}", text::excerpt(name),
                              is_built_in ? "" : text::did_you_mean(name, built_in)));
  }
  return templates;
}

/// For all pages together. It is several times what the built-in templates take.
std::int64_t work_allowed_for(const Statistics& statistics) {
  constexpr std::int64_t at_least = 8 << 20;
  constexpr std::int64_t a_world = 6 << 10;
  constexpr std::int64_t a_region = 24 << 10;
  return at_least + (a_world * std::ssize(statistics.worlds())) + (a_region * statistics.regions());
}

}  // namespace

std::vector<Page> pages_of(const Galaxy& galaxy) {
  std::vector<Page> pages;
  pages.reserve(overall_pages.size() + (sector_pages.size() * galaxy.sectors().size()));
  for (const PageKind& kind : overall_pages)
    pages.push_back({std::string(kind.file), kind.template_name, std::nullopt});
  text::DistinctFileNames stems;
  for (std::size_t place = 0; const SectorId id : sectors_by_name(galaxy)) {
    const std::string stem = stems.claim(without_word(galaxy.sectors()[id].name, "Sector"));
    for (const PageKind& kind : sector_pages)
      pages.push_back({stem + std::string(kind.file), kind.template_name, place});
    ++place;
  }
  return pages;
}

std::vector<Page> pages_named(const Galaxy& galaxy, std::span<const std::string> files) {
  std::vector<Page> pages = pages_of(galaxy);
  if (files.empty()) return pages;
  std::vector<std::string> known;
  known.reserve(pages.size());
  for (const Page& page : pages) known.push_back(page.file);
  for (const std::string& file : files) {
    if (std::ranges::count(known, file) > 0) continue;
    throw Error(ErrorKind::not_found, fmt::format("there is no page {}{}", text::excerpt(file, 200),
                                                  text::did_you_mean(file, known)));
  }
  std::erase_if(pages, [&](const Page& page) { return std::ranges::count(files, page.file) == 0; });
  return pages;
}

std::vector<std::string> write_pages(const campaign::Campaign& campaign, campaign::Run& run,
                                     std::span<const Page> pages, const Sources& own,
                                     campaign::Observer& observer) {
  const Templates templates = compile_templates(own, observer);
  const Statistics statistics(campaign, run, observer);
  const IdVector<WorldId, bool> all_worlds(statistics.worlds().size(), true);
  campaign::note_absent_resource_units(run, all_worlds, observer);
  if (campaign.settings.text("market.rules") == market::carrier_rules) {
    observer.note(
        fmt::format("the {} rules give cargo no one cost, so trade goods are priced by t5",
                    market::carrier_rules));
  }

  const std::int64_t allowed = work_allowed_for(statistics);
  std::atomic<std::int64_t> spent = 0;
  campaign::SharedObserver shared(observer);
  std::vector<std::string> texts(pages.size());
  parallel_for(pages.size(), campaign.threads, [&](std::size_t at) {
    const Page& page = pages[at];
    const Meter meter = [&](std::int64_t work) {
      shared.stop_if_cancelled();
      if (spent.fetch_add(work) + work <= allowed) return;
      throw Error(ErrorKind::limit,
                  "the templates repeat or write far too much for a galaxy of this size; look for "
                  "a list that is gone through within itself");
    };
    const Region& galaxy = statistics.galaxy();
    const auto subject =
        region_record(statistics, page.sector ? galaxy.parts[*page.sector] : galaxy);
    texts[at] = templates.at(page.template_name).render(*subject, meter);
  });
  return texts;
}

}  // namespace starlane::wiki
