#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "wiki/templates/sources.hpp"

/// A run as MediaWiki pages, with the file names, columns and section marks of PyRoute's.
namespace starlane::wiki {

struct Page {
  std::string file;
  std::string_view template_name;
  std::optional<std::size_t> sector;  ///< Its place among the sectors by name.
};

/// The overall pages, and then each sector's.
std::vector<Page> pages_of(const Galaxy& galaxy);

/// Those with the given file names, each once; all if none is given. Throws `Error` with the
/// nearest name.
std::vector<Page> pages_named(const Galaxy& galaxy, std::span<const std::string> files);

/// The text of each of `pages`, which must be of the run's galaxy. A template in `own` replaces the
/// built-in one of its name. Throws `Error` if a template is faulty, or would write or repeat out
/// of all proportion to the galaxy.
std::vector<std::string> write_pages(const campaign::Campaign& campaign, campaign::Run& run,
                                     std::span<const Page> pages, const Sources& own,
                                     campaign::Observer& observer);

}  // namespace starlane::wiki
